package org.holistic.internal.medium.cell;

import java.util.Arrays;
import org.holistic.internal.time.Transforms;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Inverts the operator of a uniform cell, up to a constant factor: by Fourier transform along x, and for each wave by
 * two periodic recurrences along y (Hockney, 1965). A small multiple of the identity makes the operator regular.
 */
final class UniformSolver {
    private final int columns;
    private final int rows;
    private final DoubleFFT_1D transform;

    /** Along y, a wave's operator is (1 - ratio S)(1 - ratio / S) / scale, where S shifts by one row. */
    private final double[] ratio;

    private final double[] scale;

    /** 1 / (1 - ratio^rows), the sum over all the turns around the period. */
    private final double[] turns;

    private final double[] carry;

    UniformSolver(BilinearElements elements) {
        columns = elements.pixels.columns;
        rows = elements.pixels.rows;
        transform = Transforms.of(columns);
        ratio = new double[columns];
        scale = new double[columns];
        turns = new double[columns];
        carry = new double[columns];
        double aspect = Math.pow(elements.spacing[1] / elements.spacing[0], 2);
        double shift = Math.min(1.0 / rows / rows, aspect / columns / columns);
        for (int k = 0; k < columns; k++) {
            // The transform packs the highest wave into its second place.
            int wave = k == 1 ? columns / 2 : k / 2;
            double sine = Math.pow(Math.sin(Math.PI * wave / columns), 2);
            double alongX = 4 * sine * aspect + shift;
            double alongY = 1 - 2 * sine / 3;
            double diagonal = 2 * alongY + 2 * alongX / 3;
            double beside = alongY - alongX / 6;
            ratio[k] = 2 * beside / (diagonal + Math.sqrt(alongX * (diagonal + 2 * beside)));
            scale[k] = (1 + ratio[k] * ratio[k]) / diagonal;
            turns[k] = 1 / (1 - Math.pow(ratio[k], rows));
        }
    }

    void solve(double[] load, double[] out) {
        for (int row = 0; row < out.length; row += columns) {
            System.arraycopy(load, row, out, row, columns);
            transform.realForward(out, row);
            for (int k = 0; k < columns; k++) {
                out[row + k] *= scale[k];
            }
        }
        sweep(out, 0, columns);
        sweep(out, out.length - columns, -columns);
        for (int row = 0; row < out.length; row += columns) {
            transform.realInverse(out, row, true);
        }
    }

    /** Solves f_j - ratio f_(j-1) = g_j in place. A first turn finds the value that enters from the last row. */
    private void sweep(double[] field, int first, int step) {
        Arrays.fill(carry, 0);
        for (int j = 0; j < rows; j++) {
            int row = first + j * step;
            for (int k = 0; k < columns; k++) {
                carry[k] = field[row + k] + ratio[k] * carry[k];
            }
        }
        Arrays.setAll(carry, k -> carry[k] * turns[k]);
        for (int j = 0; j < rows; j++) {
            int row = first + j * step;
            for (int k = 0; k < columns; k++) {
                carry[k] = field[row + k] + ratio[k] * carry[k];
            }
            System.arraycopy(carry, 0, field, row, columns);
        }
    }
}
