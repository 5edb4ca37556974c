package org.holistic.internal.kernel.tensor;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;
import org.jspecify.annotations.Nullable;

/** An implicit step of one field's fixed diffusion, taken along each axis in turn. */
final class SplitDiffusion {
    private final PlaneScheme.Space space;
    private final int row;
    private final Workers workers;
    private final Kronecker mass;
    private @Nullable TensorSolver solver;
    private double factoredStep;

    SplitDiffusion(PlaneScheme.Space space, int row, Workers workers) {
        this.space = space;
        this.row = row;
        this.workers = workers;
        mass = Kronecker.of(space, axis -> AxisMatrix.of(axis, axis.mass()), workers);
    }

    /** Changes the field's own row of some planes. The last plane is room for the work. */
    void apply(double step, double[][][] planes, double[][] work) {
        if (solver == null || step != factoredStep) {
            factoredStep = step;
            UnaryOperator<AxisSpace.Product> scaled =
                    part -> new AxisSpace.Product(part.testOrder(), part.trialOrder(), step * part.scale());
            Function<AxisSpace, Stream<AxisSpace.Product>> parts = axis -> Stream.concat(
                    axis.mass().stream(), axis.diffusion().stream().map(scaled));
            solver = new TensorSolver(space, axis -> parts.apply(axis).toList(), workers);
        }
        mass.multiply(planes[row], work);
        solver.solve(planes[row]);
    }
}
