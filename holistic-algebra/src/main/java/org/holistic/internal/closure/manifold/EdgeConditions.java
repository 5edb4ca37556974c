package org.holistic.internal.closure.manifold;

import java.util.function.IntFunction;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The conditions that tie an element to its neighbours, one for each order of the leading derivative. Condition n has
 * the form {@code measure(u_j) = gamma * (terms from the neighbours)}, and its measure vanishes on polynomials of
 * degree n or less, but not on xi^(n + 1).
 */
public interface EdgeConditions {
    /** What condition n requires to vanish in an uncoupled element. */
    Polynomial measure(int n, Polynomial field);

    /** One grade of condition n's right side less its left, given the field's derivatives by xi. */
    Polynomial residual(int n, IntFunction<Series> derivatives, int grade);

    /**
     * One grade of the flux that elements j and j + 1 share at their edge, where condition n acts on a whole flux. It is
     * zero for a coupling that {@linkplain ElementRules#sharesFlux shares none}.
     */
    default Polynomial sharedFlux(int n, Series flux, int grade) {
        return Polynomial.ZERO;
    }

    /** The difference between a polynomial in xi at an element's right edge and at its left. */
    static Polynomial acrossElement(Polynomial field) {
        return Calculus.mapPowers(
                field, Symbol.Own.XI, n -> n % 2 == 0 ? Polynomial.ZERO : Polynomial.of(Rational.HALF.pow(n - 1)));
    }
}
