package org.holistic.internal.method.fourier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.time.PeriodicTransform;
import org.holistic.internal.time.Transforms;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Fourier series of values along one periodic axis. A spectrum is the real and imaginary amplitude of each mode below the
 * zigzag, with phases measured from the first centre.
 */
final class Fourier {
    private final Grid grid;
    private final PeriodicTransform transform;
    private final Map<List<Object>, Resampling> resamplings = new HashMap<>();

    /** What takes a spectrum to amplitudes on another grid: a complex factor for each mode, and that grid's transform. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Resampling(double[] factors, DoubleFFT_1D transform) {}

    Fourier(Grid grid) {
        this.grid = grid;
        transform = new PeriodicTransform(1, grid.elements(), 1, 1);
    }

    private int modes() {
        return (grid.elements() + 1) / 2;
    }

    private double wavenumber(int mode) {
        return 2 * Math.PI * mode / grid.length();
    }

    double[] spectrum(double[] amplitudes, Amplitude kind) {
        double[] sums = new double[2 * transform.modes()];
        transform.forward(amplitudes, sums);
        double[] spectrum = new double[2 * modes()];
        Arrays.setAll(spectrum, k -> sums[k] / grid.elements() / response(k / 2, grid.spacing(), kind));
        return spectrum;
    }

    /** The amplitudes of a series on any grid of the same interval. On equal elements, modes that alias there are summed. */
    double[] amplitudes(double[] spectrum, Grid other, Amplitude amplitude) {
        if (other.unequal()) {
            return summed(spectrum, other, amplitude);
        }
        Resampling resampling =
                resamplings.computeIfAbsent(List.of(other.elements(), amplitude), key -> resampling(other, amplitude));
        double[] factors = resampling.factors;
        double[] bins = new double[2 * other.elements()];
        for (int k = 0; k < factors.length; k += 2) {
            bins[k % bins.length] += spectrum[k] * factors[k] - spectrum[k + 1] * factors[k + 1];
            bins[k % bins.length + 1] += spectrum[k] * factors[k + 1] + spectrum[k + 1] * factors[k];
        }
        resampling.transform.complexInverse(bins, false);
        double[] values = new double[other.elements()];
        Arrays.setAll(values, element -> bins[2 * element]);
        return values;
    }

    double[] values(double[] spectrum, double[] places) {
        return summed(spectrum, Mesh.of(places), Amplitude.MIDPOINT);
    }

    private Resampling resampling(Grid other, Amplitude amplitude) {
        double[] factors = new double[2 * modes()];
        for (int mode = 0; mode < modes(); mode++) {
            double angle = wavenumber(mode) * (other.spacing() - grid.spacing()) / 2;
            double scale = (mode == 0 ? 1 : 2) * response(mode, other.spacing(), amplitude);
            factors[2 * mode] = scale * Math.cos(angle);
            factors[2 * mode + 1] = scale * Math.sin(angle);
        }
        return new Resampling(factors, Transforms.of(other.elements()));
    }

    /** The series on any elements, mode by mode. */
    private double[] summed(double[] spectrum, Mesh other, Amplitude amplitude) {
        double[] values = new double[other.elements()];
        for (int element = 0; element < values.length; element++) {
            for (int mode = 0; mode < modes(); mode++) {
                SinCos phase = FastMath.sinCos(wavenumber(mode) * (other.centre(element) - grid.centre(0)));
                values[element] += (mode == 0 ? 1 : 2)
                        * response(mode, other.width(element), amplitude)
                        * (spectrum[2 * mode] * phase.cos() - spectrum[2 * mode + 1] * phase.sin());
            }
        }
        return values;
    }

    /** The factor by which the amplitude in an element of some width scales a mode. */
    private double response(int mode, double width, Amplitude amplitude) {
        double angle = wavenumber(mode) * width / 2;
        return amplitude == Amplitude.MIDPOINT || mode == 0 ? 1 : Math.sin(angle) / angle;
    }
}
