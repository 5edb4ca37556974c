package org.holistic.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.diagnose.GridChoice;
import org.holistic.internal.run.problem.Problem;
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
        assertThat(front.elements(choice.elements()).run().error()).isLessThan(tolerance);
        assertThat(front.elements(choice.elements() / 2).run().error()).isGreaterThan(tolerance / 10);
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
        assertThat(choice.finestTried()).isLessThanOrEqualTo(128);
    }
}
