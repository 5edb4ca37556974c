package org.holistic.internal.grid;

import java.util.Locale;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** What the grid value U_j measures of the field in its element. */
public enum Amplitude {
    AVERAGE,
    MIDPOINT;

    /** The measure of a polynomial in xi, which runs from -1/2 to 1/2. */
    public Polynomial of(Polynomial field) {
        return Calculus.mapPowers(field, Symbol.Own.XI, n -> Polynomial.of(ofPower(n)));
    }

    /** The measure of xi^n. */
    public Rational ofPower(int n) {
        return n % 2 == 1 || (this == MIDPOINT && n > 0)
                ? Rational.ZERO
                : Rational.HALF.pow(n).times(Rational.of(1, n + 1));
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The words between "the" and "element j". */
    public String phrase() {
        return this == AVERAGE ? "average over" : "value at the centre of";
    }

    /** What the grid values are called together. */
    public String plural() {
        return this == AVERAGE ? "averages" : "midpoint values";
    }
}
