package org.holistic.internal.time;

import java.util.stream.IntStream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;

/**
 * The size of each row of a state, against which the error of a step is judged. That of a real field is half its range,
 * so that an offset changes no step. A complex field has no offset, and counts from zero.
 */
final class ErrorScale {

    /** A row that has levelled out, or is far smaller than the others, is judged as if it were this share of them. */
    private static final double SMALLEST_SHARE = 1e-3;

    /** No step can keep its error much below this share of the values themselves. */
    private static final double ROUND_OFF = 1e-14;

    private final OdeSystem system;
    private final boolean[] real;
    private final double[] lows;
    private final double[] highs;
    private final double[] firstLows;
    private final double[] firstHighs;
    private final double[] sizes;
    private final boolean startsLevel;

    ErrorScale(OdeSystem system, double[] start) {
        this.system = system;
        real = new boolean[system.rows()];
        system.quantities()
                .forEach(own -> real[StateLayout.firstRow(system.quantities(), own)] = StateLayout.rows(own) == 1);
        lows = new double[real.length];
        highs = new double[real.length];
        sizes = new double[real.length];
        findRanges(system.withWallValues(0, start));
        firstLows = lows.clone();
        firstHighs = highs.clone();
        startsLevel = IntStream.range(0, real.length)
                .allMatch(row -> highs[row] - lows[row] <= 1000 * ROUND_OFF * magnitude(row));
    }

    private void findRanges(double[] values) {
        int points = values.length / real.length;
        for (int row = 0; row < real.length; row++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int k = row * points; k < (row + 1) * points; k++) {
                low = Math.min(low, values[k]);
                high = Math.max(high, values[k]);
            }
            highs[row] = real[row] ? high : Math.max(-low, high);
            lows[row] = real[row] ? low : -highs[row];
        }
    }

    private double magnitude(int row) {
        return Math.max(-lows[row], highs[row]);
    }

    /** Whether every row is level at the start, so that the state has no size of its own. */
    boolean startsLevel() {
        return startsLevel;
    }

    /**
     * Takes the sizes of a state, and gives the largest, which is not finite if the state is not.
     *
     * @param growth how many times its present size the state is taken to reach
     */
    double measure(double time, double[] state, double growth) {
        findRanges(system.withWallValues(time, state));
        double overall = 0;
        for (int row = 0; row < sizes.length; row++) {
            double reach = Math.max(highs[row], firstHighs[row]) - Math.min(lows[row], firstLows[row]);
            // What decays to zero is followed all the way down.
            sizes[row] = Math.max((highs[row] - lows[row]) / 2, Math.min(magnitude(row), SMALLEST_SHARE * reach));
            overall = Math.max(overall, sizes[row]);
        }
        for (int row = 0; row < sizes.length; row++) {
            sizes[row] = growth * Math.max(sizes[row], SMALLEST_SHARE * overall);
        }
        return overall;
    }

    /** The largest error of any row, as a multiple of what a tolerance allows. */
    double inTolerances(double[] error, double tolerance) {
        return inTolerances(error, tolerance, 0);
    }

    /** The same for the corrections of an iteration, in which what may be round-off does not count. */
    double beyondRoundOff(double[] correction, double tolerance) {
        return inTolerances(correction, tolerance, 10 * Math.min(ROUND_OFF, tolerance));
    }

    private double inTolerances(double[] error, double tolerance, double ignored) {
        int points = error.length / sizes.length;
        double worst = 0;
        for (int row = 0; row < sizes.length; row++) {
            double allowed = Math.max(tolerance * sizes[row], Math.min(tolerance, ROUND_OFF) * magnitude(row));
            double largest = Vectors.largest(error, row * points, (row + 1) * points) - ignored * magnitude(row);
            worst = Math.max(worst, largest / (allowed + 1e-290));
        }
        return worst;
    }
}
