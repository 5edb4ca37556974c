package org.holistic.internal.scheme.difference;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Lagrange;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.symbolic.pde.Side;

/**
 * A field known by its values at the edges of the elements, and within an element by the polynomial through the nearest of
 * them. Beyond a wall the values are mirror images: odd about the wall's own value at the chosen sides, and otherwise even.
 *
 * @param reach how many edges on each side the polynomial passes through; more than one only on equal elements
 */
record EdgeValues(Grid grid, int reach, Set<Side> oddSides) implements Basis {
    @Override
    public int size() {
        return grid.elements() + (grid.periodic() ? 0 : 1);
    }

    @Override
    public int width() {
        return 2 * reach;
    }

    @Override
    public int first(int element) {
        return grid.periodic() ? element + 1 - reach : Math.max(0, Math.min(size() - width(), element + 1 - reach));
    }

    @Override
    public void values(int element, double place, int derivative, double[] values) {
        double[] weights = new double[width()];
        Lagrange.weights(
                IntStream.rangeClosed(1 - reach, reach).asDoubleStream().toArray(), place, derivative, weights);
        Arrays.fill(values, 0);
        int first = first(element);
        for (int k = 0; k < weights.length; k++) {
            int edge = element + 1 - reach + k;
            double weight = weights[k] / FastMath.pow(grid.width(element), derivative);
            if (grid.periodic() || (edge >= 0 && edge < size())) {
                values[edge - first] += weight;
            } else {
                int wall = edge < 0 ? 0 : size() - 1;
                boolean odd = oddSides.contains(edge < 0 ? Side.LEFT : Side.RIGHT);
                values[2 * wall - edge - first] += odd ? -weight : weight;
                values[wall - first] += odd ? 2 * weight : 0;
            }
        }
    }
}
