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
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;

/** Fourier collocation on a torus as code. Its state is the values at the centres. */
final class SpectralTorus implements CompiledScheme {
    private final Pde pde;
    private final Domain domain;
    private final TorusSystem system;
    private final List<Fourier> axes;

    SpectralTorus(Pde pde, Domain domain, Constants constants, int threads) {
        this.pde = pde;
        this.domain = domain;
        system = new TorusSystem(pde, domain, constants, threads);
        axes = domain.axes().stream().map(Fourier::new).toList();
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public OdeSystem system() {
        return system;
    }

    /** The series that has the data's averages, which depend less than samples do on where a jump falls. */
    @Override
    public double[] project(Start data) {
        return resampled(
                data.on(domain).measure(pde.state(), Amplitude.AVERAGE),
                Amplitude.AVERAGE,
                domain.shape(),
                (axis, spectrum) ->
                        axes.get(axis).amplitudes(spectrum, domain.axes().get(axis), Amplitude.MIDPOINT));
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        return resampled(
                fields(state),
                Amplitude.MIDPOINT,
                on.shape(),
                (axis, spectrum) ->
                        axes.get(axis).amplitudes(spectrum, on.axes().get(axis), amplitude));
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return resampled(
                fields(state),
                Amplitude.MIDPOINT,
                points.shape(),
                (axis, spectrum) ->
                        axes.get(axis).values(spectrum, points.axes().get(axis)));
    }

    private double[] fields(double[] state) {
        return StateLayout.of(pde.state(), state).select(state, pde.fields());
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
                    line -> synthesis.apply(axis, axes.get(axis).transform(line, kind)));
            shape = shape.withCount(axis, result.count(axis));
        }
        return values;
    }
}
