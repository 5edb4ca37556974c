package org.holistic.internal.method.fourier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.Transforms;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Fourier series of real rows sampled at a grid's centres. A row's spectrum is the real and imaginary amplitude of
 * each mode below the zigzag, with phases measured from the first centre.
 */
final class Fourier {

    private final Grid grid;
    private final int points;
    private final DoubleFFT_1D fft;
    private final double[] packed;
    private final Map<List<Object>, Resampling> resamplings = new HashMap<>();

    /** What takes a spectrum to amplitudes on another grid: a complex factor for each mode, and that grid's transform. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Resampling(double[] factors, DoubleFFT_1D transform) {}

    Fourier(Grid grid) {
        this.grid = grid;
        points = grid.elements();
        fft = Transforms.of(points);
        packed = new double[points + 1];
    }

    /** A number of points, a power of two, that resolves the initial data to a few parts in a thousand. */
    static int pointsToResolve(Problem problem) {
        Grid check = problem.grid().evenly(Math.max(256, Math.min(problem.grid().elements(), 1 << 14)));
        double[] truth = problem.start().state(problem.pde(), check, Amplitude.AVERAGE);
        double size = Arrays.stream(truth).map(value -> value * value).sum();
        int points = 32;
        for (; points < check.elements(); points *= 2) {
            Fourier fourier = new Fourier(check.withElements(points));
            double[] coarse = problem.start().state(problem.pde(), fourier.grid, Amplitude.AVERAGE);
            double[] seen = fourier.amplitudes(fourier.transform(coarse, Amplitude.AVERAGE), check, Amplitude.AVERAGE);
            if (IntStream.range(0, seen.length)
                            .mapToDouble(k -> Math.pow(seen[k] - truth[k], 2))
                            .sum()
                    <= 1e-5 * size) {
                break;
            }
        }
        return points;
    }

    int modes() {
        return (points + 1) / 2;
    }

    /** The length of one row's spectrum. */
    int length() {
        return 2 * modes();
    }

    double wavenumber(int mode) {
        return 2 * Math.PI * mode / grid.length();
    }

    /** The spectra of all rows, from their amplitudes. */
    double[] transform(double[] rows, Amplitude amplitude) {
        double[] spectra = new double[rows.length / points * length()];
        for (int row = 0; row < rows.length / points; row++) {
            forward(rows, row, spectra, row);
        }
        for (int k = 0; k < spectra.length; k++) {
            spectra[k] /= response(k % length() / 2, grid.spacing(), amplitude);
        }
        return spectra;
    }

    /** Overwrites one row's spectrum. JTransforms keeps in slot 1 what would fall past the end of its array. */
    void forward(double[] values, int row, double[] spectra, int spectrumRow) {
        System.arraycopy(values, row * points, packed, 0, points);
        fft.realForward(packed);
        packed[points] = packed[1];
        packed[1] = 0;
        for (int k = 0; k < length(); k++) {
            spectra[spectrumRow * length() + k] = packed[k] / points;
        }
    }

    /** Overwrites one row's values with those of a spectrum times a complex factor for each mode. */
    void inverse(double[] spectra, int spectrumRow, double[] factors, double[] values, int row) {
        int start = spectrumRow * length();
        for (int k = 0; k < length(); k += 2) {
            packed[k] = points * (spectra[start + k] * factors[k] - spectra[start + k + 1] * factors[k + 1]);
            packed[k + 1] = points * (spectra[start + k] * factors[k + 1] + spectra[start + k + 1] * factors[k]);
        }
        packed[1] = points % 2 == 0 ? 0 : packed[points];
        fft.realInverse(packed, true);
        System.arraycopy(packed, 0, values, row * points, points);
    }

    /** The amplitudes of the series on any grid of the same interval. */
    double[] amplitudes(double[] spectra, Grid other, Amplitude amplitude) {
        return other.unequal() ? summed(spectra, other, amplitude) : transformed(spectra, other, amplitude);
    }

    double[] values(double[] spectra, double[] places) {
        return summed(spectra, Mesh.of(places), Amplitude.MIDPOINT);
    }

    /** The series on equal elements. Modes that alias there are summed. */
    private double[] transformed(double[] spectra, Grid other, Amplitude amplitude) {
        int count = other.elements();
        Resampling resampling =
                resamplings.computeIfAbsent(List.of(count, amplitude), key -> resampling(other, amplitude));
        double[] factors = resampling.factors;
        double[] values = new double[spectra.length / length() * count];
        for (int start = 0, first = 0; start < spectra.length; start += length(), first += count) {
            double[] bins = new double[2 * count];
            for (int k = 0; k < factors.length; k += 2) {
                bins[k % bins.length] += spectra[start + k] * factors[k] - spectra[start + k + 1] * factors[k + 1];
                bins[k % bins.length + 1] += spectra[start + k] * factors[k + 1] + spectra[start + k + 1] * factors[k];
            }
            resampling.transform.complexInverse(bins, false);
            for (int element = 0; element < count; element++) {
                values[first + element] = bins[2 * element];
            }
        }
        return values;
    }

    private Resampling resampling(Grid other, Amplitude amplitude) {
        double[] factors = new double[length()];
        for (int mode = 0; mode < modes(); mode++) {
            double angle = wavenumber(mode) * (other.spacing() - grid.spacing()) / 2;
            double scale = (mode == 0 ? 1 : 2) * response(mode, other.spacing(), amplitude);
            factors[2 * mode] = scale * Math.cos(angle);
            factors[2 * mode + 1] = scale * Math.sin(angle);
        }
        return new Resampling(factors, Transforms.of(other.elements()));
    }

    /** The series on unequal elements, mode by mode. */
    private double[] summed(double[] spectra, Mesh other, Amplitude amplitude) {
        int count = other.elements();
        double[] rows = new double[spectra.length / length() * count];
        for (int element = 0; element < count; element++) {
            for (int mode = 0; mode < modes(); mode++) {
                double angle = wavenumber(mode) * (other.centre(element) - grid.centre(0));
                double scale = (mode == 0 ? 1 : 2) * response(mode, other.width(element), amplitude);
                SinCos phase = FastMath.sinCos(angle);
                for (int at = 2 * mode, row = element; at < spectra.length; at += length(), row += count) {
                    rows[row] += scale * (spectra[at] * phase.cos() - spectra[at + 1] * phase.sin());
                }
            }
        }
        return rows;
    }

    /** The factor by which the amplitude in an element of some width scales a mode. */
    private double response(int mode, double width, Amplitude amplitude) {
        double angle = wavenumber(mode) * width / 2;
        return amplitude == Amplitude.MIDPOINT || mode == 0 ? 1 : Math.sin(angle) / angle;
    }
}
