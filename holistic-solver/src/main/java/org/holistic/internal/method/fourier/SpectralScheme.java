package org.holistic.internal.method.fourier;

import java.util.List;
import java.util.function.BiFunction;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.PlainSystem;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.time.PeriodicTransform;

/** Fourier collocation as code. Its state is each row's spectrum. */
final class SpectralScheme implements CompiledScheme {
    private final Pde pde;
    private final Domain domain;
    private final SpectralSystem modes;
    private final List<Fourier> axes;
    private final PeriodicTransform transform;

    SpectralScheme(Problem problem, Domain domain) {
        pde = problem.pde();
        this.domain = domain;
        modes = new SpectralSystem(problem, domain);
        axes = domain.axes().stream().map(Fourier::new).toList();
        transform = new PeriodicTransform(
                modes.rows(), domain.shape().count(0), domain.shape().count(1), 1);
    }

    SpectralSystem modes() {
        return modes;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    /** The remainder links every mode to every other. */
    @Override
    public OdeSystem system() {
        return new PlainSystem(
                pde.state(), Shape.line(2 * modes.modes()), modes.modes(), modes.operations(), modes::rates);
    }

    /** The series that has the data's averages, which carry the right mass even across a jump, where samples do not. */
    @Override
    public double[] project(Start data) {
        double[] centres = resampled(
                data.on(domain).measure(pde.state(), Amplitude.AVERAGE),
                Amplitude.AVERAGE,
                domain.shape(),
                (axis, spectrum) ->
                        axes.get(axis).amplitudes(spectrum, domain.axes().get(axis), Amplitude.MIDPOINT));
        double[] spectra = new double[2 * modes.rows() * modes.modes()];
        transform.forward(centres, spectra);
        return spectra;
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        return resampled(
                atCentres(state),
                Amplitude.MIDPOINT,
                on.shape(),
                (axis, spectrum) ->
                        axes.get(axis).amplitudes(spectrum, on.axes().get(axis), amplitude));
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return resampled(
                atCentres(state),
                Amplitude.MIDPOINT,
                points.shape(),
                (axis, spectrum) ->
                        axes.get(axis).values(spectrum, points.axes().get(axis)));
    }

    /** The values at the centres sum exactly to the integral of a series, and to that of its square. */
    @Override
    public double[] averages(double time, double[] state) {
        return atCentres(state);
    }

    private double[] atCentres(double[] spectra) {
        StateLayout layout = new StateLayout(pde.state(), domain.elements());
        double[] values = new double[layout.size()];
        transform.inverse(spectra, values, new double[spectra.length]);
        return layout.select(values, pde.fields());
    }

    /** Along each axis in turn, takes every line to its spectrum, and that to a line of the result. */
    private double[] resampled(
            double[] given, Amplitude kind, Shape result, BiFunction<Integer, double[], double[]> synthesis) {
        Shape shape = domain.shape();
        double[] values = given;
        for (int k = 0; k < axes.size(); k++) {
            int axis = k;
            values = shape.mapLines(
                    values,
                    axis,
                    result.count(axis),
                    line -> synthesis.apply(axis, axes.get(axis).spectrum(line, kind)));
            shape = shape.withCount(axis, result.count(axis));
        }
        return values;
    }
}
