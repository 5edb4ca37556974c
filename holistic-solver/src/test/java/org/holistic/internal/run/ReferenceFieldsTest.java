package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.reference.FineField;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.time.StepMonitor;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run keeps a reference's field from the frame at which its closure failed, while the reference goes on to the end. */
class ReferenceFieldsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "SPECTRAL, false",
        "SPECTRAL, true",
        "SPLINES, false",
        "FINITE_DIFFERENCE, false",
        "FINITE_DIFFERENCE, true"
    })
    void aFieldStillShowsItsOwnTimeAfterLaterSteps(ReferenceOptions.Method method, boolean walls) {
        Case ring = Case.of(folder, "u_t = u_xx").reference(method).elements(8);
        Problem problem = (walls ? ring.walls("u = 0", "u = 0") : ring).problem();
        List<FineField> fields = new ArrayList<>();
        FineSolver.of(problem)
                .orElseThrow()
                .solve(
                        new FineSolver.Resolution(64, 1e-7),
                        problem.frames(),
                        (index, field) -> fields.add(field),
                        new StepMonitor("reference", 1, Progress.NONE));
        assertThat(fields).hasSize(3);
        for (int frame = 0; frame < fields.size(); frame++) {
            double exact = Math.exp(-problem.frames().time(frame))
                    * Math.sin(problem.grid().centre(1));
            assertThat(fields.get(frame).on(problem.grid(), Amplitude.MIDPOINT)[1])
                    .isCloseTo(exact, within(1e-4));
        }
    }
}
