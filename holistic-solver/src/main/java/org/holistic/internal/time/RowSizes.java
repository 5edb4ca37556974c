package org.holistic.internal.time;

import java.util.stream.IntStream;
import org.holistic.internal.linear.Vectors;

/** The size of each row of a state, by which the differences of a Jacobian are scaled. */
final class RowSizes {

    /** A row far smaller than the others is taken to be this share of them. */
    private static final double SMALLEST_SHARE = 1e-3;

    private RowSizes() {}

    static double[] of(double[] state, int rows) {
        int points = state.length / rows;
        double least = SMALLEST_SHARE * Vectors.largest(state);
        return IntStream.range(0, rows)
                .mapToDouble(row -> Math.max(least, Vectors.largest(state, row * points, (row + 1) * points)))
                .toArray();
    }
}
