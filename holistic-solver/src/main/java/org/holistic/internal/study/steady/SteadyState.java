package org.holistic.internal.study.steady;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Profile;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * One scheme's steady state.
 *
 * @param residual about the largest time derivative that is left
 * @param continued whether Newton's method needed pseudo-transient continuation
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record SteadyState(
        String label,
        Scheme scheme,
        CompiledScheme code,
        double[] state,
        double residual,
        int iterations,
        boolean continued,
        Spectrum spectrum) {
    private static final int FEWEST_SAMPLES = 256;

    /** The state that a solver finds, with so many eigenvalues. */
    static Optional<SteadyState> of(
            String label, Scheme scheme, CompiledScheme code, Newton newton, boolean conserves, int eigenvalues) {
        return newton.solve(conserves)
                .map(state -> new SteadyState(
                        label,
                        scheme,
                        code,
                        state,
                        newton.residual(),
                        newton.iterations(),
                        newton.continued(),
                        Spectrum.of(code.system(), state, newton.sizes(state), eigenvalues, work -> {})));
    }

    /** The amplitudes on the scheme's own grid. */
    public double[] amplitudes() {
        return code.amplitudes(0, state);
    }

    /** The fields at some rising places, a row after a row. */
    public double[] fields(double[] places) {
        return Arrays.copyOf(
                code.fields(places, 0, state), StateLayout.rows(scheme.pde().fields()) * places.length);
    }

    /** A smooth interpolant of the fields, as another scheme's first guess. */
    Start asGuess() {
        Grid grid = scheme.grid();
        double[] places = grid.subdivided(0, grid.elements(), Math.max(2, FEWEST_SAMPLES / grid.elements()))
                .centres();
        double[] values = fields(places);
        List<Symbol.Field> fields = scheme.pde().fields();
        StateLayout layout = new StateLayout(fields, places.length);
        Map<Symbol.Field, Profile> profiles = new LinkedHashMap<>();
        for (Symbol.Field field : fields) {
            DoubleUnaryOperator real = through(places, values, layout.start(field));
            DoubleUnaryOperator imaginary = StateLayout.rows(field) == 1
                    ? x -> 0
                    : through(places, values, layout.start(field) + places.length);
            profiles.put(
                    field,
                    x -> new Complex(real.applyAsDouble(grid.wrapped(x)), imaginary.applyAsDouble(grid.wrapped(x))));
        }
        return new Start(grid, profiles);
    }

    /** The cubic spline through one row, whose end pieces go on to the walls. */
    private static DoubleUnaryOperator through(double[] places, double[] values, int start) {
        PolynomialFunction[] pieces = new SplineInterpolator()
                .interpolate(places, Arrays.copyOfRange(values, start, start + places.length))
                .getPolynomials();
        return x -> {
            int found = Arrays.binarySearch(places, x);
            int piece = Math.max(0, Math.min(pieces.length - 1, found < 0 ? -found - 2 : found));
            return pieces[piece].value(x - places[piece]);
        };
    }
}
