package org.holistic.internal.study.steady;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Profile;
import org.holistic.internal.grid.SampledProfile;
import org.holistic.internal.grid.SampledSurface;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * One scheme's steady state.
 *
 * @param residual about the largest time derivative that is left
 * @param continued whether Newton's method needed pseudo-transient continuation
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record SteadyState(
        Simulation simulation, double[] state, double residual, int iterations, boolean continued, Spectrum spectrum) {
    private static final int FEWEST_SAMPLES = 256;

    /** The state that a solver finds, with so many eigenvalues. */
    static Optional<SteadyState> of(
            Simulation simulation, Newton newton, boolean conserves, int eigenvalues, DoubleConsumer work) {
        return newton.solve(conserves).map(state -> {
            Spectrum spectrum = Spectrum.of(simulation.code().system(), state, newton.sizes(state), eigenvalues, work);
            return new SteadyState(
                    simulation, state, newton.residual(), newton.iterations(), newton.continued(), spectrum);
        });
    }

    public String label() {
        return simulation.label();
    }

    public Shape grid() {
        return simulation.code().domain().shape();
    }

    /** The problem's kind of amplitudes on some grid. */
    public double[] amplitudes(Domain on) {
        return simulation.code().amplitudes(on, simulation.problem().amplitude(), 0, state);
    }

    /** The fields at some points, a row after a row. */
    public double[] values(Points points) {
        return simulation.code().values(points, 0, state);
    }

    /** A smooth interpolant of the fields, as another scheme's first guess. */
    Start asGuess() {
        Domain own = simulation.code().domain();
        int fewest = (int) Math.pow(FEWEST_SAMPLES, 1.0 / own.dimensions());
        Domain samples = own.map(axis -> axis.subdivided(0, axis.elements(), Math.max(2, fewest / axis.elements())));
        double[] values = values(samples.centres());
        List<Symbol.Field> fields = simulation.problem().pde().fields();
        int count = samples.elements();
        IntFunction<Surface> row = start -> interpolant(samples, Arrays.copyOfRange(values, start, start + count));
        Map<Symbol.Field, Surface> surfaces = new LinkedHashMap<>();
        for (Symbol.Field field : fields) {
            int start = new StateLayout(fields, count).start(field);
            Surface real = row.apply(start);
            Surface imaginary = StateLayout.rows(field) == 1 ? Profile.ZERO : row.apply(start + count);
            surfaces.put(
                    field,
                    (x, y) -> new Complex(
                            real.at(x, y).getReal(), imaginary.at(x, y).getReal()));
        }
        return new Start(own, surfaces);
    }

    private static Surface interpolant(Domain samples, double[] values) {
        if (!samples.isLine()) {
            return new SampledSurface(samples, values);
        }
        Grid grid = samples.x();
        OptionalDouble period = grid.periodic() ? OptionalDouble.of(grid.length()) : OptionalDouble.empty();
        return new SampledProfile(
                grid.centres(), Arrays.stream(values).mapToObj(Complex::new).toList(), period);
    }
}
