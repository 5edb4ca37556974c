package org.holistic.internal.closure.homogenisation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Expansion;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;
import org.jspecify.annotations.Nullable;

/** Trigonometric polynomials, for a medium that is a series in a small amplitude. Z stands for exp(2 pi i z). */
record FourierCell(PeriodicMedium medium, Map<Symbol, Integer> smallPowers) implements Cell<Polynomial> {
    private static final Symbol WAVE = Symbol.Own.Z;

    @Override
    public Polynomial scale() {
        return medium.period().times(Polynomial.of(Symbol.Own.PI, -1)).times(Rational.HALF);
    }

    @Override
    public Polynomial coefficient(String name, Function<Polynomial, Polynomial> naming) {
        if (!(medium.coefficients().get(name) instanceof Coefficient.Varying varying)) {
            throw new InputException("medium." + name + ": layers cannot be part of a series in a small amplitude."
                    + " Take the medium's parameters out of closure.small");
        }
        Source source = varying.source();
        Set<String> declared = medium.parameters().keySet();
        Polynomial typed =
                new Translator(source, Map.of(), declared, Set.of()).translate(Parser.expression(source, declared));
        Polynomial series = Substitution.expandGroups(Expansion.taylor(typed, smallPowers))
                .substitute(variable -> variable.symbol() instanceof Symbol.Call call ? waves(call, naming) : null);
        Polynomial lowest = series.filter(monomial -> monomial.degree(smallPowers::containsKey) == 0);
        if (series.mentions(Symbol.Own.X::equals) || lowest.mentions(Symbol.Microscale.class::isInstance)) {
            throw source.error("as a series in its small parameters this must be a constant plus sines and cosines of"
                    + " whole multiples of 2*pi*x/period. Take them out of closure.small, and any formula will do");
        }
        return series;
    }

    private @Nullable Polynomial waves(Symbol.Call call, Function<Polynomial, Polynomial> naming) {
        Polynomial multiple =
                call.argument().times(Polynomial.of(Symbol.Own.X, -1)).times(scale());
        Optional<Integer> n = multiple.asRational()
                .or(() -> numerically(multiple))
                .filter(r -> r.isInteger() && r.bits() < 10)
                .map(r -> r.numerator().intValue());
        if (n.isEmpty() || (call.function() != Smooth.Elementary.COS && call.function() != Smooth.Elementary.SIN)) {
            return null;
        }
        Polynomial half = Polynomial.of(WAVE, n.get()).times(Rational.HALF);
        Polynomial other = Polynomial.of(WAVE, -n.get()).times(Rational.HALF);
        return naming.apply(
                call.function() == Smooth.Elementary.COS
                        ? half.plus(other)
                        : other.minus(half).times(Polynomial.I));
    }

    private Optional<Rational> numerically(Polynomial multiple) {
        if (!Evaluator.isConstant(multiple) || !medium.parameters().keySet().containsAll(Pde.parametersOf(multiple))) {
            return Optional.empty();
        }
        double value =
                new Constants(medium.parameters(), Double.NaN).value(multiple).getReal();
        return Math.abs(value - Math.rint(value)) < 1e-9
                ? Optional.of(Rational.of(Math.round(value)))
                : Optional.empty();
    }

    @Override
    public Polynomial one() {
        return Polynomial.ONE;
    }

    @Override
    public Polynomial product(Polynomial a, Polynomial b) {
        return a.times(b);
    }

    @Override
    public Polynomial reciprocal(Polynomial function) {
        return Polynomial.of(
                function.asRational().orElseThrow(ArithmeticException::new).inverse());
    }

    @Override
    public Optional<Polynomial> combination(List<Rational> weights, List<Polynomial> functions) {
        Accumulator sum = new Accumulator();
        for (int k = 0; k < weights.size(); k++) {
            sum.addProduct(weights.get(k), Monomial.ONE, functions.get(k));
        }
        return Optional.of(sum.toPolynomial()).filter(function -> !function.isZero());
    }

    @Override
    public Polynomial integral(Polynomial function) {
        return Calculus.mapPowers(
                function, WAVE, n -> Polynomial.of(WAVE, n).times(Polynomial.I).times(Rational.of(-1, n)));
    }

    @Override
    public Rational mean(Polynomial function) {
        return function.coefficientOf(WAVE, 0).asRational().orElseThrow();
    }

    @Override
    public Optional<Polynomial> offCentre() {
        return Optional.empty();
    }

    @Override
    public Rational value(Polynomial function, Rational place) {
        if (medium.origin() == 0) {
            Polynomial wave = Polynomial.of(place.isInteger() ? 1 : -1);
            return function.substitute(WAVE, wave).asRational().orElseThrow();
        }
        return Rational.ofDecimal(numerical(function).applyAsDouble(place.doubleValue()));
    }

    @Override
    public DoubleUnaryOperator numerical(Polynomial function) {
        double start = medium.origin() == 0 ? 0 : medium.origin() / medium.length();
        return place -> {
            Complex wave = new Complex(0, 2 * Math.PI * (start + place)).exp();
            return new Evaluator(variable -> wave).value(function).getReal();
        };
    }

    @Override
    public Optional<Polynomial> formula(Polynomial function) {
        return Optional.of(Calculus.mapPowers(function, WAVE, n -> {
            Polynomial angle = Polynomial.of(WAVE).times(scale().pow(-1)).times(Rational.of(Math.abs(n)));
            return Smooth.Elementary.COS
                    .of(angle)
                    .plus(Smooth.Elementary.SIN.of(angle).times(Polynomial.I).times(Rational.of(Integer.signum(n))));
        }));
    }
}
