package org.holistic.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Medium;

/** The medium of a diffusion problem, with the notes that reading it gave. */
record MediumTrial(Medium medium, String notes) {
    static MediumTrial of(String... keys) {
        Settings settings = Settings.of("u_t = (k*u_x)_x");
        for (String key : keys) {
            settings.set(key.substring(0, key.indexOf('=')), key.substring(key.indexOf('=') + 1));
        }
        List<String> notes = new ArrayList<>();
        ProblemReader reader = new ProblemReader(settings, DefaultCoupling.AUTO, notes::add, notes::add);
        return new MediumTrial(reader.model().geometry().medium().orElseThrow(), String.join("\n", notes));
    }

    static String refusal(ThrowingCallable reading) {
        Throwable thrown = catchThrowable(reading);
        assertThat(thrown).isInstanceOf(InputException.class);
        return String.valueOf(thrown.getMessage());
    }

    double[] at(double... places) {
        return Arrays.stream(places).map(medium.along("k")).toArray();
    }
}
