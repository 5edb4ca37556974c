package org.holistic.internal.grid;

import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Whether the elements share one width H, or each has a width H[j] of its own. */
public enum Spacing {
    EQUAL(Symbol.Own.H),
    UNEQUAL(Symbol.Own.WIDTH);

    private final Symbol.Own width;

    Spacing(Symbol.Own width) {
        this.width = width;
    }

    /** The symbol for the width of element j. */
    public Symbol width() {
        return width;
    }

    /** A power of that width. */
    public Polynomial power(int power) {
        return Polynomial.of(width, power);
    }
}
