package org.holistic.internal.method.composite;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.planar.PlaneProblem;
import org.holistic.internal.planar.PlaneReference;
import org.holistic.internal.planar.SchemeReference;

/** A reference that resolves the cells, with ever more bilinear elements in each. */
record ResolvedReference(CompositeEquation composite, PlaneProblem problem) implements PlaneReference {

    private static final int FEWEST_A_PERIOD = 4;

    /** Tighter steps would be wasted beside the error in space. */
    private static final double TOLERANCE = 1e-5;

    @Override
    public String name() {
        return "resolved cells";
    }

    /** Each is twice as fine as the last. The error is of first order at an interface, so it is about the last change. */
    @Override
    public double errorShare() {
        return 1;
    }

    @Override
    public List<Domain> grids() {
        Domain own = problem.grid();
        double across = own.x().length() / composite.period(Axis.X);
        double up = own.y().length() / composite.period(Axis.Y);
        OptionalInt given = problem.reference().points();
        DoubleStream perPeriod = given.isPresent()
                ? DoubleStream.of(0.5, 1).map(share -> share * given.getAsInt() / across)
                : DoubleStream.iterate(
                        FEWEST_A_PERIOD,
                        count -> count * count * across * up <= SchemeReference.MOST_ELEMENTS && count <= 1024,
                        count -> 2 * count);
        return perPeriod
                .mapToObj(count -> own.withElements(
                        (int) Math.max(2, Math.round(count * across)), (int) Math.max(2, Math.round(count * up))))
                .toList();
    }

    @Override
    public Solve on(Domain fine, double tolerance) {
        return new SchemeReference(name(), problem, finer -> ResolvedCells.of(composite, finer))
                .on(fine, Math.max(tolerance, TOLERANCE));
    }
}
