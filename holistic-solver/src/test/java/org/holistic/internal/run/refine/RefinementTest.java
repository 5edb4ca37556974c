package org.holistic.internal.run.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The true solution is 1, and the solver's error is known, so the refinement's estimate of it can be checked. */
class RefinementTest {
    private static final int ELEMENTS = 4;

    private final List<Finding> findings = new ArrayList<>();
    private double budget = 1e9;

    /** Its state is a zigzag, whose error at t = 1 is a function of the points and the tolerance. A step costs 3 n^2 on n points. */
    private record FakeMethod(DoubleBinaryOperator error) implements Method {
        @Override
        public Simulation discretise(Problem problem, Shape grid, Listener listener) {
            Simulation real = Case.closureOf(problem);
            return Simulation.of(problem, Description.ofSize("fake", problem, grid), real.code())
                    .steppedBy((stepping, start, interval) -> new Stepper() {
                        @Override
                        public void advance(double[] state, double from, double to, StepMonitor monitor) {
                            monitor.spent(3.0 * grid.size() * grid.size() / real.work());
                            double size = 1 + error.applyAsDouble(grid.size(), stepping.tolerance());
                            Arrays.setAll(state, k -> k % 2 == 0 ? size : -size);
                            monitor.stepped(1, to, state);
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
                    });
        }

        @Override
        public int order() {
            return 4;
        }

        @Override
        public Shape coarsest(Problem problem) {
            return Shape.line(8);
        }
    }

    private record Solved(int points, double trueError, double estimatedError) {}

    private static double secondOrder(double points, double tolerance) {
        return Math.pow(points, -2);
    }

    private Optional<Solved> solve(double closureError, OptionalInt points, DoubleBinaryOperator error) {
        Problem problem = BareProblem.of(ELEMENTS, points, "u_t = u_xx");
        Run closure = Run.of(
                new FakeMethod((size, tolerance) -> -closureError)
                        .discretise(problem, Shape.line(ELEMENTS), Listener.SILENT),
                problem.stepping(),
                problem.frames(),
                problem.domain(),
                Scratch.MEMORY,
                new StepMonitor("", 1, Progress.NONE));
        return new Refinement(closure, List.of(), 1e-3, Scratch.MEMORY, Listener.of(Progress.NONE, findings::add))
                .solve(new FakeMethod(error), new Budget(budget, 5 * budget))
                .map(solved -> new Solved(
                        solved.run().simulation().points(),
                        solved.run().amplitudes().get(1)[0] - 1,
                        solved.error().orElseThrow().last()));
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
        Solved solved = solve(1e-3, OptionalInt.empty(), (points, tolerance) -> 100 * tolerance)
                .orElseThrow();
        assertThat(solved.points()).isEqualTo(16);
        assertThat(solved.trueError()).isLessThan(1e-5);
    }

    @Test
    void aFixedSizeIsKeptAndReportedIfTooCoarse() {
        assertThat(solve(1e-4, OptionalInt.of(64), RefinementTest::secondOrder)
                        .orElseThrow()
                        .points())
                .isEqualTo(64);
        assertThat(findings)
                .singleElement()
                .isInstanceOfSatisfying(
                        Finding.ReferenceTooCoarse.class,
                        coarse -> assertThat(coarse.ownError()).isCloseTo(1.0 / 4096, withinPercentage(1)));
    }

    @Test
    void aSolverOverItsBudgetGivesNoReferenceAndSaysSo() {
        assertThat(solve(1e-3, OptionalInt.empty(), (points, tolerance) -> {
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
                        Finding.ReferenceRough.class,
                        coarse -> assertThat(coarse.ownError()).isCloseTo(Math.pow(128, -2), withinPercentage(1)));
    }

    /** An estimate that assumed the method's order would be far too small. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1, 1.5, 3})
    void theEstimateUsesTheOrderThatIsObserved(double order) {
        Solved solved = solve(0.1, OptionalInt.of(256), (points, tolerance) -> 0.1 * Math.pow(points, -order))
                .orElseThrow();
        assertThat(solved.estimatedError()).isCloseTo(solved.trueError(), withinPercentage(1));
    }
}
