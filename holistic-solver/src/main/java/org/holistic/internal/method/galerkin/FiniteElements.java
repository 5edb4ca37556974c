package org.holistic.internal.method.galerkin;

import org.holistic.InputException;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.line.LineCompiler;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.galerkin.SpectralElements;

/** Finite elements on a line with an edge at every interface, for equations of the second order. A grid counts their nodes. */
public final class FiniteElements implements Method {
    /** With this many layers, a node at each interface is a fair first solve. */
    private static final int MANY_LAYERS = 1000;

    private final FineGrids grids;
    private final String label;

    /** A grid with fewer nodes than this in each layer takes a lower degree. */
    private final int highestDegree;

    private FiniteElements(Problem problem, String label, int highestDegree) {
        grids = new FineGrids(problem);
        this.label = label;
        this.highestDegree = highestDegree;
    }

    public static FiniteElements spectral(Problem problem) {
        return new FiniteElements(problem, "spectral elements", 4);
    }

    /** Linear elements are conservative finite differences. */
    public static FiniteElements linear(Problem problem) {
        return new FiniteElements(problem, "finite differences, width 3", 1);
    }

    @Override
    public Simulation discretise(Problem problem, Shape grid, Listener listener) {
        int degree = (int) Math.min(highestDegree, grid.size() / grids.pieces());
        int elements = grid.size() / degree;
        Simulation simulation = Simulation.of(
                problem,
                Description.ofSize(label, problem, grid),
                SpectralElements.scheme(problem.weak(grids.of(elements)), degree));
        if (!problem.grid().periodic()
                || !BlochStepper.suits(problem.pde(), simulation.code().system(), grids.periods())) {
            return simulation;
        }
        WeakScheme sample = SpectralElements.scheme(problem.weak(grids.firstPeriods(elements, 3)), degree);
        return simulation.steppedBy((stepping, start, interval) ->
                new BlochStepper(LineCompiler.compile(sample).system(), (int) grids.periods()));
    }

    @Override
    public int order() {
        return 2 * highestDegree;
    }

    @Override
    public Shape nearest(Problem problem, Shape wanted) {
        long each = Math.max(1, Math.round(wanted.volume() / (double) grids.pieces()));
        long nodes = grids.pieces() * (each <= 2 ? each : (each + highestDegree - 1) / highestDegree * highestDegree);
        if (nodes > 50_000_000) {
            throw new InputException(
                    "reference.method: this medium has too many layers to resolve; set it to \"none\"");
        }
        return Shape.line((int) nodes);
    }

    @Override
    public Shape coarsest(Problem problem) {
        return Shape.line(grids.firstSize(grids.pieces() / grids.periods() >= MANY_LAYERS ? 1 : 2, 32));
    }
}
