package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.holistic.internal.print.JsonValue;

/** One command, run in this JVM as a user would type it. */
record Invocation(int status, String out, String err) {
    static Invocation of(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                arguments,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    Invocation succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** The message of a refusal, which must be one of bad input. */
    String refusal() {
        assertThat(status).as(out + err).isEqualTo(Main.BAD_INPUT);
        assertThat(err).doesNotContain("Exception").hasSizeLessThan(1500);
        return err;
    }

    JsonValue json() {
        return JsonValue.parse(succeeded().out, "output");
    }
}
