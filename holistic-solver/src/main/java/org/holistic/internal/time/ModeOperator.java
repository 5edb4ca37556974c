package org.holistic.internal.time;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.holistic.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A complex matrix for each Fourier mode, which mixes the rows of a spectrum. Each entry is an array over the modes, so
 * that arithmetic is vectorised. Parts that are zero in all modes are not stored, so rows that are not coupled, and
 * real entries, cost less.
 */
final class ModeOperator {
    private final int rows;
    private final int modes;

    /** By row and column: the real part, then the imaginary. */
    private final double[] @Nullable [] parts;

    /** Starts as zero. */
    ModeOperator(int rows, int modes) {
        this.rows = rows;
        this.modes = modes;
        parts = new double[2 * rows * rows][];
    }

    static ModeOperator linearPart(Semilinear system) {
        int rows = system.rows();
        ModeOperator linear = new ModeOperator(rows, system.modes());
        for (int mode = 0; mode < system.modes(); mode++) {
            DMatrixRMaj matrix = system.linearMatrix(mode);
            for (int k = 0; k < linear.parts.length; k++) {
                double value = matrix.get(2 * (k / 2 / rows) + k % 2, 2 * (k / 2 % rows));
                if (value != 0) {
                    linear.part(k)[mode] = value;
                }
            }
        }
        return linear;
    }

    private double[] part(int index) {
        double[] part = parts[index];
        if (part == null) {
            part = new double[modes];
            parts[index] = part;
        }
        return part;
    }

    /** A copy of some consecutive modes. */
    ModeOperator slice(int first, int count) {
        ModeOperator slice = new ModeOperator(rows, count);
        for (int k = 0; k < parts.length; k++) {
            double[] part = parts[k];
            slice.parts[k] = part == null ? null : Arrays.copyOfRange(part, first, first + count);
        }
        return slice;
    }

    /** Overwrites the modes from the first on. */
    void setSlice(int first, ModeOperator slice) {
        for (int k = 0; k < parts.length; k++) {
            double[] part = slice.parts[k];
            if (part != null) {
                System.arraycopy(part, 0, part(k), first, part.length);
            }
        }
    }

    /** A bound on the norm of every mode's matrix. */
    double normBound() {
        double sum = 0;
        for (double[] part : parts) {
            sum += part == null ? 0 : Vectors.largest(part, 0, modes);
        }
        return sum;
    }

    ModeOperator times(double scale) {
        return new ModeOperator(rows, modes).add(scale, this);
    }

    ModeOperator times(ModeOperator right) {
        ModeOperator product = new ModeOperator(rows, modes);
        for (int k = 0; k < parts.length; k++) {
            double[] own = parts[k];
            for (int j = 0; own != null && j < 2 * rows; j++) {
                double[] other = right.parts[2 * rows * (k / 2 % rows) + j];
                if (other != null) {
                    double sign = k % 2 == 1 && j % 2 == 1 ? -1 : 1;
                    addProduct(sign, own, other, product.part(2 * (k / 2 / rows * rows + j / 2) + (k + j) % 2));
                }
            }
        }
        return product;
    }

    private static void addProduct(double sign, double[] a, double[] b, double[] sum) {
        for (int mode = 0; mode < sum.length; mode++) {
            sum[mode] += sign * a[mode] * b[mode];
        }
    }

    /** Changes this operator, and returns it. */
    ModeOperator add(double scale, ModeOperator other) {
        for (int k = 0; k < parts.length; k++) {
            double[] added = other.parts[k];
            if (added != null) {
                Vectors.addScaled(part(k), scale, added, part(k));
            }
        }
        return this;
    }

    /** Changes this operator, and returns it. */
    ModeOperator addIdentity(double scale) {
        for (int row = 0; row < rows; row++) {
            double[] diagonal = part(2 * (row * rows + row));
            for (int mode = 0; mode < modes; mode++) {
                diagonal[mode] += scale;
            }
        }
        return this;
    }

    /** Adds the operator's action on the spectra to the result. */
    void addTo(double[] result, double[] spectra) {
        for (int k = 0; k < rows * rows; k++) {
            double[] re = parts[2 * k];
            double[] im = parts[2 * k + 1];
            int to = 2 * modes * (k / rows);
            int from = 2 * modes * (k % rows);
            if (re != null) {
                addReal(re, spectra, from, result, to);
            }
            if (im != null) {
                addImaginary(im, spectra, from, result, to);
            }
        }
    }

    private static void addReal(double[] factors, double[] spectra, int from, double[] result, int to) {
        for (int mode = 0; mode < factors.length; mode++) {
            result[to + 2 * mode] += factors[mode] * spectra[from + 2 * mode];
            result[to + 2 * mode + 1] += factors[mode] * spectra[from + 2 * mode + 1];
        }
    }

    private static void addImaginary(double[] factors, double[] spectra, int from, double[] result, int to) {
        for (int mode = 0; mode < factors.length; mode++) {
            result[to + 2 * mode] -= factors[mode] * spectra[from + 2 * mode + 1];
            result[to + 2 * mode + 1] += factors[mode] * spectra[from + 2 * mode];
        }
    }
}
