package org.holistic.internal.reference;

import java.util.OptionalInt;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.galerkin.GalerkinScheme;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Simulation;
import org.holistic.internal.time.StepMonitor;

/** Splines on a fine grid with a knot at every interface, for the problems that no other reference takes. */
public final class SplineSolver implements FineSolver {
    private final Problem problem;
    private final FineGrids grids;
    private final int degree;

    /** The degree differs from the default closure's, so that the two do not share their errors. */
    public SplineSolver(Problem problem) {
        this.problem = problem;
        grids = new FineGrids(problem);
        degree = Math.max(5, SmoothCoupling.leastOrder(problem.pde()) + 2);
    }

    @Override
    public String name() {
        return "fine splines";
    }

    @Override
    public OptionalInt fewestPoints() {
        return OptionalInt.of(grids.firstSize(1, 16));
    }

    /** Rough data converge slowly, so no more than the first order is assumed. */
    @Override
    public double errorShare() {
        return 1;
    }

    @Override
    public int usablePoints(int asked) {
        return (int) (grids.pieces() * Math.max(1, Math.round((double) asked / (double) grids.pieces())));
    }

    @Override
    public Integration solve(Resolution resolution, Frames frames, Observer observer, StepMonitor monitor) {
        WeakScheme scheme = scheme(resolution.points());
        Simulation simulation = Simulation.of(scheme, problem.start().on(scheme.grid()));
        return simulation.run(
                problem.stepping().adaptive(resolution.tolerance()),
                problem.timeFeatures(),
                frames,
                (index, values) ->
                        observer.frame(index, SchemeField.of(scheme, simulation.code(), frames.time(index), values)),
                monitor);
    }

    /** The scheme on a usable number of elements. */
    public WeakScheme scheme(int elements) {
        return GalerkinScheme.fine(problem.weak(grids.of(elements)), degree);
    }

    /** The fields of such a scheme in a steady state. */
    public static FineField field(WeakScheme scheme, CompiledScheme code, double[] state) {
        return SchemeField.of(scheme, code, 0, state);
    }

    /** A medium's elements each have tables of their own, which nonlinear terms must read at every Gauss point. */
    @Override
    public double valueCost() {
        return problem.pde().isLinear() ? 8 : Layering.isLayered(problem.pde()) ? 35 : 20;
    }
}
