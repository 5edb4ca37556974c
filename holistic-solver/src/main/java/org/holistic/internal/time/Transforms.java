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

    public static DoubleFFT_2D of(int rows, int columns) {
        return new DoubleFFT_2D(rows, columns);
    }
}
