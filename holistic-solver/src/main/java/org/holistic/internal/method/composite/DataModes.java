package org.holistic.internal.method.composite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Cells;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.FittedSurface;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.medium.cell.BlochBand;
import org.holistic.internal.medium.cell.UnitCell;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.Transforms;

/** The Fourier modes of the initial data on a torus, and the way from modes to the averages in its elements. */
final class DataModes {
    /** Modes that together hold less than this share of the data's square are left to the remainder. */
    private static final double NEGLIGIBLE = 1e-12;

    /**
     * A mode that is longer than two cells along both axes.
     *
     * @param index its place in the transform of the samples
     * @param data its coefficient in each quantity of the state, with the phase taken at the torus's corner
     * @param cellAverage the average of exp(i p x + i q y) over the cell at the origin
     */
    record Mode(int index, double p, double q, List<Complex> data, Complex cellAverage) {}

    final List<Mode> modes = new ArrayList<>();
    private final Domain elements;
    private final Domain samples;

    /** For each quantity, real and imaginary parts in turn. */
    private final List<double[]> spectra;

    DataModes(Problem problem, Domain samples, UnitCell cell) {
        this.samples = samples;
        elements = problem.domain();
        spectra = problem.pde().state().stream()
                .map(quantity -> spectrum(problem.start().surface(quantity)))
                .toList();
        double[] least = spectra.stream()
                .mapToDouble(spectrum -> Math.sqrt(NEGLIGIBLE
                        * Arrays.stream(spectrum).map(part -> part * part).sum()
                        / samples.elements()))
                .toArray();
        for (int index = 0; index < samples.elements(); index++) {
            int at = index;
            double p = wavenumber(samples.x(), index % samples.x().elements());
            double q = wavenumber(samples.y(), index / samples.x().elements());
            if (Math.max(Math.abs(p) * cell.width(), Math.abs(q) * cell.height()) < Math.PI * (1 - 1e-9)) {
                List<Complex> data = spectra.stream()
                        .map(spectrum -> new Complex(spectrum[2 * at], spectrum[2 * at + 1]))
                        .toList();
                if (IntStream.range(0, least.length).anyMatch(k -> data.get(k).norm() > least[k])) {
                    modes.add(new Mode(
                            index, p, q, data, average(p * cell.width()).multiply(average(q * cell.height()))));
                }
            }
        }
    }

    /** The transform of samples at the centres, with its phases moved to the corner. */
    private double[] spectrum(Surface data) {
        Grid x = samples.x();
        Grid y = samples.y();
        Surface surface = new FittedSurface(data, new Cells(x.edges(), 0), new Cells(y.edges(), 0));
        double[] values = new double[2 * samples.elements()];
        for (int k = 0; k < samples.elements(); k++) {
            values[2 * k] = surface.at(x.centre(k % x.elements()), y.centre(k / x.elements()))
                            .getReal()
                    / samples.elements();
        }
        Transforms.inPlace(values, y.elements(), x.elements(), true);
        for (int k = 0; k < samples.elements(); k++) {
            double phase =
                    -(wavenumber(x, k % x.elements()) * x.spacing() + wavenumber(y, k / x.elements()) * y.spacing())
                            / 2;
            Complex atCorner = new Complex(values[2 * k], values[2 * k + 1])
                    .multiply(new Complex(Math.cos(phase), Math.sin(phase)));
            values[2 * k] = atCorner.getReal();
            values[2 * k + 1] = atCorner.getImaginary();
        }
        return values;
    }

    private static int signed(Grid grid, int index) {
        return 2 * index > grid.elements() ? index - grid.elements() : index;
    }

    private static double wavenumber(Grid grid, int index) {
        return 2 * Math.PI * signed(grid, index) / grid.length();
    }

    static double sinc(double angle) {
        return angle == 0 ? 1 : Math.sin(angle) / angle;
    }

    /** The average of exp(i phase s) over s from 0 to 1. */
    private static Complex average(double phase) {
        return new Complex(Math.cos(phase / 2), Math.sin(phase / 2)).multiply(sinc(phase / 2));
    }

    /** The element averages of a sum of waves, given the average of each mode's wave over the cell at the origin. */
    double[] averages(IntFunction<Complex> inCell) {
        double[] folded = new double[2 * elements.elements()];
        for (int k = 0; k < modes.size(); k++) {
            fold(folded, modes.get(k).index, inCell.apply(k).divide(modes.get(k).cellAverage));
        }
        return synthesis(folded);
    }

    /** The element averages of that part of a quantity's data which the waves do not hold. */
    double[] remainder(int quantity, List<BlochBand.Wave> waves) {
        double[] spectrum = spectra.get(quantity);
        double[] folded = new double[2 * elements.elements()];
        for (int index = 0; index < samples.elements(); index++) {
            fold(folded, index, new Complex(spectrum[2 * index], spectrum[2 * index + 1]));
        }
        double[] rest = synthesis(folded);
        Lines.add(
                rest,
                -1,
                averages(k -> waves.get(k).share().multiply(modes.get(k).data.get(quantity))),
                0,
                rest.length);
        return rest;
    }

    /** Adds a mode's averages to the mode of the elements that it is an alias of. */
    private void fold(double[] folded, int index, Complex coefficient) {
        int i = signed(samples.x(), index % samples.x().elements());
        int j = signed(samples.y(), index / samples.x().elements());
        int columns = elements.x().elements();
        int rows = elements.y().elements();
        Complex term =
                coefficient.multiply(average(2 * Math.PI * i / columns)).multiply(average(2 * Math.PI * j / rows));
        int alias = Math.floorMod(j, rows) * columns + Math.floorMod(i, columns);
        folded[2 * alias] += term.getReal();
        folded[2 * alias + 1] += term.getImaginary();
    }

    private double[] synthesis(double[] folded) {
        Transforms.inPlace(folded, elements.y().elements(), elements.x().elements(), false);
        return IntStream.range(0, elements.elements())
                .mapToDouble(k -> folded[2 * k])
                .toArray();
    }
}
