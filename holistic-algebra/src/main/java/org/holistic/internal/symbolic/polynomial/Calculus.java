package org.holistic.internal.symbolic.polynomial;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Derivatives and integrals of polynomials, with the chain rule through calls. */
public final class Calculus {
    private Calculus() {}

    /** The partial derivative by each variable that is a factor of a term; a call counts as a variable here. */
    public static Map<Variable, Polynomial> gradient(Polynomial polynomial, Predicate<Symbol> chosen) {
        Map<Variable, Accumulator> sums = new HashMap<>();
        for (int t = 0; t < polynomial.size(); t++) {
            Monomial monomial = polynomial.monomial(t);
            for (int k = 0; k < monomial.size(); k++) {
                if (chosen.test(monomial.symbol(k))) {
                    sums.computeIfAbsent(monomial.variable(k), unused -> new Accumulator())
                            .add(polynomial.coefficient(t).times(Rational.of(monomial.power(k))), monomial.lowered(k));
                }
            }
        }
        Map<Variable, Polynomial> gradient = new TreeMap<>();
        sums.forEach((variable, sum) -> gradient.put(variable, sum.toPolynomial()));
        return gradient;
    }

    /** The partial derivative by each chosen variable, those inside calls too. */
    public static Map<Variable, Polynomial> partials(Polynomial polynomial, Predicate<Symbol> chosen) {
        Map<Variable, Polynomial> partials = new TreeMap<>();
        gradient(polynomial, symbol -> Polynomial.mentions(symbol, chosen)).forEach((variable, outer) -> {
            if (variable.symbol() instanceof Symbol.Call call) {
                Polynomial slope =
                        outer.times(call.function().derivative(call.argument()).shifted(variable.offset()));
                partials(call.argument().shifted(variable.offset()), chosen)
                        .forEach((leaf, inner) -> partials.merge(leaf, slope.times(inner), Polynomial::plus));
            } else {
                partials.merge(variable, outer, Polynomial::plus);
            }
        });
        return partials;
    }

    public static Polynomial derivative(Polynomial polynomial, Symbol symbol) {
        return partials(polynomial, symbol::equals).getOrDefault(new Variable(symbol), Polynomial.ZERO);
    }

    /** The total x-derivative of an expression in jets. */
    public static Polynomial alongX(Polynomial polynomial) {
        return along(polynomial, Symbol.Own.X, jet -> jet.withOrder(jet.order() + 1));
    }

    /** The total y-derivative, taken so many times. */
    public static Polynomial alongY(Polynomial polynomial, int times) {
        return times == 0
                ? polynomial
                : alongY(along(polynomial, Symbol.Own.Y, jet -> jet.withYOrder(jet.yOrder() + 1)), times - 1);
    }

    public static Polynomial alongX(Polynomial polynomial, int times) {
        return times == 0 ? polynomial : alongX(alongX(polynomial), times - 1);
    }

    private static Polynomial along(Polynomial polynomial, Symbol coordinate, UnaryOperator<Symbol.Jet> next) {
        Accumulator sum = new Accumulator().add(derivative(polynomial, coordinate));
        partials(polynomial, s -> s instanceof Symbol.Jet || s instanceof Symbol.Material)
                .forEach((variable, partial) -> sum.addProduct(
                        partial,
                        Polynomial.of(
                                variable.symbol() instanceof Symbol.Material material
                                        ? new Symbol.Material(material.name(), material.order() + 1)
                                        : next.apply((Symbol.Jet) variable.symbol()))));
        return sum.toPolynomial();
    }

    /** The total time derivative of an expression in jets. */
    public static Polynomial alongT(Polynomial polynomial) {
        Accumulator sum = new Accumulator().add(derivative(polynomial, Symbol.Own.T));
        partials(polynomial, Symbol.Jet.class::isInstance).forEach((variable, partial) -> {
            Symbol.Jet jet = (Symbol.Jet) variable.symbol();
            Symbol.Field rate = jet.field().withTimeOrder(jet.field().timeOrder() + 1);
            sum.addProduct(partial, Polynomial.of(jet.withField(rate)));
        });
        return sum.toPolynomial();
    }

    /** Replaces each power n of a symbol, which must not occur in a call, by {@code image(n)}. */
    public static Polynomial mapPowers(Polynomial polynomial, Symbol symbol, IntFunction<Polynomial> image) {
        Map<Integer, Polynomial> ratios = new HashMap<>();
        Accumulator sum = new Accumulator();
        for (int t = 0; t < polynomial.size(); t++) {
            Monomial monomial = polynomial.monomial(t);
            Polynomial ratio = ratios.computeIfAbsent(
                    monomial.degree(symbol::equals), n -> image.apply(n).times(Polynomial.of(symbol, -n)));
            sum.addProduct(polynomial.coefficient(t), monomial, ratio);
        }
        return sum.toPolynomial();
    }

    /** The antiderivative that is zero at zero, for a symbol that has no negative power and occurs in no call. */
    public static Polynomial integral(Polynomial polynomial, Symbol symbol) {
        return mapPowers(polynomial, symbol, n -> Polynomial.of(symbol, n + 1).times(Rational.of(1, n + 1)));
    }

    public static Polynomial alongT(Polynomial polynomial, int times) {
        return times == 0 ? polynomial : alongT(alongT(polynomial), times - 1);
    }
}
