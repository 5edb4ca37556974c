package org.holistic.internal.grid;

import java.util.List;
import java.util.Locale;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A direction in space. */
public enum Axis {
    X,
    Y;

    public Axis other() {
        return this == X ? Y : X;
    }

    /** The axes of a domain with so many. */
    public static List<Axis> first(int dimensions) {
        return List.of(values()).subList(0, dimensions);
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its coordinate in formulas. */
    public Symbol coordinate() {
        return this == X ? Symbol.Own.X : Symbol.Own.Y;
    }
}
