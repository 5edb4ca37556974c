package org.holistic.internal.planar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.holistic.internal.time.Breakdown;
import org.junit.jupiter.api.Test;

/** Frames in the plane that grow by a factor of 1e12 without overflowing. */
class PlaneRunawayTest {
    private final PlaneProblem problem =
            new PlaneCase("u_t = lap(u)", "exp(-2*t)*sin(x)*sin(y)").end(0.01).problem(12);
    private final PlaneRun run = PlaneCase.run(PlaneContender.of(problem, problem.model()));

    /** The run, with its last frame replaced by a large function of the column and the line. */
    private PlaneRun endingIn(DoubleBinaryOperator shape) {
        int columns = problem.grid().x().elements();
        double[] last = new double[problem.grid().elements()];
        Arrays.setAll(last, k -> 1e12 * shape.applyAsDouble(k % columns, Math.floorDiv(k, columns)));
        return new PlaneRun(
                run.contender(), run.outcome(), List.of(run.amplitudes().get(0), last), last);
    }

    @Test
    void aZigzagAlongEitherAxisIsABlowUp() {
        for (PlaneRun lost :
                List.of(endingIn((i, j) -> Math.cos(Math.PI * i)), endingIn((i, j) -> Math.cos(Math.PI * j)))) {
            assertThat(lost.judgedBy(Optional.empty(), Optional.empty())
                            .breakdown()
                            .map(Breakdown::time))
                    .contains(0.01);
        }
    }

    /** The jump from the end of one line to the start of the next is no zigzag. */
    @Test
    void smoothGrowthIsOneOnlyIfTheReferenceLacksIt() {
        PlaneRun grown = endingIn((i, j) -> Math.cos(Math.PI * (i + 0.5) / 12));
        assertThat(grown.judgedBy(Optional.empty(), Optional.empty()).finished())
                .isTrue();
        assertThat(grown.judgedBy(Optional.of(grown.amplitudes()), Optional.empty())
                        .finished())
                .isTrue();
        assertThat(grown.judgedBy(Optional.of(run.amplitudes()), Optional.empty())
                        .finished())
                .isFalse();
    }
}
