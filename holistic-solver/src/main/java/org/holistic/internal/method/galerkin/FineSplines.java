package org.holistic.internal.method.galerkin;

import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.galerkin.GalerkinScheme;

/** Splines on a line with a knot at every interface, as the reference of problems that no other takes. */
public final class FineSplines implements Method {
    private final FineGrids grids;
    private final int degree;

    /** The degree differs from the default closure's, so that the two do not share their errors. */
    public FineSplines(Problem problem) {
        grids = new FineGrids(problem);
        degree = Math.max(5, SmoothCoupling.leastOrder(problem.pde()) + 2);
    }

    @Override
    public Simulation discretise(Problem problem, Shape grid, Listener listener) {
        return Simulation.of(
                problem,
                Description.ofSize("fine splines", problem, grid),
                GalerkinScheme.fine(problem.weak(grids.of(grid.size())), degree));
    }

    @Override
    public int order() {
        return 2 * degree;
    }

    @Override
    public Shape nearest(Problem problem, Shape wanted) {
        return Shape.line((int) (grids.pieces() * Math.max(1, Math.round(wanted.volume() / (double) grids.pieces()))));
    }

    @Override
    public Shape coarsest(Problem problem) {
        return Shape.line(grids.firstSize(1, 16));
    }
}
