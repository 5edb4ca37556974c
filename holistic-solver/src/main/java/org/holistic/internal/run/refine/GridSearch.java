package org.holistic.internal.run.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Frames;

/** Finds the coarsest of ever finer grids on which a closure's estimated error meets a tolerance. */
public final class GridSearch {
    private static final int FIRST_ELEMENTS = 8;
    private static final int FRAMES = 5;

    /** Earlier frames must be this close too, lest two solutions agree at the end only because both have died away. */
    private static final double EARLIER_SHARE = 0.1;

    /** A grid that misses the tolerance is worth taking only if it leaves less than this share of the error. */
    private static final double GAIN = 0.7;

    private final Problem problem;
    private final double tolerance;
    private final Progress progress;

    public GridSearch(Problem problem, double tolerance, Progress progress) {
        this.problem = problem.rememberingClosures();
        this.tolerance = tolerance;
        this.progress = progress;
    }

    /** A grid is taken once the next has confirmed it. If none is, the finest that was solved is. */
    public GridChoice search() {

        Method closure = Methods.closure(problem);
        Shape first = closure.nearest(problem, firstGrid());
        List<Shape> grids = closure.gridsFrom(problem, first);
        Ladder<Run> ladder = new Ladder<>(problem, grids, closure.order(problem), runs(closure), Budget.forSearch())
                .startingBelow(tolerance / 100);
        if (!ladder.climb(own -> coarserError(own) <= tolerance
                || (own.isSettled() && !own.best().finished()))) {
            return new GridChoice(first, Double.NaN, tolerance, first);
        }
        return coarserError(ladder) <= tolerance
                ? new GridChoice(ladder.coarserGrid(), coarserError(ladder), tolerance, ladder.grid())
                : new GridChoice(ladder.grid(), size(ladder.error().orElseThrow()), tolerance, ladder.grid());
    }

    /**
     * Goes on past a grid that a reference has shown to be too coarse, with that reference as the judge. It gives the
     * first grid that meets the tolerance, or else the finest that the budget allows, unless that is no better.
     *
     * @param earlier the choice, with the error that the reference shows
     */
    public Optional<GridChoice> reopen(GridChoice earlier, Run reference) {
        Method closure = Methods.closure(problem);
        MethodRuns runs = runs(closure);
        Budget budget = Budget.forSearch();
        GridChoice best = earlier;
        try {
            for (Shape grid : closure.gridsFrom(problem, closure.finer(problem, earlier.grid()))) {
                Run run = runs.solve(
                        grid, Math.min(Ladder.FIRST_TOLERANCE, tolerance / 100), budget.limitOfImprovement());
                budget.spend(run.work());
                double error = run.finished() ? finalError(run, reference) : Double.NaN;
                best = error < GAIN * best.error() || error <= tolerance
                        ? new GridChoice(grid, error, tolerance, grid)
                        : best;
                if (best.isMet() || !budget.affords(2 * run.work())) {
                    break;
                }
            }
        } catch (Breakdown overBudget) {
            // The best so far must do.
        }
        return Optional.of(best).filter(found -> !found.equals(earlier));
    }

    /** The two have only their last frames in common. */
    private double finalError(Run run, Run reference) {
        List<double[]> truth = new ArrayList<>(run.amplitudes());
        truth.set(run.lastFrame(), reference.measuredOn(run.measuredOn(), reference.lastFrame()));
        return Errors.between(run.amplitudes(), truth, problem.pde().fields(), run.measuredOn())
                .last();
    }

    private MethodRuns runs(Method closure) {
        return MethodRuns.ofSearch(
                problem, closure, Frames.evenly(problem.frames().endTime(), FRAMES), progress);
    }

    /** The elements are about square, and there are at least four across a long rectangle. */
    private Shape firstGrid() {
        Domain domain = problem.domain();
        double aspect = domain.x().length()
                / domain.axes().stream().mapToDouble(Grid::length).min().orElseThrow();
        return domain.squared(
                Math.max(Math.max(FIRST_ELEMENTS, 2 * problem.model().coupling().order()), (int)
                        Math.rint(4 * Math.min(16, aspect))));
    }

    private static double coarserError(Ladder<Run> ladder) {
        return size(ladder.coarserError());
    }

    /** NaN unless both solutions reached the end. */
    private static double size(Errors errors) {
        return errors.count() < FRAMES ? Double.NaN : Math.max(errors.last(), EARLIER_SHARE * errors.worstUpTo(FRAMES));
    }
}
