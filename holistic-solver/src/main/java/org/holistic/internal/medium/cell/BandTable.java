package org.holistic.internal.medium.cell;

import org.hipparchus.complex.Complex;

/** A Bloch band, interpolated over a box of wavenumbers by polynomials through six by six of its values. */
public final class BandTable {
    private static final int STENCIL = 6;

    private final double stepP;
    private final double stepQ;
    private final int half;
    private final BlochBand.Wave[][] waves;

    /** The box reaches from minus to plus each limit, in twice so many steps. */
    public BandTable(BlochBand band, double mostP, double mostQ, int half) {
        this.half = half;
        stepP = mostP / half;
        stepQ = mostQ / half;
        int side = 2 * half + 1;
        waves = new BlochBand.Wave[side][side];
        for (int k = 0; k <= side * side / 2; k++) {
            int j = k / side;
            int i = k % side;
            BlochBand.Wave wave = band.at((i - half) * stepP, (j - half) * stepQ);
            waves[j][i] = wave;
            // The opposite wave is the complex conjugate.
            waves[2 * half - j][2 * half - i] =
                    new BlochBand.Wave(wave.eigenvalue(), wave.share().conjugate());
        }
    }

    public BlochBand.Wave at(double p, double q) {
        double[] alongP = new double[STENCIL];
        double[] alongQ = new double[STENCIL];
        int firstP = weights(p == 0 ? half : half + p / stepP, alongP);
        int firstQ = weights(q == 0 ? half : half + q / stepQ, alongQ);
        double eigenvalue = 0;
        double real = 0;
        double imaginary = 0;
        for (int j = 0; j < STENCIL; j++) {
            for (int i = 0; i < STENCIL; i++) {
                BlochBand.Wave wave = waves[firstQ + j][firstP + i];
                double weight = alongP[i] * alongQ[j];
                eigenvalue += weight * wave.eigenvalue();
                real += weight * wave.share().getReal();
                imaginary += weight * wave.share().getImaginary();
            }
        }
        return new BlochBand.Wave(Math.max(0, eigenvalue), new Complex(real, imaginary));
    }

    /** Fills in Lagrange's weights for a place among the nodes, and gives the first node that they belong to. */
    private int weights(double place, double[] weights) {
        int first = Math.max(0, Math.min(waves.length - STENCIL, (int) place - STENCIL / 2 + 1));
        for (int k = 0; k < STENCIL; k++) {
            weights[k] = 1;
            for (int other = 0; other < STENCIL; other++) {
                weights[k] *= other == k ? 1 : (place - first - other) / (k - other);
            }
        }
        return first;
    }
}
