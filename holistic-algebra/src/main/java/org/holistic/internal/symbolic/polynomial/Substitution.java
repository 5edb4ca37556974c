package org.holistic.internal.symbolic.polynomial;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replaces the variables or factors of a polynomial, and multiplies out the result. */
public final class Substitution {
    private Substitution() {}

    static Polynomial replace(Polynomial polynomial, Function<Variable, @Nullable Polynomial> rule) {
        return mapFactors(polynomial, factor -> {
            Polynomial value = rule.apply(factor.variable());
            if (value == null && factor.symbol() instanceof Symbol.Call call) {
                int offset = factor.variable().offset();
                Polynomial argument = call.argument().shifted(offset);
                Polynomial replaced = replace(argument, rule);
                value = replaced.equals(argument)
                        ? null
                        : call.function().of(replaced.shifted(-offset)).shifted(offset);
            }
            return value == null ? null : value.pow(factor.power());
        });
    }

    static Polynomial conjugate(Polynomial polynomial) {
        return mapFactors(polynomial, true, factor -> {
            Symbol symbol = factor.symbol();
            if (symbol instanceof Symbol.Field field) {
                symbol = field.conjugate();
            } else if (symbol instanceof Symbol.Jet jet) {
                symbol = jet.withField(jet.field().conjugate());
            } else if (symbol instanceof Symbol.Call call) {
                symbol = new Symbol.Call(call.function(), call.argument().conjugate());
            }
            return Polynomial.of(symbol, factor.power())
                    .shifted(factor.variable().offset());
        });
    }

    /** Multiplies out every group that has a positive power. */
    public static Polynomial expandGroups(Polynomial polynomial) {
        return mapFactors(
                polynomial,
                false,
                factor -> factor.power() > 0 && Smooth.isGroup(factor.symbol())
                        ? expandGroups(((Symbol.Call) factor.symbol()).argument())
                                .shifted(factor.variable().offset())
                                .pow(factor.power())
                        : null);
    }

    /** The expression on a uniform state, where every element has the same values. */
    public static Polynomial withoutOffsets(Polynomial polynomial) {
        return mapFactors(polynomial, factor -> Polynomial.of(factor.symbol(), factor.power()));
    }

    /** Whether the polynomial is zero once its denominators are cleared, as b/(1 + b) + 1/(1 + b) - 1 is. */
    public static boolean vanishes(Polynomial polynomial) {
        Polynomial cleared = expandGroups(polynomial);
        while (true) {
            Optional<Variable> group = cleared.variables().stream()
                    .filter(variable -> Smooth.isGroup(variable.symbol()))
                    .findFirst();
            if (group.isEmpty()) {
                return cleared.isZero();
            }
            // One pass lowers by 1 the highest power of this denominator.
            cleared = expandGroups(cleared.times(group.get().polynomial()));
        }
    }

    /** The same value, without the parts whose coefficients cancel only once their denominators are cleared. */
    public static Polynomial cancelled(Polynomial polynomial) {
        Polynomial expanded = expandGroups(polynomial);
        if (!expanded.mentions(Smooth::isGroup)) {
            return expanded;
        }
        Set<Symbol> inGroups = expanded.variables().stream()
                .filter(variable -> Smooth.isGroup(variable.symbol()))
                .flatMap(group -> group.polynomial().leaves().stream())
                .map(Variable::symbol)
                .collect(Collectors.toSet());
        Accumulator sum = new Accumulator();
        expanded.collect(symbol -> !Polynomial.mentions(symbol, inGroups::contains))
                .forEach((rest, coefficient) -> {
                    if (!vanishes(coefficient)) {
                        sum.addProduct(Rational.ONE, rest, coefficient);
                    }
                });
        return sum.toPolynomial();
    }

    /**
     * Replaces whole factors; the rule returns null for one that stays. It is asked once for each factor, in printing
     * order, so a rule that hands out names gives the same ones in every run.
     */
    public static Polynomial mapFactors(Polynomial polynomial, Function<Monomial.Factor, @Nullable Polynomial> rule) {
        Set<Monomial.Factor> factors = new HashSet<>();
        for (int t = 0; t < polynomial.size(); t++) {
            Monomial monomial = polynomial.monomial(t);
            for (int k = 0; k < monomial.size(); k++) {
                factors.add(new Monomial.Factor(monomial.variable(k), monomial.power(k)));
            }
        }
        Map<Monomial.Factor, @Nullable Polynomial> images = new HashMap<>();
        factors.stream()
                .sorted(Comparator.comparing(Monomial.Factor::variable).thenComparingInt(Monomial.Factor::power))
                .forEachOrdered(factor -> images.put(factor, rule.apply(factor)));
        return mapFactors(polynomial, false, images::get);
    }

    /** Asks the rule in no fixed order, so the rule must have no side effects. */
    private static Polynomial mapFactors(
            Polynomial polynomial, boolean conjugating, Function<Monomial.Factor, @Nullable Polynomial> rule) {
        Map<Monomial.Factor, Polynomial> images = new HashMap<>();
        Accumulator sum = new Accumulator();
        for (int t = 0; t < polynomial.size(); t++) {
            Monomial monomial = polynomial.monomial(t);
            Rational coefficient = polynomial.coefficient(t);
            Monomial singleTerms = monomial.imaginary() ? Monomial.I : Monomial.ONE;
            coefficient = conjugating && monomial.imaginary() ? coefficient.negate() : coefficient;
            Polynomial sums = Polynomial.ONE;
            for (int k = 0; k < monomial.size(); k++) {
                Polynomial image =
                        images.computeIfAbsent(new Monomial.Factor(monomial.variable(k), monomial.power(k)), factor -> {
                            Polynomial value = rule.apply(factor);
                            return value != null
                                    ? value
                                    : Polynomial.of(Monomial.of(factor.variable(), factor.power()));
                        });
                if (image.size() == 1 && !image.monomial(0).imaginary()) {
                    singleTerms = singleTerms.times(image.monomial(0));
                    coefficient = coefficient.times(image.coefficient(0));
                } else {
                    sums = sums.times(image);
                }
            }
            sum.addProduct(coefficient, singleTerms, sums);
        }
        return sum.toPolynomial();
    }
}
