package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.time.Stepping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events far shorter than the steps around them, which no scheme, integrator or reference may pass over. */
class ShortEventsTest {
    @TempDir
    private Path folder;

    /** A source that adds exactly 1. */
    private Case pulse(double time, double width) {
        return Case.of(folder, "u_t = 0.01*u_xx + exp(-((t - t0)/w)^2)/(w*sqrt(pi))")
                .parameter("t0", time)
                .parameter("w", width)
                .coupling("smooth")
                .interval(0, 1)
                .elements(8)
                .initial("1")
                .end(100);
    }

    private static void allSchemesReach(CaseResult result, double value, double error) {
        for (String file : List.of("holistic.csv", "classical.csv", "reference.csv")) {
            assertThat(result.distance(file, x -> value)).as(file).isLessThan(error);
        }
    }

    @ParameterizedTest
    @EnumSource(value = Stepping.Integrator.class, names = "RK4", mode = EnumSource.Mode.EXCLUDE)
    void everyAdaptiveIntegratorSeesAPulse(Stepping.Integrator method) {
        allSchemesReach(pulse(33.37, 0.01).integrator(method).run(), 2, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "overlap"})
    void howeverNarrowItIs(String coupling) {
        allSchemesReach(pulse(3.3, 1e-7).coupling(coupling).run(), 2, 1e-5);
    }

    @Test
    void theOtherReferencesSeeItToo() {
        allSchemesReach(
                pulse(3.3, 1e-3)
                        .reference(ReferenceOptions.Kind.FINITE_DIFFERENCE)
                        .run(),
                2,
                1e-6);
        allSchemesReach(pulse(3.3, 1e-3).walls("u_x = 0", "u_x = 0").run(), 2, 1e-6);
    }

    @Test
    void soIsOneInACoefficientOrAtAWall() {
        Case base = pulse(7.7, 1e-3).withoutClassical();
        assertThat(base.equations("u_t = u_xx - sech((t - t0)/w)^2/w*u")
                        .run()
                        .distance("holistic.csv", x -> Math.exp(-2)))
                .isLessThan(1e-6);
        CaseResult heated = base.equations("u_t = u_xx")
                .walls("u_x = 0", "u_x = exp(-((t - t0)/w)^2)/(w*sqrt(pi))")
                .run();
        assertThat(heated.distance("holistic.csv", x -> 2)).isLessThan(1e-6);
        assertThat(heated.distance("reference.csv", x -> 2)).isLessThan(1e-5);
    }

    @Test
    void aFixedStepThatIsTooLongIsNamedAndShortened() {
        CaseResult result =
                pulse(33.37, 0.01).integrator(Stepping.Integrator.RK4).step(0.1).run();
        assertThat(result.warnings()).contains("time.step: 0.1 is too long", "near t = 33.3");
        assertThat(result.distance("holistic.csv", x -> 2)).isLessThan(1e-3);
        assertThat(pulse(33.37, 3)
                        .integrator(Stepping.Integrator.RK4)
                        .step(0.1)
                        .run()
                        .warnings())
                .isEmpty();
    }
}
