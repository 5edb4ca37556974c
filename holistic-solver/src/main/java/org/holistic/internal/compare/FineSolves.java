package org.holistic.internal.compare;

import java.util.List;
import java.util.concurrent.Callable;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.StepMonitor;

/** Solves the reference at the resolutions that are asked for, within a budget of work. Work is counted in rough nanoseconds. */
public final class FineSolves {
    /** The budget beside a quick closure. */
    private static final double LEAST_BUDGET = 4.5e9;

    /** Each unit of work by which the closure passes that adds this many. */
    private static final double BESIDE_LONG_RUN = 10;

    /** A solve that is needed for any reference at all is given up at this many budgets. */
    private static final double FIRST_SOLVES = 10;

    /** A solve that was expected to fit is given up at this many times what was left. */
    private static final double OVERRUN = 1.5;

    /** The smooth closure's nanoseconds for one value in one evaluation of the rates. */
    private static final double CLOSURE_COST = 15;

    static final int MOST_POINTS = 1 << 18;

    /** A solve, and the result of the work beside it. */
    record Pair<T>(T beside, FineRun main) {}

    private final Problem problem;
    private final FineSolver solver;
    private final Sampling sampling;
    private final ResultFolder folder;
    private final Progress progress;
    private final double budget;
    private double spent;

    FineSolves(
            Problem problem,
            FineSolver solver,
            Sampling sampling,
            ResultFolder folder,
            Progress progress,
            double budget) {
        this.problem = problem;
        this.solver = solver;
        this.sampling = sampling;
        this.folder = folder;
        this.progress = progress;
        this.budget = budget;
    }

    /** The budget of a reference that is to judge a closure's run. */
    public static double budgetBeside(CoarseRun closure) {
        double work = CLOSURE_COST
                * closure.outcome().integration().evaluations()
                * closure.contender().code().system().size();
        return LEAST_BUDGET + BESIDE_LONG_RUN * Math.max(0, work - LEAST_BUDGET);
    }

    double work(FineRun run) {
        return run.outcome().integration().evaluations()
                * evaluation(run.outcome().points());
    }

    private double evaluation(int points) {
        return solver.valueCost() * points * StateLayout.rows(problem.pde().state());
    }

    /** Whether the budget has room for a solve that takes so many times the work of this one. */
    boolean affords(double factor, FineRun run) {
        return spent + factor * work(run) <= budget;
    }

    /** The most work for a solve without which there would be no reference. A size that the user fixed has no limit. */
    double firstLimit() {
        return problem.reference().points().isPresent() ? Double.POSITIVE_INFINITY : FIRST_SOLVES * budget;
    }

    /** The most work for one that only improves on another. */
    double laterLimit() {
        return OVERRUN * (budget - spent);
    }

    /** Throws a {@link Breakdown} if the solve would take more work than the limit. */
    FineRun at(int points, double tolerance, double limit) {
        FineRun run = uncounted(points, tolerance, limit);
        spent += work(run);
        return run;
    }

    /** The same, with some cheaper work on another thread. The budget leaves that out, however many threads there are. */
    <T> Pair<T> at(int points, double tolerance, double limit, Callable<T> cheaper) {
        try (Beside<T> beside = new Beside<>(problem.stepping().threads(), cheaper)) {
            FineRun main = at(points, tolerance, limit);
            return new Pair<>(beside.result(), main);
        }
    }

    /** A solve for that other thread. */
    FineRun uncounted(int points, double tolerance, double limit) {
        if (points > MOST_POINTS && problem.reference().points().isEmpty()) {
            throw Breakdown.overBudget(0);
        }
        FineSolver.Resolution resolution = new FineSolver.Resolution(solver.usablePoints(points), tolerance);
        Frames frames = problem.frames().first(sampling.referenceFrames());
        StepMonitor monitor = new StepMonitor(
                "reference",
                frames.endTime(),
                progress,
                folder.journal("reference", List.of(resolution, frames), false),
                limit / evaluation(points));
        FineRun run = FineRun.of(problem, solver, resolution, sampling, folder, monitor);

        run.outcome().breakdown().filter(Breakdown::isOverBudget).ifPresent(overBudget -> {
            throw overBudget;
        });
        return run;
    }
}
