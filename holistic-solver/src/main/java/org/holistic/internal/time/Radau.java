package org.holistic.internal.time;

import java.util.Arrays;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Radau IIA of order 5, after Hairer and Wanner's RADAU5 (Solving Ordinary Differential Equations II, section IV.8). It is
 * L-stable, and keeps its accuracy under constraints and moving wall data. One Jacobian and its factors serve many steps.
 *
 * <p>A resumed run must find the same Jacobian. So a fresh attempt takes that of the initial data if it has always
 * served, as in a linear system with constant coefficients, and otherwise that of its own state.
 */
final class Radau implements EmbeddedPair {
    private static final int MOST_ITERATIONS = 7;

    /** The share of the tolerance that the iteration may leave. */
    private static final double ITERATION_SHARE = 0.1;

    private final OdeSystem system;
    private final double[] start;
    private final StepTolerance tolerance;

    private final Jacobian jacobian;
    private final WorkEstimate.OfRadau work;
    private @Nullable RadauStages built;
    private boolean startServes = true;
    private boolean holdsStart;

    /** Whether the Jacobian was taken at the present state. */
    private boolean upToDate;

    /** The work of iterations that a newer Jacobian should have saved. */
    private double wasted;

    /** What is left of the iteration's error, as a multiple of its last correction. */
    private double remaining;

    private double lastStep;
    private double acceptedStep;
    private double cost;

    Radau(OdeSystem system, double[] start, StepTolerance tolerance) {
        this.system = system;
        this.start = start.clone();
        this.tolerance = tolerance;

        jacobian = system.jacobian();
        work = new WorkEstimate(system).radau(jacobian);
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        RadauStages stages = built != null ? built : new RadauStages(system, jacobian, tolerance.scale());
        built = stages;
        cost = work.estimate();
        boolean newStep = history != History.FRESH && step != lastStep;
        if (history == History.FRESH) {
            restart(stages, time, state);
        } else if (history == History.ACCEPTED) {
            stages.accept();
            acceptedStep = lastStep;
            upToDate = false;
        }
        lastStep = step;
        if (!upToDate && wasted > work.jacobian() + (newStep ? 0 : work.factors())) {
            linearise(stages, time, state);
        } else if (newStep) {
            cost += work.factors();
        }
        boolean solved = solve(stages, time, step, state, next);
        if (!solved && !upToDate) {
            linearise(stages, time, state);
            solved = solve(stages, time, step, state, next);
        }
        if (solved) {
            stages.estimateError(time, step, state, error);
            if (history != History.ACCEPTED
                    && errorScale() * tolerance.scale().inTolerances(error, tolerance.value()) > 1) {
                stages.estimateError(time, step, Vectors.plus(state, 1, error), error);
                cost += work.estimate();
            }
            Vectors.scale(errorScale(), error);
        } else {
            Arrays.fill(error, Double.NaN);
        }
    }

    private void restart(RadauStages stages, double time, double[] state) {
        acceptedStep = 0;
        remaining = 1;
        wasted = 0;
        upToDate = false;
        if (!startServes) {
            linearise(stages, time, state);
        } else if (!holdsStart) {
            stages.linearise(0, start);
            holdsStart = true;
        }
    }

    private void linearise(RadauStages stages, double time, double[] state) {
        stages.linearise(time, state);
        cost += work.jacobian() + work.factors();
        startServes = false;
        holdsStart = false;
        upToDate = true;
        wasted = 0;
    }

    /** Iterates, and says whether that converged. */
    private boolean solve(RadauStages stages, double time, double step, double[] state, double[] next) {
        if (!stages.factor(Etdrk4.rounded(step))) {
            return false;
        }
        stages.guess(acceptedStep > 0 ? step / acceptedStep : 0);

        // Trust in the last rate of convergence fades, so that it is measured again every few steps.
        remaining = Math.pow(Math.max(remaining, 1e-16), 0.8);
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            double size = stages.improve(time, step, state, next, ITERATION_SHARE * tolerance.value());
            cost += work.iteration();
            wasted += iteration > 2 ? work.iteration() : 0;
            double contraction = size / before;
            if (!(contraction < 0.9)) {
                // Rounding stops the iteration of a very stiff system; that is harmless far below the error allowed.
                remaining = 1;
                return size * errorScale() < 1;
            }
            // A linear system is solved by the first correction. Otherwise, one that is lost in round-off shows no
            // rate.
            if (iteration > 1 && size == 0 && (iteration > 2 || before < 10)) {
                return true;
            } else if (iteration > 1) {
                remaining = contraction / (1 - contraction);
            }
            if (remaining * size <= 1) {
                return true;
            }
            before = size;
        }
        remaining = 1;
        return false;
    }

    @Override
    public int errorOrder() {
        return 4;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public double leastCost() {
        return work.iteration() + work.estimate();
    }

    @Override
    public double setUpCost() {
        return work.jacobian() + work.factors();
    }

    @Override
    public boolean prefersEqualSteps() {
        return true;
    }

    /** Its guesses and its Jacobian come from earlier steps. */
    @Override
    public int stepsBetweenRestarts() {
        return 64;
    }

    @Override
    public String name() {
        return "radau";
    }

    @Override
    public double[] memory() {
        return new double[] {startServes ? 1 : 0};
    }

    @Override
    public void recall(double[] memory) {
        startServes = memory[0] == 1;
    }

    /** The estimate is of order 3, so it is held to 0.1 tolerance^(2/3). This scales it to the tolerance. */
    private double errorScale() {
        return Math.min(1, 10 * Math.cbrt(tolerance.value()));
    }
}
