package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.problem.ReferenceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walls, grids, media and data at the edge of what the method can do: it keeps its order, or the run says why not. */
class AwkwardDomainsTest {
    @TempDir
    Path folder;

    private Case bounded(String equation, String left, String right) {
        return Case.of(folder, equation)
                .interval(0, 1)
                .elements(16)
                .walls(left, right)
                .end(0.3);
    }

    private Case heat(String left, String right) {
        return bounded("u_t = u_xx", left, right)
                .initial("sin(pi*x)")
                .end(0.1)
                .coupling("overlap")
                .order(2);
    }

    @ParameterizedTest(name = "{0}, {1}, order {2}")
    @CsvSource(delimiter = '#', textBlock = """
            u = sin(1 - t)                    #        # 2
            u = sin(1 - t)                    # exp(s) # 4
            u_x + u = cos(1 - t) + sin(1 - t) # exp(s) # 2
            """)
    void aWaveDrivenAtAWallKeepsTheSecondOrder(String right, String stretch, int order) {
        Case problem = bounded("u_tt = u_xx", "u = sin(-t)", right)
                .initial("u_t", "-cos(x)")
                .exact("sin(x - t)")
                .order(order);
        assertThat((stretch == null ? problem : problem.stretch(stretch)).slope(32, 64))
                .isCloseTo(2, within(0.2));
    }

    @Test
    void aJumpInWidthSuitsMidpointsAndIsNamedForAverages() {
        Case problem = heat("u = 0", "u = 0").stretch("s + max(0, s - 0.5)").exact("exp(-pi^2*t)*sin(pi*x)");
        assertThat(problem.run().warnings()).contains("widths change abruptly");
        Case midpoints = problem.amplitude(Amplitude.MIDPOINT);
        assertThat(midpoints.run().warnings()).isEmpty();
        assertThat(midpoints.slope(32, 64)).isGreaterThan(2);
    }

    @Test
    void aRobinConditionMayBeginAsADirichletOne() {
        assertThat(heat("u = 0", "u + t*u_x = 0").run().error()).isLessThan(1e-4);
    }

    @Test
    void wallDataThatAreNotSmoothAtTheStartAreRefused() {
        assertThat(heat("u = sqrt(t)", "u = 0").refusal()).contains("no finite value near t = 0", "data at walls");
    }

    @Test
    void anAxisLowersOnlyItsOwnWall() {
        Case sphere = heat("u_x = 0", "u = 0").equations("u_t = u_xx + 2*u_x/x").initial("sin(pi*x)/(pi*x)");
        assertThat(sphere.run().warnings()).contains("left wall").doesNotContain("right wall", "unstable");
    }

    @Test
    void dataThatJumpWithinAPeriodAreNamedAndNotEstimated() {
        Case problem = heat("u_x = 0", "u_x = 0")
                .equations("C*u_t = (kappa*u_x)_x")
                .period("1/16")
                .layers("kappa", 0.25, 1, 0.75, 20)
                .layers("C", 0.5, 3, 0.5, 1)
                .reference(ReferenceOptions.Kind.NONE);
        CaseResult step = problem.initial("step(x - 0.5)").run();
        assertThat(step.warnings()).contains("within one period");
        assertThat(step.verdict()).contains("Do not trust it");
        assertThat(problem.initial("cos(pi*x)").run().warnings()).doesNotContain("within one period");
    }
}
