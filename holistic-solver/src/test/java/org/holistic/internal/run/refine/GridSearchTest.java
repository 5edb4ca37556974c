package org.holistic.internal.run.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridSearchTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"smooth,AVERAGE,1e-3", "smooth,AVERAGE,1e-7", "smooth,MIDPOINT,1e-5", "overlap,AVERAGE,1e-4"})
    void theGridMeetsTheToleranceAndHalfOfItDoesNot(String coupling, Amplitude amplitude, double tolerance) {
        Case front = Case.of(folder, "u_t = u_xx - u*u_x")
                .coupling(coupling)
                .amplitude(amplitude)
                .withoutClassical()
                .end(0.1)
                .initial("2*sin(x)/(1.1 + cos(x))")
                .exact("2*exp(-t)*sin(x)/(1.1 + exp(-t)*cos(x))");
        GridChoice choice = new GridSearch(front.problem(), tolerance, Progress.NONE).search();
        assertThat(choice.isMet()).isTrue();
        assertThat(front.elements(choice.grid().count(0)).run().error()).isLessThan(tolerance);
        assertThat(front.elements(choice.grid().count(0) / 2).run().error()).isGreaterThan(tolerance / 10);
    }

    @Test
    void aBlowUpEndsTheSearch() {
        Problem problem = Case.of(folder, "u_t = u_xx + u^2")
                .coupling("smooth")
                .initial("1")
                .end(2)
                .problem();
        GridChoice choice = new GridSearch(problem, 1e-3, Progress.NONE).search();
        assertThat(choice.isMet()).isFalse();
        assertThat(choice.finestTried().count(0)).isLessThanOrEqualTo(128);
    }

    /** The strip needs its elements across it, and the last solution has all but died away by the end. */
    @ParameterizedTest
    @CsvSource({
        "6.283185307179586, exp(-5*t)*sin(x)*cos(2*y), 0.2, 1e-5",
        "62.83185307179586, exp(-9*t)*cos(3*y), 0.1, 1e-3",
        "6.283185307179586, 1 + exp(-13*t)*sin(3*x)*cos(2*y), 1, 1e-6"
    })
    void onARectangleTheGridMeetsTheToleranceToo(double length, String solution, double end, double tolerance) {
        Case sheet = Case.of(folder, "u_t = lap(u)")
                .coupling("smooth")
                .order(2)
                .withoutClassical()
                .interval(0, length)
                .across(2 * Math.PI, 8)
                .end(end)
                .frames(5)
                .initial(solution)
                .exact(solution);
        GridChoice choice = new GridSearch(sheet.problem(), tolerance, Progress.NONE).search();
        assertThat(choice.isMet()).isTrue();
        Errors errors = sheet.elements(choice.grid().count(0))
                .across(2 * Math.PI, choice.grid().count(1))
                .run()
                .comparison()
                .holistic()
                .errors()
                .orElseThrow();
        assertThat(errors.last()).isLessThan(tolerance);
        assertThat(errors.worstUpTo(5)).isBetween(tolerance / 100, 10 * tolerance);
    }
}
