package org.holistic.internal.symbolic.polynomial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Substitutes series for variables. A function becomes its Taylor series about its argument's leading term. */
public final class Expansion {
    private final SeriesRing ring;
    private final Function<Variable, @Nullable Series> replacements;
    private final Map<Variable, Optional<Series>> variables = new HashMap<>();
    private final Map<Monomial, Series> products = new HashMap<>();
    private final Series one;

    /** The function gives each variable's series, or null for a variable that stays as it is. */
    public Expansion(SeriesRing ring, Function<Variable, @Nullable Series> replacements) {
        this.ring = ring;
        this.replacements = replacements;
        this.one = ring.of(Polynomial.ONE);
    }

    /** The Taylor polynomial in some symbols, each up to its own power. */
    public static Polynomial taylor(Polynomial polynomial, Map<? extends Symbol, Integer> highestPowers) {
        SeriesRing ring = new SeriesRing(new Grading(highestPowers), TermLimit.DEFAULT);
        return new Expansion(ring, variable -> null).of(polynomial).sum();
    }

    public Series of(Polynomial polynomial) {
        Set<Symbol> replaced = polynomial.variables().stream()
                .filter(variable -> series(variable).isPresent())
                .map(Variable::symbol)
                .collect(Collectors.toSet());
        Map<Series, Series> terms = new LinkedHashMap<>();
        polynomial.collect(replaced::contains).forEach((powers, scale) -> terms.put(ring.of(scale), product(powers)));
        return ring.series(grade -> {
            Accumulator sum = new Accumulator();
            terms.forEach((scale, product) -> ring.addProduct(sum, scale, product, grade));
            return sum.toPolynomial();
        });
    }

    private Series product(Monomial monomial) {
        Series product = monomial.size() == 0 ? one : products.get(monomial);
        if (product == null) {
            Monomial.Factor last = monomial.factors().get(monomial.size() - 1);
            Series base = series(last.variable()).orElseThrow();
            Monomial rest = monomial.times(Monomial.of(last.variable(), -Integer.signum(last.power())));
            if (rest.size() > 0) {
                product = ring.product(
                        product(rest), product(Monomial.of(last.variable(), Integer.signum(last.power()))));
            } else {
                product = last.power() > 0 ? base : compose(Polynomial.of(Symbol.Own.Z, -1), base);
            }
            products.put(monomial, product);
        }
        return product;
    }

    private Optional<Series> series(Variable variable) {
        Optional<Series> series = variables.get(variable);
        if (series == null) {
            series = variable.symbol() instanceof Symbol.Call call
                    ? expand(call.function(), call.argument().shifted(variable.offset()))
                    : Optional.ofNullable(replacements.apply(variable));
            variables.put(variable, series);
        }
        return series;
    }

    private Optional<Series> expand(Smooth function, Polynomial argument) {
        boolean needsExpansion = argument.mentions(ring.grading()::counts)
                || argument.variables().stream().anyMatch(v -> series(v).isPresent());
        if (!needsExpansion) {
            return Optional.empty();
        }
        Series inner = of(argument);
        return Optional.of(
                function == Smooth.GROUP
                        ? ring.series(grade -> grade == 0 ? inner.at(0).grouped() : inner.at(grade))
                        : compose(function.of(Polynomial.of(Symbol.Own.Z)), inner));
    }

    /** f(a0 + d) as the sum of f^(n)(a0) d^n / n!, for f given as an expression in Z. */
    private Series compose(Polynomial function, Series argument) {
        Series deviation = ring.series(grade -> grade == 0 ? Polynomial.ZERO : argument.at(grade));
        List<Series> powers = new ArrayList<>(List.of(one));
        List<Polynomial> derivatives = new ArrayList<>(List.of(function));
        return ring.series(grade -> {
            Accumulator sum = new Accumulator();
            for (int n = 0; n <= ring.grading().total(grade); n++) {
                if (n == powers.size()) {
                    powers.add(ring.product(deviation, powers.get(n - 1)));
                    derivatives.add(Calculus.derivative(derivatives.get(n - 1), Symbol.Own.Z)
                            .times(Rational.of(1, n)));
                }
                Polynomial power = powers.get(n).at(grade);
                if (!power.isZero()) {
                    ring.addProduct(sum, derivatives.get(n).substitute(Symbol.Own.Z, argument.at(0)), power);
                }
            }
            return Substitution.expandGroups(sum.toPolynomial());
        });
    }
}
