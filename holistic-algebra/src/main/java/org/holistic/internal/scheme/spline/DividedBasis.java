package org.holistic.internal.scheme.spline;

import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Basis;

/** A basis divided by a function of x, for a field that jumps with a medium while its product with that function does not. */
public record DividedBasis(Basis continuous, Grid grid, DoubleUnaryOperator divisor) implements Basis {
    @Override
    public int size() {
        return continuous.size();
    }

    @Override
    public int width() {
        return continuous.width();
    }

    @Override
    public int first(int element) {
        return continuous.first(element);
    }

    /** A derivative leaves out the divisor's own, which is exact in layers. */
    @Override
    public void values(int element, double place, int derivative, double[] values) {
        continuous.values(element, place, derivative, values);
        double scale = 1
                / divisor.applyAsDouble(
                        grid.edge(element) + Math.max(1e-10, Math.min(1 - 1e-10, place)) * grid.width(element));
        for (int k = 0; k < width(); k++) {
            values[k] *= scale;
        }
    }
}
