package org.holistic.internal.kernel.line;

import static org.holistic.internal.kernel.jit.Platform.multiplyAdd;

/** The exponential of many values at once, to about one unit in the last place. {@link Math#exp} takes several times as long. */
final class Exponentials {
    private static final double LOG2_E = 1 / Math.log(2);

    /** log 2 in two parts, of which the first has so few bits that its multiples are exact (Cody and Waite, 1980). */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Beyond this the power of two might not be a normal number. */
    private static final double LARGEST = 700;

    private Exponentials() {}

    /** Overwrites a range of values with their exponentials, and the same range of the work array. */
    static void apply(double[] values, double[] work, int from, int to) {
        // exp x = 2^n exp r, where r = x - n log 2 is at most 0.35 in size.
        for (int k = from; k < to; k++) {
            double n = Math.rint(values[k] * LOG2_E);
            work[k] = multiplyAdd(n, -LN2_LOW, multiplyAdd(n, -LN2_HIGH, values[k]));
        }
        series(work, from, to);
        for (int k = from; k < to; k++) {
            double x = values[k];
            values[k] = Math.abs(x) < LARGEST
                    ? work[k] * Double.longBitsToDouble(((long) Math.rint(x * LOG2_E) + Double.MAX_EXPONENT) << 52)
                    : Math.exp(x);
        }
    }

    /** Taylor's series to the 13th power. */
    private static void series(double[] values, int from, int to) {
        for (int k = from; k < to; k++) {
            double r = values[k];
            double sum = multiplyAdd(multiplyAdd(1.0 / 6227020800L, r, 1.0 / 479001600), r, 1.0 / 39916800);
            sum = multiplyAdd(multiplyAdd(multiplyAdd(sum, r, 1.0 / 3628800), r, 1.0 / 362880), r, 1.0 / 40320);
            sum = multiplyAdd(multiplyAdd(multiplyAdd(sum, r, 1.0 / 5040), r, 1.0 / 720), r, 1.0 / 120);
            sum = multiplyAdd(multiplyAdd(multiplyAdd(sum, r, 1.0 / 24), r, 1.0 / 6), r, 0.5);
            values[k] = multiplyAdd(multiplyAdd(sum, r, 1), r, 1);
        }
    }
}
