package org.holistic.internal.run.refine;

import java.util.List;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.Frames;

/** Finds the coarsest of ever finer grids on which a closure's estimated error meets a tolerance. */
public final class GridSearch {
    private static final int FIRST_ELEMENTS = 8;
    private static final int FRAMES = 5;

    /** Earlier frames must be this close too, lest two solutions agree at the end only because both have died away. */
    private static final double EARLIER_SHARE = 0.1;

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
        Frames frames = Frames.evenly(problem.frames().endTime(), FRAMES);
        MethodRuns runs = MethodRuns.ofSearch(problem, closure, frames, progress);
        List<Shape> grids = closure.gridsFrom(problem, first);
        Ladder<Run> ladder =
                new Ladder<>(problem, grids, closure.order(), runs, Budget.forSearch()).startingBelow(tolerance / 100);
        if (!ladder.climb(own -> coarserError(own) <= tolerance
                || (own.isSettled() && !own.best().finished()))) {
            return new GridChoice(first, Double.NaN, tolerance, first);
        }
        return coarserError(ladder) <= tolerance
                ? new GridChoice(ladder.coarserGrid(), coarserError(ladder), tolerance, ladder.grid())
                : new GridChoice(ladder.grid(), size(ladder.error().orElseThrow()), tolerance, ladder.grid());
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
