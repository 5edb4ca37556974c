package org.holistic.internal.closure.manifold;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import org.holistic.internal.symbolic.polynomial.Grading;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.SeriesRing;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.TermLimit;

/**
 * Where a derivation cuts off its series.
 *
 * @param order the highest power of gamma kept
 * @param small the highest power kept of each parameter that is named small
 * @param perturbationOrder the highest power kept of the factor that counts the other perturbations
 */
public record Truncation(int order, SortedMap<String, Integer> small, int perturbationOrder, TermLimit limit) {
    public static final Truncation DEFAULT = new Truncation(4, Collections.emptySortedMap(), 1, TermLimit.DEFAULT);

    public boolean isSmall(Symbol symbol) {
        return symbol instanceof Symbol.Parameter parameter && small.containsKey(parameter.name());
    }

    /** The highest power kept of each small parameter. */
    public Map<Symbol, Integer> smallPowers() {
        Map<Symbol, Integer> powers = new LinkedHashMap<>();
        small.forEach((name, power) -> powers.put(new Symbol.Parameter(name), power));
        return powers;
    }

    /** Makes the series of one derivation. */
    public SeriesRing newRing() {
        Map<Symbol, Integer> powers = new LinkedHashMap<>();
        powers.put(Symbol.Own.GAMMA, order);
        powers.put(Symbol.Own.EPSILON, perturbationOrder);
        powers.putAll(smallPowers());
        return new SeriesRing(new Grading(powers), limit);
    }

    /** The terms, each with a bookkeeping factor unless it has one already, or a small parameter. */
    public Polynomial asPerturbation(Polynomial terms) {
        Polynomial uncounted = uncounted(terms);
        return terms.minus(uncounted).plus(uncounted.times(Polynomial.of(Symbol.Own.EPSILON)));
    }

    /** The terms that have neither a small parameter nor a bookkeeping factor. */
    public Polynomial uncounted(Polynomial terms) {
        return terms.filter(monomial -> monomial.degree(s -> isSmall(s) || s == Symbol.Own.EPSILON) == 0);
    }

    public Truncation withOrder(int value) {
        return new Truncation(value, small, perturbationOrder, limit);
    }

    public Truncation withPerturbationOrder(int value) {
        return new Truncation(order, small, value, limit);
    }
}
