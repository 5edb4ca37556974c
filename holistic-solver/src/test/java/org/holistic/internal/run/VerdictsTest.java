package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run says, and keeps, when its closure gives no answer. */
class VerdictsTest {
    @TempDir
    private Path folder;

    /** The series in the lattice's spacing diverges on these elements, and grows far without overflowing. */
    private Case runaway() {
        return Case.of(folder, "u_t = (u(x + 0.3) - 2*u + u(x - 0.3))/0.09")
                .coupling("overlap")
                .elements(96)
                .end(0.05)
                .frames(11);
    }

    @Test
    void growthShortOfOverflowIsABlowUp() {
        for (Case problem : List.of(runaway(), runaway().alone())) {
            CaseResult result = problem.attempt();
            assertThat(result.rows("holistic.csv")).hasSize(11 * 96);
            assertThat(result.failure().orElseThrow()).contains("blows up near t = ");
            assertThat(result.verdict()).startsWith("The answer is lost").doesNotContain("outlasts", "wins");
        }
    }

    @Test
    void growthThatThePdeHasIsNone() {
        Case growing = Case.of(folder, "u_t = u_xx + 101*u")
                .coupling("smooth")
                .elements(16)
                .exact("exp(100*t)*sin(x)");
        assertThat(growing.run().error()).isLessThan(1e-5);
        assertThat(growing.alone().run().sineAmplitude()).isCloseTo(Math.exp(100), withinPercentage(1e-3));
    }

    @Test
    void theOtherSchemesFinishWhenTheClosureFails() {
        CaseResult result = runaway().end(1).attempt();
        assertThat(result.comparison().holistic().integration().frames()).isLessThan(11);
        double amplitude = Math.exp((2 * Math.cos(0.3) - 2) / 0.09) * Math.sin(Math.PI / 96) / (Math.PI / 96);
        for (String file : List.of("reference.csv", "classical.csv")) {
            assertThat(result.distance(file, x -> amplitude * Math.sin(x)))
                    .as(file)
                    .isLessThan(1e-7);
        }
        assertThat(result.verdict()).contains("The reference reached the end");
    }

    @Test
    void aBlowUpOfThePdeIsNotBlamedOnTheClosure() {
        CaseResult result = Case.of(folder, "u_t = u_xx + u^2")
                .coupling("smooth")
                .elements(8)
                .initial("1")
                .end(2)
                .frames(8)
                .attempt();
        assertThat(result.verdict()).startsWith("The answer is lost").contains("near t = 1", "the PDE's own solution");
    }

    @Test
    void noSchemeWinsWithALargeError() {
        CaseResult result = Case.of(folder, "u_t = -u_x")
                .coupling("smooth")
                .order(1)
                .elements(8)
                .end(20)
                .exact("sin(x - t) + sin(2*(x - t))/2")
                .initial("sin(x) + sin(2*x)/2")
                .run();
        assertThat(result.error()).isBetween(0.1, result.classicalError() / 1.5);
        assertThat(result.verdict()).startsWith("The answer is lost").doesNotContain("wins");
    }
}
