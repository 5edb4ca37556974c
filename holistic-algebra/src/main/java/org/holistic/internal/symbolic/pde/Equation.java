package org.holistic.internal.symbolic.pde;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Source;

/**
 * One field's equation, as {@code capacity * (time derivative) = rate}.
 *
 * @param timeOrder 1 for u_t, 2 for u_tt, and 0 for a constraint, which says that its rate is zero
 * @param capacity 1, unless the time derivative has a coefficient from a periodic medium
 * @param typedFlux the F of the terms that the user wrote as (F)_x; they are part of the rate too
 * @param scaledFlux the same where such a term has a factor that varies, with that factor taken inside
 * @param yFlux the same for the terms written as (G)_y
 */
public record Equation(
        Source source,
        Symbol.Field field,
        int timeOrder,
        Polynomial capacity,
        Polynomial rate,
        Polynomial typedFlux,
        Polynomial scaledFlux,
        Polynomial yFlux) {
    /** An equation that nobody typed. */
    public Equation(Source source, Symbol.Field field, int timeOrder, Polynomial rate) {
        this(source, field, timeOrder, Polynomial.ONE, rate, Polynomial.ZERO, Polynomial.ZERO, Polynomial.ZERO);
    }

    public String name() {
        return field.name();
    }

    /** The quantities that evolve: the field, and for a wave equation its time derivative too. */
    public List<Symbol.Field> state() {
        return IntStream.range(0, Math.max(1, timeOrder))
                .mapToObj(field::withTimeOrder)
                .toList();
    }

    /** The field's x-derivative of the given order. */
    public Symbol.Jet jet(int order) {
        return new Symbol.Jet(field, order);
    }

    /** The equation with the same change made to its rate and its flux. */
    public Equation map(UnaryOperator<Polynomial> change) {
        return new Equation(
                source,
                field,
                timeOrder,
                capacity,
                change.apply(rate),
                change.apply(typedFlux),
                change.apply(scaledFlux),
                change.apply(yFlux));
    }

    /** The quantity whose time derivative the equation gives: the field, or in a wave equation its own time derivative. */
    public Symbol.Field driven() {
        return field.withTimeOrder(Math.max(0, timeOrder - 1));
    }

    /** An equation with no time derivative, which decides a field at each instant. */
    public static Equation constraint(Source source, Symbol.Field field, Polynomial balance, Polynomial flux) {
        return new Equation(source, field, 0, Polynomial.ZERO, balance, flux, flux, Polynomial.ZERO);
    }

    public boolean isConstraint() {
        return timeOrder == 0;
    }

    /** The time derivative that the equation gives. */
    public Symbol.Jet unknown() {
        return new Symbol.Jet(field.withTimeOrder(timeOrder), 0);
    }

    /** The rate over the capacity, which is the time derivative itself. A constraint has none. */
    public Polynomial rateOverCapacity() {
        return rate.times(capacity.pow(-1));
    }
}
