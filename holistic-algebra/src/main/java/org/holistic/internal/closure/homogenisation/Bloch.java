package org.holistic.internal.closure.homogenisation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.DivergenceForm;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The exact dispersion relation of {@code C u_t = (kappa u_x)_x} in a medium of period d, by Floquet-Bloch theory. The
 * transfer matrix M carries the pair (u, kappa u_x) across one period, and a mode of wavenumber k satisfies {@code
 * cos(k d) = trace(M) / 2}. A smooth medium is approximated by thin layers.
 */
public final class Bloch {
    private static final int FEWEST_SLICES = 2048;

    private final double period;
    private final double[] widths;
    private final double[] conductivities;
    private final double[] capacities;

    private Bloch(PeriodicMedium medium, Polynomial conductivity, Polynomial capacity) {
        period = medium.length();
        double[] edges = medium.interfaces();
        List<double[]> slices = new ArrayList<>();
        for (int k = 1; k < edges.length; k++) {
            int parts = medium.hasExactLayers() ? 1 : (int) Math.ceil(FEWEST_SLICES * (edges[k] - edges[k - 1]));
            double width = (edges[k] - edges[k - 1]) / parts;
            for (int part = 0; part < parts; part++) {
                slices.add(new double[] {edges[k - 1] + (part + 0.5) * width, width});
            }
        }
        Map<String, DoubleUnaryOperator> profiles = new HashMap<>();
        Constants constants = new Constants(medium.parameters(), Double.NaN);
        Function<Polynomial, double[]> sampled = coefficient -> slices.stream()
                .mapToDouble(slice -> new Evaluator(variable -> variable.symbol() instanceof Symbol.Material material
                                ? new Complex(profiles.computeIfAbsent(material.name(), medium::profile)
                                        .applyAsDouble(slice[0]))
                                : constants.value(variable))
                        .value(coefficient)
                        .getReal())
                .toArray();
        widths = slices.stream().mapToDouble(slice -> slice[1] * period).toArray();
        conductivities = sampled.apply(conductivity);
        capacities = sampled.apply(capacity);
    }

    /** Nothing unless the PDE is one real field with that right side and no other term. */
    public static Optional<Bloch> of(Pde pde, PeriodicMedium medium, Map<String, Double> parameters) {
        Equation equation = pde.equations().get(0);
        PeriodicMedium known = new PeriodicMedium(
                medium.period(), medium.coefficients(), medium.origin(), medium.middle(), parameters);
        return DivergenceForm.of(equation)
                .filter(form -> pde.equations().size() == 1
                        && form.source().isZero()
                        && form.flux().isReal())
                .flatMap(form -> Optional.of(form.flux().times(Polynomial.of(equation.jet(1), -1)))
                        .filter(kappa -> !kappa.mentions(s -> Jets.isJet(s) || s == Symbol.Own.X || s == Symbol.Own.T))
                        .map(kappa -> new Bloch(known, kappa, form.capacity())));
    }

    /** The smallest lambda with {@code (kappa u_x)_x = -lambda C u} at a wavenumber k; NaN if k d exceeds pi. */
    public double eigenvalue(double wavenumber) {
        double resistance = IntStream.range(0, widths.length)
                .mapToDouble(k -> widths[k] / conductivities[k])
                .sum();
        double capacity = IntStream.range(0, widths.length)
                .mapToDouble(k -> widths[k] * capacities[k])
                .sum();
        double angle = Math.min(wavenumber * period, Math.PI * (1 - 1e-7));
        if (wavenumber == 0 || wavenumber * period > Math.PI * (1 + 1e-9)) {
            return wavenumber == 0 ? 0 : Double.NaN;
        }
        // The frequency of the mean medium is a scale for the steps that bracket the root.
        double step = angle / Math.sqrt(resistance * capacity) / 16;
        UnivariateFunction miss = frequency -> halfTrace(frequency) - Math.cos(angle);
        for (int k = 1; k < 64; k++) {
            if (miss.value(k * step) <= 0) {
                return Math.pow(new BrentSolver(1e-14 * step).solve(200, miss, (k - 1) * step, k * step), 2);
            }
        }
        return Double.NaN;
    }

    private double halfTrace(double frequency) {
        double[] first = {1, 0};
        double[] second = {0, 1};
        for (int k = 0; k < widths.length && frequency > 0; k++) {
            double wavenumber = frequency * Math.sqrt(capacities[k] / conductivities[k]);
            SinCos turn = FastMath.sinCos(wavenumber * widths[k]);
            double impedance = conductivities[k] * wavenumber;
            for (double[] column : List.of(first, second)) {
                double value = turn.cos() * column[0] + turn.sin() / impedance * column[1];
                column[1] = turn.cos() * column[1] - turn.sin() * impedance * column[0];
                column[0] = value;
            }
        }
        return (first[0] + second[1]) / 2;
    }
}
