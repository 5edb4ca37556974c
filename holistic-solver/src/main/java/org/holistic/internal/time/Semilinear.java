package org.holistic.internal.time;

import org.ejml.data.DMatrixRMaj;
import org.holistic.internal.analysis.stability.Linearisation;

/**
 * Equations for the Fourier modes of some rows: a matrix for each mode, and a remainder. A row's spectrum is the real and
 * imaginary amplitude of each mode.
 */
public interface Semilinear {
    int rows();

    int modes();

    /** A new copy of one mode's matrix, in the real form that {@link Linearisation#matrix} gives. */
    DMatrixRMaj linearMatrix(int mode);

    /** Overwrites the spectra of the remainder; rows that have none may be left at zero. */
    void remainder(double time, double[] spectra, double[] result);
}
