package org.holistic.internal.closure.wall;

import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The elements at a wall, and their mirror images beyond it. Element 0 touches the wall, and negative numbers are
 * ghosts. Polynomials here are in xi, which stands for x less the wall's place.
 */
record WallElements(Side side, Amplitude amplitude, Polynomial width) {
    static final Polynomial PLACE = Polynomial.of(Symbol.Own.XI);

    private Polynomial edge(int number) {
        if (number <= 0) {
            return number == 0 ? Polynomial.ZERO : edge(-number).negate();
        }
        return edge(number - 1).plus(step(number - 1));
    }

    private Polynomial step(int element) {
        return width.shifted(side.inward() * (element < 0 ? -1 - element : element))
                .times(Rational.of(side.inward()));
    }

    private Polynomial centre(int element) {
        return edge(element).plus(step(element).times(Rational.HALF));
    }

    /** The wall's x. */
    Polynomial position() {
        return Polynomial.of(Symbol.Own.X).minus(centre(0));
    }

    Polynomial value(Symbol.Field quantity, int element) {
        return Polynomial.of(quantity).shifted(side.inward() * element);
    }

    /** An element's amplitude of a polynomial. */
    Polynomial measure(Polynomial field, int element) {
        return amplitude.of(field.substitute(
                Symbol.Own.XI, centre(element).plus(step(element).times(PLACE))));
    }

    /** The element's amplitude of xi^m / m!. */
    Polynomial moment(int m, int element) {
        return measure(Jets.taylorFactor(PLACE, m), element);
    }

    /** A polynomial of the given degree whose amplitudes vanish in that many elements. */
    Polynomial nodal(int degree) {
        Polynomial product = amplitude == Amplitude.AVERAGE ? PLACE : Polynomial.ONE;
        for (int k = 0; k < degree; k++) {
            product = product.times(PLACE.minus(amplitude == Amplitude.AVERAGE ? edge(k + 1) : centre(k)));
        }
        return amplitude == Amplitude.AVERAGE ? Calculus.derivative(product, Symbol.Own.XI) : product;
    }

    /** The polynomial that has a quantity's amplitudes in the first elements. */
    Polynomial fit(Symbol.Field quantity, int elements) {
        Polynomial fit = Polynomial.ZERO;
        for (int k = 0; k < elements; k++) {
            Polynomial missing = value(quantity, k).minus(measure(fit, k));
            fit = fit.plus(nodal(k).times(missing).times(measure(nodal(k), k).pow(-1)));
        }
        return fit;
    }

    /** A polynomial's derivative at the wall. */
    static Polynomial derivative(Polynomial field, int order) {
        return field.coefficientOf(Symbol.Own.XI, order)
                .times(Jets.taylorFactor(Polynomial.ONE, order).pow(-1));
    }
}
