package org.holistic.internal.time;

import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;

/** The size of each row of a state, against which errors are judged. */
final class RowSizes {
    /** A row far smaller than the others is judged as if it were this share of them. */
    private static final double SMALLEST_SHARE = 1e-3;

    private final int points;
    private final double[] sizes;

    RowSizes(OdeSystem system) {
        points = system.points();
        sizes = new double[system.rows()];
    }

    /**
     * Takes the sizes of a state, and says whether they are finite.
     *
     * @param growth how many times its present size the whole state is taken to reach
     */
    boolean measure(double[] state, double growth) {
        double overall = 0;
        for (int row = 0; row < sizes.length; row++) {
            sizes[row] = Vectors.largest(state, row * points, (row + 1) * points);
            overall = Math.max(overall, sizes[row]);
        }
        for (int row = 0; row < sizes.length; row++) {
            sizes[row] = Math.max(sizes[row], SMALLEST_SHARE * (overall * growth));
        }
        return Double.isFinite(overall);
    }

    /** The largest error of any row, in tolerances of that row's size. */
    double inTolerances(double[] error, double tolerance) {
        double worst = 0;
        for (int row = 0; row < sizes.length; row++) {
            double largest = Vectors.largest(error, row * points, (row + 1) * points);
            worst = Math.max(worst, largest / (tolerance * sizes[row] + 1e-290));
        }
        return worst;
    }

    /** The sizes of a state's rows. The array is only lent. */
    double[] of(double[] state) {
        measure(state, 1);
        return sizes;
    }
}
