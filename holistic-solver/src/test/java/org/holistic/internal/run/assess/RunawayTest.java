package org.holistic.internal.run.assess;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.StepMonitor;
import org.junit.jupiter.api.Test;

/** Frames on a rectangle that grow by a factor of 1e12 without overflowing. */
class RunawayTest {
    private final Problem problem = Case.of(Path.of(""), "u_t = lap(u)")
            .coupling("smooth")
            .elements(12)
            .across(6, 15)
            .end(0.01)
            .frames(2)
            .problem();
    private final Run run = Run.of(
            Case.closureOf(problem),
            problem.stepping(),
            problem.frames(),
            problem.domain(),
            Scratch.MEMORY,
            new StepMonitor("", 1, Progress.NONE));

    /** The run's frames, with the last replaced by a large function of the column and the line. */
    private List<double[]> endingIn(DoubleBinaryOperator shape) {
        double[] last = new double[problem.domain().elements()];
        Arrays.setAll(last, k -> 1e12 * shape.applyAsDouble(k % 12, Math.floorDiv(k, 12)));
        return List.of(run.amplitudes().get(0), last);
    }

    private Outcome judged(List<double[]> frames, Optional<List<double[]>> reference) {
        return new Runaway(problem.frames(), problem.domain().shape())
                .judge(run.outcome(Optional.empty()), frames, reference, Optional.empty());
    }

    @Test
    void aZigzagAlongEitherAxisIsABlowUp() {
        for (List<double[]> lost :
                List.of(endingIn((i, j) -> Math.cos(Math.PI * i)), endingIn((i, j) -> Math.cos(Math.PI * j)))) {
            assertThat(judged(lost, Optional.empty()).breakdown().map(Breakdown::time))
                    .contains(0.01);
        }
    }

    /** The jump from the end of one line to the start of the next is no zigzag. */
    @Test
    void smoothGrowthIsOneOnlyIfTheReferenceLacksIt() {
        List<double[]> grown = endingIn((i, j) -> Math.cos(Math.PI * (i + 0.5) / 12));
        assertThat(judged(grown, Optional.empty()).finished()).isTrue();
        assertThat(judged(grown, Optional.of(grown)).finished()).isTrue();
        assertThat(judged(grown, Optional.of(run.amplitudes())).finished()).isFalse();
    }
}
