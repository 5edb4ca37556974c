package org.holistic.internal.grid;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/**
 * The widths of the elements: one H, or an H[j] each. Coefficients in the H[j] grow by orders of magnitude with each
 * power of gamma, so the long ones get a name, and are computed once for each element of a grid.
 */
public final class Widths {
    private static final int LONGEST_COEFFICIENT = 6;

    private final Spacing spacing;
    private final Map<Polynomial, Polynomial> names = new HashMap<>();

    public Widths(Spacing spacing) {
        this.spacing = spacing;
    }

    /** A power of the width of element j. */
    public Polynomial power(int power) {
        return spacing.power(power);
    }

    /** The signed distance between the centres of two elements, as a single term. */
    public Polynomial distance(int from, int to) {
        if (from >= to) {
            return from == to ? Polynomial.ZERO : distance(to, from).negate();
        }
        Accumulator sum = new Accumulator();
        for (int k = 0; k < to - from; k++) {
            sum.add(power(1).shifted(k).plus(power(1).shifted(k + 1)).times(Rational.HALF));
        }
        return (spacing == Spacing.UNEQUAL ? named(sum.toPolynomial()) : sum.toPolynomial()).shifted(from);
    }

    /** The same value, with each long coefficient in the widths replaced by a name. */
    public Polynomial shortened(Polynomial polynomial) {
        if (spacing == Spacing.EQUAL) {
            return polynomial;
        }
        Accumulator sum = new Accumulator();
        polynomial.collect(symbol -> !Symbol.isGeometry(symbol)).forEach((rest, coefficient) -> {
            for (Polynomial unit : List.of(Polynomial.ONE, Polynomial.I)) {
                boolean imaginary = unit.monomial(0).imaginary();
                Polynomial part = coefficient
                        .filter(monomial -> monomial.imaginary() == imaginary)
                        .times(unit.pow(-1));
                sum.addProduct(unit.times(Polynomial.of(rest)), part.size() > LONGEST_COEFFICIENT ? named(part) : part);
            }
        });
        return sum.toPolynomial();
    }

    private Polynomial named(Polynomial definition) {
        Rational first = definition.terms().get(0).coefficient();
        return names.computeIfAbsent(
                        definition.times(first.inverse()),
                        key -> Polynomial.of(new Symbol.Abbreviation(names.size() + 1, key)))
                .times(first);
    }

    /** The names that some expressions use, directly or not, each after those in its definition. */
    public static List<Symbol.Abbreviation> namesIn(Collection<Polynomial> expressions) {
        SortedMap<Integer, Symbol.Abbreviation> found = new TreeMap<>();
        Deque<Polynomial> waiting = new ArrayDeque<>(expressions);
        while (!waiting.isEmpty()) {
            for (Variable variable : waiting.pop().leaves()) {
                if (variable.symbol() instanceof Symbol.Abbreviation name && found.put(name.number(), name) == null) {
                    waiting.push(name.definition());
                }
            }
        }
        return List.copyOf(found.values());
    }
}
