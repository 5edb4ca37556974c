package org.holistic.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A domain, and the initial data on it. A quantity with no data starts at zero. */
public record Start(Domain domain, Map<Symbol.Field, Surface> surfaces) {
    private static final int SAMPLES = 512;
    private static final int EVEN_PLACES = 8;

    /** Data on a line. */
    public Start(Grid grid, Map<Symbol.Field, Profile> profiles) {
        this(new Domain(grid), new LinkedHashMap<Symbol.Field, Surface>(profiles));
    }

    /** Fields that have the value of their amplitude throughout each element. */
    public static Start ofAmplitudes(Domain domain, List<Symbol.Field> fields, double[] amplitudes) {
        StateLayout layout = new StateLayout(fields, domain.elements());
        Map<Symbol.Field, Surface> surfaces = new LinkedHashMap<>();
        for (Symbol.Field field : fields) {
            surfaces.put(
                    field,
                    (x, y) -> layout.get(
                            amplitudes,
                            field,
                            domain.x().locate(x)
                                    + (domain.isLine()
                                            ? 0
                                            : domain.y().locate(y) * domain.x().elements())));
        }
        return new Start(domain, surfaces);
    }

    /** The grid along x, which on a line is the whole domain. */
    public Grid grid() {
        return domain.x();
    }

    public Surface surface(Symbol.Field quantity) {
        return surfaces.getOrDefault(quantity, Profile.ZERO);
    }

    public Start on(Domain other) {
        return new Start(other, surfaces);
    }

    /** The amplitudes of some quantities. */
    public double[] measure(List<Symbol.Field> quantities, Amplitude amplitude) {
        return domain.measure(quantities, this::surface, amplitude);
    }

    /** An expression on the data, without their slopes, at some hundreds of places. */
    public List<Complex> samples(Polynomial expression, Constants constants) {
        if (domain.isLine()) {
            return samples().stream()
                    .map(state -> state.evaluator(constants).value(expression))
                    .toList();
        }
        List<Complex> values = new ArrayList<>();
        for (double y : domain.y().evenly(24).centres()) {
            Polynomial onLine = expression.substitute(Symbol.Own.Y, Polynomial.of(Rational.ofDecimal(y)));
            for (double x : domain.x().evenly(24).centres()) {
                values.add(stateOf(quantity -> surface(quantity).at(x, y), x)
                        .evaluator(constants)
                        .value(onLine));
            }
        }
        return values;
    }

    /** The amplitudes of a PDE's state on this grid or on another. */
    public double[] state(Pde pde, Grid on, Amplitude amplitude) {
        return on.measure(pde.state(), this::profile, amplitude);
    }

    public Start on(Grid other) {
        return on(new Domain(other));
    }

    /** The data on a line. */
    public Profile profile(Symbol.Field quantity) {
        return surface(quantity).onLine();
    }

    /** The initial data at many places. */
    public List<UniformState> samples() {
        return Arrays.stream(grid().evenly(SAMPLES).centres())
                .mapToObj(this::at)
                .toList();
    }

    /** States about which to linearise: the mean first, then the extremes, and a spread if coefficients vary in x. */
    public List<UniformState> typicalStates(Pde pde) {
        List<UniformState> samples = samples();
        Set<UniformState> states = new LinkedHashSet<>();
        states.add(stateOf(quantity -> mean(samples, quantity), grid().from() + grid().length() / 2));
        for (Symbol.Field field : pde.fields()) {
            Comparator<UniformState> bySize = Comparator.comparingDouble(state -> {
                Complex value = state.values().getOrDefault(field, Complex.ZERO);
                return field.kind() == Symbol.Kind.REAL ? value.getReal() : value.norm();
            });
            states.add(Collections.min(samples, bySize));
            states.add(Collections.max(samples, bySize));
        }
        for (int k = 0; k < EVEN_PLACES && pde.mentions(Symbol.Own.X::equals); k++) {
            states.add(samples.get(k * SAMPLES / EVEN_PLACES));
        }
        // A scheme sees its coefficients only at the centres of elements.
        return states.stream()
                .map(state -> new UniformState(state.values(), grid().centre(grid().locate(state.x()))))
                .distinct()
                .toList();
    }

    /** The walls at which a coefficient of the PDE is infinite, as 1/x is on the axis of a cylinder. */
    public List<Side> singularSides(Pde pde, Constants constants) {
        Predicate<Symbol> ofPlace = symbol ->
                Polynomial.mentions(symbol, Symbol.Own.X::equals) && !Polynomial.mentions(symbol, Jets::isJet);
        DoublePredicate isSingular = x -> pde.equations().stream()
                .flatMap(equation -> equation.rate().collect(ofPlace).keySet().stream())
                .anyMatch(
                        factor -> !Double.isFinite(constants.at(x).value(factor).norm()));
        return Arrays.stream(Side.values())
                .filter(side -> !grid().periodic() && isSingular.test(side == Side.LEFT ? grid().from() : grid().to()))
                .toList();
    }

    /** A mean that is zero but for round-off is zero. */
    private static Complex mean(List<UniformState> samples, Symbol.Field quantity) {
        List<Complex> values = samples.stream()
                .map(state -> state.values().getOrDefault(quantity, Complex.ZERO))
                .toList();
        Complex sum = values.stream().reduce(Complex.ZERO, Complex::add);
        return sum.norm() < 1e-13 * values.stream().mapToDouble(Complex::norm).sum()
                ? Complex.ZERO
                : sum.divide(SAMPLES);
    }

    private UniformState stateOf(Function<Symbol.Field, Complex> value, double x) {
        return new UniformState(surfaces.keySet().stream().collect(Collectors.toMap(q -> q, value)), x);
    }

    /** The data after each field's slip, which its time derivative shares. */
    public Start settled(Map<String, Slip> slips) {
        Map<Symbol.Field, Profile> moved = new LinkedHashMap<>();
        surfaces.keySet().forEach(quantity -> moved.put(quantity, profile(quantity)));
        moved.replaceAll((quantity, profile) -> {
            Slip slip = slips.get(quantity.name());
            return slip == null ? profile : slip.applied(profile, grid());
        });
        return new Start(grid(), moved);
    }

    /** The initial data at one place. */
    public UniformState at(double x) {
        return stateOf(quantity -> profile(quantity).at(x), x);
    }
}
