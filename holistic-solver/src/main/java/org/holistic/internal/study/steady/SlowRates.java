package org.holistic.internal.study.steady;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/**
 * The slow time scales about a state, by which shifts are chosen whatever the units.
 *
 * @param typical the size of the first eigenvalue from zero that symmetries and conserved quantities cannot explain
 * @param slowest the size of the smallest eigenvalue that is not about zero
 * @param singular whether some eigenvalue is about zero
 */
record SlowRates(double typical, double slowest, boolean singular) {
    private static final double ABOUT_ZERO = 1e-3;
    private static final int MOST_SHIFTS = 12;

    /** Lowers a shift from a guess until it lies among the slow eigenvalues. */
    static SlowRates of(Pencil pencil, double guess) {
        int rows = pencil.system().rows();
        double least = 1e-15 * pencil.fastestRate();
        SlowRates rates = new SlowRates(guess, guess, true);
        for (int k = 0; k < MOST_SHIFTS; k++) {
            double shift = 0.3 * rates.typical;
            double[] sizes = ShiftInvert.near(pencil, shift, 40 + 8 * rows, 1).stream()
                    .mapToDouble(Complex::norm)
                    .sorted()
                    .toArray();
            double typical = sizes.length == 0 ? 0 : sizes[Math.min(sizes.length - 1, 2 * rows + 1)];
            if (typical < Math.max(least, 1e-12 * shift)) {
                break;
            }
            double zero = ABOUT_ZERO * typical;
            rates = new SlowRates(
                    typical,
                    Arrays.stream(sizes).filter(size -> size > zero).min().orElse(typical),
                    sizes[0] <= zero);
            if (typical > shift) {
                break;
            }
        }
        return rates;
    }
}
