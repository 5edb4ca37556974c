package org.holistic.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.diagnose.Listener;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Trajectory;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The true solution is 1, and the solver's error is known, so the refinement's estimate of it can be checked. */
class RefinementTest {
    private static final int ELEMENTS = 4;

    @TempDir
    Path path;

    private final List<Finding> findings = new ArrayList<>();
    private double budget = 1e9;

    /** At t = 1 its error is a function of the resolution. */
    private record FakeSolver(ToDoubleFunction<FineSolver.Resolution> error) implements FineSolver {
        @Override
        public String name() {
            return "fake";
        }

        @Override
        public OptionalInt fewestPoints() {
            return OptionalInt.of(8);
        }

        @Override
        public double errorShare() {
            return 1.0 / 3;
        }

        @Override
        public Integration solve(Resolution resolution, Frames frames, Observer observer, StepMonitor monitor) {
            Stepper stepper = new Stepper() {
                @Override
                public void advance(double[] state, double from, double to, StepMonitor own) {
                    own.spent(resolution.points());
                    state[0] += (to - from) * error.applyAsDouble(resolution);
                }

                @Override
                public String name() {
                    return "fake";
                }

                @Override
                public double[] memory() {
                    return new double[0];
                }

                @Override
                public void recall(double[] memory) {}
            };
            return Integration.run(
                    stepper,
                    new double[] {1},
                    frames,
                    (index, state) -> {
                        double value = state[0];
                        observer.frame(index, (grid, amplitude) -> uniform(grid.elements(), value));
                    },
                    monitor);
        }
    }

    private record Solved(int points, double trueError, double estimatedError) {}

    private static double[] uniform(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }

    private static double secondOrder(FineSolver.Resolution resolution) {
        return Math.pow(resolution.points(), -2);
    }

    private Optional<Solved> solve(
            double closureError, OptionalInt points, ToDoubleFunction<FineSolver.Resolution> error) {
        Problem problem = BareProblem.of(ELEMENTS, points, "u_t = u_xx");
        Listener listener = new Listener() {
            @Override
            public void report(String task, double fraction) {}

            @Override
            public void found(Finding finding) {
                findings.add(finding);
            }
        };
        try (ResultFolder folder = new ResultFolder(
                        path, new ResultFolder.Claim("run", "test", List.of(), ""), ResultFolder.Mode.FRESH);
                Trajectory amplitudes = folder.trajectory()) {
            // A reference starts from the problem's own data, so the closure must too.
            amplitudes.add(problem.initialAmplitudes());
            amplitudes.add(uniform(ELEMENTS, 1 - closureError));
            // Refinement reads only the closure's amplitudes.
            CoarseRun closure = new CoarseRun(null, null, amplitudes, amplitudes);
            return new Refinement(
                            problem,
                            new FakeSolver(error),
                            Sampling.of(problem, amplitudes),
                            closure,
                            List.of(),
                            folder,
                            listener)
                    .solve(budget)
                    .map(run -> new Solved(
                            run.outcome().points(),
                            run.amplitudes().get(1)[0] - 1,
                            run.outcome().errors().orElseThrow().last()));
        }
    }

    /** The points are the first power of two whose error is within a hundredth of the closure's. */
    @ParameterizedTest
    @CsvSource({"1e-1, 32", "1e-3, 512", "1e-5, 4096"})
    void itRefinesJustEnoughAndKnowsItsError(double closureError, int points) {
        Solved solved = solve(closureError, OptionalInt.empty(), RefinementTest::secondOrder)
                .orElseThrow();
        assertThat(solved.points()).isEqualTo(points);
        assertThat(solved.estimatedError()).isCloseTo(solved.trueError(), withinPercentage(1));
        assertThat(findings).isEmpty();
    }

    @Test
    void itTightensTheStepsWhenTheErrorIsInTime() {
        Solved solved = solve(1e-3, OptionalInt.empty(), resolution -> 100 * resolution.tolerance())
                .orElseThrow();
        assertThat(solved.points()).isEqualTo(16);
        assertThat(solved.trueError()).isLessThan(1e-5);
    }

    @Test
    void aFixedSizeIsKeptAndReportedIfTooCoarse() {
        assertThat(solve(1e-3, OptionalInt.of(16), RefinementTest::secondOrder)
                        .orElseThrow()
                        .points())
                .isEqualTo(16);
        assertThat(findings)
                .singleElement()
                .isInstanceOfSatisfying(
                        Finding.ReferenceTooCoarse.class,
                        coarse -> assertThat(coarse.ownError()).isCloseTo(1.0 / 256, withinPercentage(1)));
    }

    @Test
    void aSolverOverItsBudgetGivesNoReferenceAndSaysSo() {
        assertThat(solve(1e-3, OptionalInt.empty(), resolution -> {
                    throw Breakdown.overBudget(0);
                }))
                .isEmpty();
        assertThat(findings).containsExactly(new Finding.ReferenceTooCostly());
    }

    /** A solve on n points costs 3 n^2, so those up to 128 points cost 65280 together. */
    @Test
    void pastItsBudgetItEndsWithTheAccuracyReached() {
        budget = 1e5;
        assertThat(solve(1e-5, OptionalInt.empty(), RefinementTest::secondOrder)
                        .orElseThrow()
                        .points())
                .isEqualTo(128);
        assertThat(findings)
                .singleElement()
                .isInstanceOfSatisfying(
                        Finding.ReferenceTooCoarse.class,
                        coarse -> assertThat(coarse.ownError()).isCloseTo(Math.pow(128, -2), withinPercentage(1)));
    }
}
