package org.holistic.internal.method.composite;

import java.util.Arrays;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;

/** A reference that resolves a composite's cells, with ever more bilinear elements in each. */
public record ResolvedReference(CompositeEquation composite) implements Method {
    private static final int FEWEST_A_PERIOD = 4;

    @Override
    public Simulation discretise(Problem problem, Shape grid, Listener listener) {
        return Simulation.of(
                problem,
                Description.ofSize("resolved cells", problem, grid),
                ResolvedCells.of(composite, problem.on(grid)));
    }

    /** At an interface that cuts its elements. */
    @Override
    public int order() {
        return 1;
    }

    /** Each grid then has the lines of the last. */
    @Override
    public double growth(Problem problem) {
        return 2;
    }

    /** A period has as many elements along y as along x. */
    @Override
    public Shape nearest(Problem problem, Shape wanted) {
        return shape(problem, wanted.count(0) / periods(problem, Axis.X));
    }

    @Override
    public Shape coarsest(Problem problem) {
        return shape(problem, FEWEST_A_PERIOD);
    }

    private Shape shape(Problem problem, double inPeriod) {
        return new Shape(Arrays.stream(Axis.values())
                .map(axis -> (int) Math.max(2, Math.rint(inPeriod * periods(problem, axis))))
                .toList());
    }

    private double periods(Problem problem, Axis axis) {
        return problem.domain().along(axis).length() / composite.period(axis);
    }
}
