package org.holistic.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Split;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.print.Notation;
import org.holistic.internal.print.Printer;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** Finds where a closure has no finite value though its PDE may have one. */
public final class Singularities {
    private static final int TIMES = 512;
    private static final int PLACES = 16;

    private Singularities() {}

    /**
     * The first time at which a coefficient in t is infinite. A closure divides by its leading coefficient, and takes time derivatives of forcing and of the data at walls.
     */
    public static OptionalDouble firstTime(SeriesClosure closure, Conditions conditions) {
        Grid places = conditions.start().grid().evenly(PLACES);
        return Stream.concat(
                        closure.coupledRates().stream(),
                        closure.walls().stream().flatMap(Wall::formulas))
                .flatMap(rate -> rate.collect(Singularities::isCoefficientInTime).keySet().stream())
                .flatMap(monomial -> monomial.factors().stream())
                .filter(factor -> factor.power() < 0 || factor.symbol() instanceof Symbol.Call)
                .map(factor -> new Monomial.Factor(new Variable(factor.symbol()), Integer.signum(factor.power())))
                .distinct()
                .flatMapToDouble(factor -> Arrays.stream(places.centres())
                        .limit(Polynomial.mentions(factor.symbol(), Symbol.Own.X::equals) ? PLACES : 1)
                        .flatMap(x -> firstTime(factor, x, conditions).stream()))
                .min();
    }

    private static boolean isCoefficientInTime(Symbol symbol) {
        return Polynomial.mentions(symbol, Symbol.Own.T::equals)
                && !Polynomial.mentions(symbol, other -> Symbol.fieldOf(other) != null);
    }

    private static OptionalDouble firstTime(Monomial.Factor factor, double x, Conditions conditions) {
        Constants constants = conditions.constants();
        double interval = conditions.horizon() / TIMES;
        Complex before = Complex.ZERO;
        for (int k = 0; k <= TIMES; k++) {
            double time = k * interval;
            Complex value = new Evaluator(variable -> variable.symbol() == Symbol.Own.T
                            ? new Complex(time)
                            : variable.symbol() == Symbol.Own.X ? new Complex(x) : constants.value(variable))
                    .value(factor.variable());
            boolean vanishes =
                    value.isZero() || value.multiply(before.conjugate()).getReal() < 0;
            if (value.isNaN() || value.isInfinite() || (factor.power() < 0 && vanishes)) {
                return OptionalDouble.of(time);
            }
            before = value;
        }
        return OptionalDouble.empty();
    }

    /** A place at which the leading coefficient, that the subgrid field is divided by, is zero or changes sign. */
    public static OptionalDouble whereLeadingVanishes(Split split, Conditions conditions) {
        List<UniformState> samples = conditions.start().samples();
        List<Complex> values = samples.stream()
                .map(state -> state.evaluator(conditions.constants()).value(split.coefficient()))
                .toList();
        double largest = values.stream().mapToDouble(Complex::norm).reduce(0, Math::max);
        IntPredicate turns = k ->
                k > 0 && values.get(k).multiply(values.get(k - 1).conjugate()).getReal() < 0;
        return IntStream.range(0, values.size())
                .filter(k -> values.get(k).norm() <= 1e-4 * largest || turns.test(k))
                .mapToDouble(k -> samples.get(k).x())
                .findFirst();
    }

    /** A leading coefficient that the closure divides by and that moves with the solution, so that it may reach zero. */
    public static Optional<String> movingDivisor(SeriesClosure closure) {
        return closure.rules().stream()
                .filter(part -> part.split().coefficient().mentions(Jets::isJet))
                .filter(part -> part.rate().terms().stream()
                        .flatMap(term -> term.monomial().factors().stream())
                        .anyMatch(
                                factor -> factor.power() < 0 && factor.symbol().moves()))
                .findFirst()
                .map(part -> new Printer(Notation.text(closure), false)
                        .inline(part.split().coefficient()));
    }
}
