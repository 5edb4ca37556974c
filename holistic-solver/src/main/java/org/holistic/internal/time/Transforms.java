package org.holistic.internal.time;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.DoubleFFT_2D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Makes Fourier transforms that stay on their caller's thread. */
public final class Transforms {
    static {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private Transforms() {}

    public static DoubleFFT_1D of(int points) {
        return new DoubleFFT_1D(points);
    }

    /** Overwrites rows of complex values with their sums against exp(-i k.x), or if not forward against exp(i k.x). */
    public static void inPlace(double[] values, int rows, int columns, boolean forward) {
        // The library's transform of a plane refuses a single row or column.
        if (rows == 1 || columns == 1) {
            if (forward) {
                of(rows * columns).complexForward(values);
            } else {
                of(rows * columns).complexInverse(values, false);
            }
        } else if (forward) {
            new DoubleFFT_2D(rows, columns).complexForward(values);
        } else {
            new DoubleFFT_2D(rows, columns).complexInverse(values, false);
        }
    }
}
