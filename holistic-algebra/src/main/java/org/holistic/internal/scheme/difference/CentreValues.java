package org.holistic.internal.scheme.difference;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Lagrange;
import org.holistic.internal.scheme.Basis;

/**
 * A field known by its values at the centres of the elements and on the walls, and within an element by the polynomial
 * through the nearest of them.
 *
 * @param radius how many neighbours on each side the polynomial passes through
 * @param nearWall how many values it passes through where a wall leaves no room for so many on one side
 */
record CentreValues(Grid grid, int radius, int nearWall) implements Basis {
    @Override
    public int size() {
        return grid.elements() + (grid.periodic() ? 0 : 2);
    }

    @Override
    public int width() {
        return Math.max(2 * radius + 1, grid.periodic() ? 0 : nearWall);
    }

    @Override
    public int first(int element) {
        return first(element, width());
    }

    private int first(int element, int count) {
        return grid.periodic() ? element - count / 2 : Math.max(0, Math.min(size() - count, element + 1 - count / 2));
    }

    private double place(int node) {
        if (grid.periodic()) {
            return grid.centre(Math.floorMod(node, size())) + Math.floorDiv(node, size()) * grid.length();
        }
        return node == 0 ? grid.from() : node == size() - 1 ? grid.to() : grid.centre(node - 1);
    }

    @Override
    public void values(int element, double place, int derivative, double[] values) {
        int room = grid.periodic() ? radius : Math.min(element, grid.elements() - 1 - element);
        int count = room >= radius ? 2 * radius + 1 : Math.max(2 * room + 1, nearWall);
        int first = first(element, count);
        double width = grid.width(element);
        double[] weights = new double[count];
        double[] nodes = new double[count];
        Arrays.setAll(nodes, k -> (place(first + k) - grid.edge(element)) / width);
        Lagrange.weights(nodes, place, derivative, weights);
        Arrays.fill(values, 0);
        for (int k = 0; k < count; k++) {
            values[first - first(element) + k] = weights[k] / FastMath.pow(width, derivative);
        }
    }
}
