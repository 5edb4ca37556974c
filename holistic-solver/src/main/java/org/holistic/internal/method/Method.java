package org.holistic.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.problem.EquationTraits;
import org.holistic.internal.problem.Problem;

/** A way to discretise a problem. Any method can give a run its answer, its rival or its reference. */
public interface Method {
    /** No grid that the program chooses has more elements than this along x. */
    int MOST_ALONG_X = 1 << 18;

    /** Nor more than this in all, which take about a gigabyte while they are stepped. */
    int MOST_ELEMENTS = 1_100_000;

    /** Compiles the problem on one of the grids that {@link #nearest} gives, or refuses it. */
    Simulation discretise(Problem problem, Shape grid, Listener listener);

    /** The highest power of the spacing that its error can fall with. */
    int order();

    /** The same on a problem. On a rectangle no method follows a jump in a coefficient, and that leaves the first order. */
    default int order(Problem problem) {
        return !problem.domain().isLine() && new EquationTraits(problem).hasJumpBesideDerivative() ? 1 : order();
    }

    /** The grid that it can take and that is nearest to some other. */
    default Shape nearest(Problem problem, Shape wanted) {
        return wanted;
    }

    /** The ratio of one grid to the last along each axis: 2 on a line and 1.5 on a rectangle, so the elements about double. */
    default double growth(Problem problem) {
        return 1 + 1.0 / problem.domain().dimensions();
    }

    default Shape finer(Problem problem, Shape grid) {
        return nearest(problem, grid.scaled(growth(problem)));
    }

    default Shape coarser(Problem problem, Shape grid) {
        return nearest(problem, grid.scaled(1 / growth(problem)));
    }

    /** The grid on which a reference begins: one below the problem's own, if that leaves each axis a few elements. */
    default Shape coarsest(Problem problem) {
        Shape below = coarser(problem, problem.domain().shape());
        return below.least() >= 4 ? below : problem.domain().shape();
    }

    /** Ever finer grids from one on, as far as the limits allow. */
    default List<Shape> gridsFrom(Problem problem, Shape first) {
        List<Shape> grids = new ArrayList<>();
        for (Shape grid = first; fits(grid) && !grids.contains(grid); grid = finer(problem, grid)) {
            grids.add(grid);
        }
        return grids;
    }

    static boolean fits(Shape grid) {
        return grid.count(0) <= MOST_ALONG_X && grid.volume() <= MOST_ELEMENTS;
    }

    /**
     * The grids of a reference; none if fewer than two fit, since its error would be unknown. A size that the user gave comes
     * last, after up to two coarser grids.
     */
    default List<Shape> referenceGrids(Problem problem) {
        OptionalInt given = problem.reference().points();
        if (given.isEmpty()) {
            List<Shape> grids = gridsFrom(problem, coarsest(problem));
            return grids.size() < 2 ? List.of() : grids;
        }
        Shape finest = nearest(problem, problem.domain().shape().resized(given.getAsInt()));
        Shape middle = coarser(problem, finest);
        Shape first = coarser(problem, middle);
        return Stream.of(first.least() >= 4 ? first : middle, middle, finest)
                .distinct()
                .toList();
    }
}
