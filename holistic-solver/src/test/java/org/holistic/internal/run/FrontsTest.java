package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.problem.ReferenceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A front that the grid does not hold is named with its place and time, and nothing else is called one. */
class FrontsTest {
    @TempDir
    private Path folder;

    private Case smooth(String equations) {
        return Case.of(folder, equations).coupling("smooth");
    }

    /** The characteristics from sin x first cross at x = pi and t = 1. */
    @Test
    void burgersShockIsFoundWhereItForms() {
        Case burgers = smooth("u_t = -u*u_x").end(2);
        for (Case problem : List.of(burgers.frames(11), burgers.alone().frames(2))) {
            CaseResult result = problem.run();
            Finding.UnresolvedFront front = result.comparison().front().orElseThrow();
            assertThat(front.place().get(0)).isCloseTo(Math.PI, within(0.1));
            assertThat(front.time()).isCloseTo(1, within(0.15));
            assertThat(result.verdict().split("\\. ", -1)[0]).contains("shock", "unresolved", "x = 3.14", "t = ");
            assertThat(result.verdict()).doesNotContain("wins");
            assertThat(result.warnings()).contains("unresolved");
            assertThat(result.summary().get("unresolved_front", "time").value()).isEqualTo(front.time());
            assertThat((result.warnings() + result.verdict()).contains("cannot judge"))
                    .isEqualTo(result.comparison().reference().isPresent());
        }
        assertThat(burgers.end(0.7).alone().run().comparison().front()).isEmpty();
    }

    @Test
    void aBreakdownAtAShockIsNoBlowUp() {
        CaseResult result = smooth("r_t = -m_x; m_t = -(m^2/r + r^1.4)_x")
                .initial("r", "1 - 0.99*(x > 2)*(x < 4)")
                .initial("m", "0")
                .alone()
                .attempt();
        assertThat(result.failure().orElseThrow()).contains("unresolved").doesNotContain("blows up");
        assertThat(result.verdict()).contains("unresolved", "breaks down").doesNotContain("blows up");
        assertThat(Math.abs(result.comparison().front().orElseThrow().place().get(0) - 3))
                .isCloseTo(1, within(0.15));
    }

    @Test
    void aPeakThatBlowsUpIsNoFront() {
        CaseResult result = smooth("u_t = u_xx + u^2")
                .initial("5*exp(-(x - 3)^2)")
                .elements(32)
                .alone()
                .attempt();
        assertThat(result.comparison().front()).isEmpty();
        assertThat(result.verdict()).contains("blows up");
    }

    @Test
    void aStepThatDiffusesIsNoFrontButOneThatTravelsIs() {
        Case step = smooth("u_t = u_xx")
                .initial("(x > 2)*(x < 4)")
                .elements(32)
                .end(0.2)
                .frames(101)
                .alone();
        assertThat(step.run().comparison().front()).isEmpty();
        assertThat(step.equations("u_t = u_xx + u*(1 - u)").run().comparison().front())
                .isEmpty();
        assertThat(step.equations("u_t = -u_x").run().comparison().front()).isPresent();
    }

    @Test
    void moreElementsResolveAViscousFront() {
        Case front = smooth("u_t = -u*u_x + 0.02*u_xx")
                .interval(-1, 1)
                .walls("u = 1", "u = -1")
                .initial("-tanh(x/0.04)")
                .exact("-tanh(x/0.04)")
                .withoutClassical();
        assertThat(front.elements(14)
                        .run()
                        .comparison()
                        .front()
                        .orElseThrow()
                        .place()
                        .get(0))
                .isCloseTo(0, within(0.15));
        assertThat(front.elements(64).run().comparison().front()).isEmpty();
    }

    @Test
    void anErrorAboveOnePercentIsPutDownToTheGrid() {
        Case wave = smooth("u_t = -u_x").order(1).end(20).exact("sin(x - t)");
        CaseResult coarse = wave.elements(8).run();
        assertThat(coarse.error()).isBetween(0.01, 0.1);
        assertThat(coarse.verdict()).startsWith("The grid is too coarse").contains("--tolerance");
        assertThat(wave.elements(8).reference(ReferenceOptions.Kind.NONE).run().verdict())
                .startsWith("The grid is too coarse");
        assertThat(wave.elements(32).run().verdict()).doesNotContain("too coarse");
    }

    @Test
    void anInflowThatRisesFromRestIsNoFront() {
        CaseResult result = Case.of(folder, "u_t = -u_x")
                .coupling("smooth")
                .interval(0, 4)
                .walls("u = sin(t)^4", "u_x = 0")
                .initial("0")
                .elements(32)
                .end(4)
                .frames(101)
                .withoutClassical()
                .run();
        assertThat(result.error()).isLessThan(1e-3);
        assertThat(result.verdict() + result.warnings()).doesNotContain("front", "uncertain", "tracks");
    }
}
