package org.holistic.internal.analysis.stability;

import java.util.List;
import org.hipparchus.complex.Complex;

/** What something linear does to the Fourier mode exp(ikx). */
public interface ModeRates {
    /** The number of real quantities at each point. */
    int rows();

    /** The complex rates of the modes with wavenumbers k and -k. */
    List<Complex> rates(double k);

    /** The fastest growth at a wavenumber; negative where every mode decays. */
    default double growth(double k) {
        return rates(k).stream().mapToDouble(Complex::getReal).max().orElseThrow();
    }

    /** The highest angular frequency at a wavenumber. */
    default double frequency(double k) {
        return rates(k).stream().mapToDouble(Complex::getImaginary).max().orElseThrow();
    }

    /** The spectral radius at a wavenumber. */
    default double speed(double k) {
        return rates(k).stream().mapToDouble(Complex::norm).max().orElseThrow();
    }
}
