package org.holistic.internal.time;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Equations for the Fourier modes of some rows: a matrix for each mode, and a remainder. A row's spectrum is the real and
 * imaginary amplitude of each mode.
 */
public interface Semilinear {
    /** The quantities that the rows hold. */
    List<? extends Symbol> quantities();

    default int rows() {
        return StateLayout.rows(quantities());
    }

    int modes();

    /** A new copy of one mode's matrix, in the real form that {@link Linearisation#matrix} gives. */
    DMatrixRMaj linearMatrix(int mode);

    /** Overwrites the spectra of the remainder; rows that have none may be left at zero. */
    void remainder(double time, double[] spectra, double[] result);
}
