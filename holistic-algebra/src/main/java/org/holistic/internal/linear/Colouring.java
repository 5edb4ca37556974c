package org.holistic.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Shape;

/**
 * Finds the derivatives of forces that each read only nearby points, by central differences. Points further apart than a
 * stencil is wide have one colour, and are perturbed together, after Curtis, Powell and Reid (1974).
 *
 * @param radius how many points away, along any axis, the furthest value lies that affects a force
 */
public record Colouring(int rows, Shape shape, int radius) {
    private static final double RELATIVE_PERTURBATION = 1e-4;

    /** Receives the derivatives of all forces by one row's values at some points. The array is only lent. */
    public interface Visitor {
        void visit(int row, int[] points, double[] slopes);
    }

    public int size() {
        return rows * shape.size();
    }

    /** The number of points along an axis that one point affects. They are counted around a ring, even between walls. */
    public int span(int axis) {
        return Math.min(shape.count(axis), 2 * radius + 1);
    }

    /** About how many times {@link #differentiate} takes the forces. */
    public int evaluations() {
        return IntStream.range(0, shape.dimensions()).map(this::span).reduce(2 * rows, (a, b) -> a * b);
    }

    /** Each row is perturbed by a small share of the size that is given for it. */
    public void differentiate(Forces system, double time, double[] state, double[] sizes, Visitor visitor) {
        double[] moved = state.clone();
        double[] above = new double[state.length];
        double[] below = new double[state.length];
        List<int[]> colours = colours();
        for (int row = 0; row < rows; row++) {
            int first = row * shape.size();
            double delta = RELATIVE_PERTURBATION * (sizes[row] > 1e-290 ? sizes[row] : 1);
            for (int[] points : colours) {
                move(state, first, points, delta, moved);
                system.forces(time, moved, above);
                move(state, first, points, -delta, moved);
                system.forces(time, moved, below);
                move(state, first, points, 0, moved);
                for (int k = 0; k < above.length; k++) {
                    above[k] = (above[k] - below[k]) / (2 * delta);
                }
                visitor.visit(row, points, above);
            }
        }
    }

    private static void move(double[] state, int first, int[] points, double delta, double[] moved) {
        for (int point : points) {
            moved[first + point] = state[first + point] + delta;
        }
    }

    /** Each axis is cut into runs no shorter than the span, and the k-th points of all runs have one colour. */
    private List<int[]> colours() {
        List<int[]> colours = List.of(new int[] {0});
        for (int axis = 0; axis < shape.dimensions(); axis++) {
            long count = shape.count(axis);
            int runs = (int) (count / span(axis));
            List<int[]> more = new ArrayList<>();
            for (int k = 0; k < (count + runs - 1) / runs; k++) {
                int offset = k;
                int[] positions = IntStream.range(0, runs)
                        .filter(run -> run * count / runs + offset < (run + 1) * count / runs)
                        .map(run -> (int) (run * count / runs) + offset)
                        .toArray();
                for (int[] points : colours) {
                    more.add(product(points, positions, shape.stride(axis)));
                }
            }
            colours = more;
        }
        return colours;
    }

    /** The points whose forces one point may affect. */
    public int[] affectedBy(int point) {
        int[] points = {0};
        for (int axis = 0; axis < shape.dimensions(); axis++) {
            int first = shape.position(point, axis) - span(axis) / 2;
            int count = shape.count(axis);
            int[] positions = new int[span(axis)];
            Arrays.setAll(positions, k -> Math.floorMod(first + k, count));
            points = product(points, positions, shape.stride(axis));
        }
        return points;
    }

    /** Some points of the earlier axes, at each of some positions along the next. */
    private static int[] product(int[] points, int[] positions, int stride) {
        int[] all = new int[points.length * positions.length];
        Arrays.setAll(all, k -> points[k % points.length] + stride * positions[k / points.length]);
        return all;
    }
}
