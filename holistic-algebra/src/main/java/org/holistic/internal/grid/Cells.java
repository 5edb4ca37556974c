package org.holistic.internal.grid;

import java.util.Arrays;
import org.holistic.internal.symbolic.features.Interval;

/**
 * Consecutive cells along one axis, in which a rule will sample a function.
 *
 * @param edges rising; two equal ones stand for a single place, such as a wall
 * @param degree the highest of the polynomials against which the rule can integrate another of that degree
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Cells(double[] edges, int degree) {

    /** A jump this near to an edge, as a share of the cell, lies on that edge. */
    private static final double INSET = 1e-11;

    public static Cells at(double place) {
        return new Cells(new double[] {place, place}, 0);
    }

    int count() {
        return edges.length - 1;
    }

    /** The cell that a place lies in, or the nearest. */
    int locate(double place) {
        int found = Arrays.binarySearch(edges, place);
        return Math.max(0, Math.min(count() - 1, found >= 0 ? found : -found - 2));
    }

    Interval span(int cell) {
        return new Interval(edges[cell], edges[cell + 1]);
    }

    /** The inside of the cells from a first up to an end. */
    Interval inside(int first, int end) {
        return new Interval(
                edges[first] + INSET * span(first).width(),
                edges[end] - INSET * span(end - 1).width());
    }

    /** Overwrites the values with those of a cell's Legendre polynomials, scaled to a mean square of 1. */
    void legendre(int cell, double place, double[] values) {
        double s = (2 * place - edges[cell] - edges[cell + 1]) / (edges[cell + 1] - edges[cell]);
        double before = 0;
        double own = 1;
        for (int n = 0; n <= degree; n++) {
            values[n] = own * Math.sqrt(2 * n + 1);
            double next = ((2 * n + 1) * s * own - n * before) / (n + 1);
            before = own;
            own = next;
        }
    }
}
