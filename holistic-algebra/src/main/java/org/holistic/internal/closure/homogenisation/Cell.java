package org.holistic.internal.closure.homogenisation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;

/**
 * Arithmetic on functions of the place z within one period, which runs from 0 to 1.
 *
 * @param <F> how a function is held
 */
interface Cell<F> {
    /** The physical length of the period, by which each {@link #integral} over z must be multiplied. */
    Polynomial scale();

    /** A coefficient of the medium as a polynomial, in the symbols that the caller gives to functions of z. */
    Polynomial coefficient(String name, Function<F, Polynomial> naming);

    F one();

    F product(F a, F b);

    /** The reciprocal of a function that is made of the coefficients alone. */
    F reciprocal(F function);

    /** A weighted sum, or nothing if it vanishes. */
    Optional<F> combination(List<Rational> weights, List<F> functions);

    /** An antiderivative of a function whose mean is zero. */
    F integral(F function);

    Rational mean(F function);

    /** The function z - 1/2, if this kind of cell can hold it. */
    Optional<F> offCentre();

    /** The value just to the right of a place; at 1, just to the left. */
    Rational value(F function, Rational place);

    DoubleUnaryOperator numerical(F function);

    /** The function as a formula in z, with z measured as a length; nothing if it has no short formula. */
    default Optional<Polynomial> formula(F function) {
        return Optional.empty();
    }
}
