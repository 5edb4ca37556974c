package org.holistic.internal.symbolic.polynomial;

/** A division by zero in exact arithmetic. Its own type tells a singular expression from an overflow. */
public final class Singular extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    public Singular(String message) {
        super(message);
    }
}
