package org.holistic.internal.closure.homogenisation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Lets polynomials hold functions of the place in a period, as {@link Symbol.Microscale} symbols.
 *
 * @param <F> how the cell holds a function
 */
public final class Microscales<F> {
    private final Cell<F> cell;
    private final List<F> functions = new ArrayList<>();
    private final Map<Monomial, F> products = new HashMap<>();
    private final Map<String, Polynomial> coefficients = new HashMap<>();

    Microscales(Cell<F> cell) {
        this.cell = cell;
    }

    public static boolean isMicroscale(Symbol symbol) {
        return symbol instanceof Symbol.Microscale;
    }

    Polynomial scale() {
        return cell.scale();
    }

    Polynomial coefficient(String name) {
        return coefficients.computeIfAbsent(name, unused -> cell.coefficient(name, this::named));
    }

    Optional<Polynomial> offCentre() {
        return cell.offCentre().map(this::named);
    }

    private Polynomial named(F function) {
        functions.add(function);
        return Polynomial.of(new Symbol.Microscale(functions.size()));
    }

    private F function(Monomial monomial) {
        return products.computeIfAbsent(
                monomial,
                unused -> monomial.factors().stream()
                        .flatMap(factor -> {
                            F base = functions.get(((Symbol.Microscale) factor.symbol()).number() - 1);
                            return Collections.nCopies(
                                    Math.abs(factor.power()), factor.power() > 0 ? base : cell.reciprocal(base))
                                    .stream();
                        })
                        .reduce(cell::product)
                        .orElseGet(cell::one));
    }

    /** Groups terms by their other symbols, sums each group's microscale functions, and transforms that sum. */
    private Polynomial map(Polynomial expression, Function<F, Polynomial> image) {
        Accumulator sum = new Accumulator();
        expression.collect(symbol -> !isMicroscale(symbol)).forEach((slow, fast) -> {
            for (Monomial unit : List.of(Monomial.ONE, Monomial.I)) {
                List<Polynomial.Term> terms =
                        fast.filter(m -> m.imaginary() == unit.imaginary()).terms();
                List<F> parts = terms.stream()
                        .map(t -> function(t.monomial().only(Microscales::isMicroscale)))
                        .toList();
                if (!terms.isEmpty()) {
                    List<Rational> weights =
                            terms.stream().map(Polynomial.Term::coefficient).toList();
                    Polynomial factor = Polynomial.of(slow).times(Polynomial.of(unit));
                    cell.combination(weights, parts).ifPresent(whole -> sum.addProduct(factor, image.apply(whole)));
                }
            }
        });
        return sum.toPolynomial();
    }

    /** The same value, with one function in each term. */
    Polynomial reduced(Polynomial expression) {
        return map(expression, this::named);
    }

    Polynomial integral(Polynomial expression) {
        return map(expression, function -> named(cell.integral(function)));
    }

    Polynomial mean(Polynomial expression) {
        return map(expression, function -> Polynomial.of(cell.mean(function)));
    }

    Polynomial at(Polynomial expression, Rational place) {
        return map(expression, function -> Polynomial.of(cell.value(function, place)));
    }

    /** The reciprocal of one function times anything that is constant within a period; nothing for other sums. */
    Optional<Polynomial> reciprocal(Polynomial expression) {
        List<Map.Entry<Monomial, Polynomial>> groups =
                List.copyOf(expression.collect(Microscales::isMicroscale).entrySet());
        Polynomial slow = groups.get(0).getValue();
        Accumulator fast = new Accumulator();
        for (Map.Entry<Monomial, Polynomial> group : groups) {
            Rational ratio = group.getValue()
                    .terms()
                    .get(0)
                    .coefficient()
                    .over(slow.terms().get(0).coefficient());
            if (!group.getValue().equals(slow.times(ratio))) {
                return Optional.empty();
            }
            fast.add(ratio, group.getKey());
        }
        return Optional.of(map(fast.toPolynomial(), function -> named(cell.reciprocal(function)))
                .times(slow.pow(-1)));
    }

    /** A product of microscale symbols as a function of the share of the period. */
    public DoubleUnaryOperator numerical(Monomial product) {
        return cell.numerical(function(product));
    }

    /** The expression with each function written out in z, where the medium has formulas for them. */
    public Polynomial writtenOut(Polynomial expression) {
        return Substitution.mapFactors(
                expression,
                factor -> isMicroscale(factor.symbol())
                        ? cell.formula(function(Monomial.of(factor.variable(), factor.power())))
                                .orElse(null)
                        : null);
    }
}
