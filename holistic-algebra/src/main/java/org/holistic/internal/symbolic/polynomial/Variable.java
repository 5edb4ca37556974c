package org.holistic.internal.symbolic.polynomial;

/** A symbol in the element j + offset. */
public record Variable(Symbol symbol, int offset) implements Comparable<Variable> {
    public Variable(Symbol symbol) {
        this(symbol, 0);
    }

    public Polynomial polynomial() {
        return Polynomial.of(Rational.ONE, Monomial.of(this, 1));
    }

    @Override
    public int compareTo(Variable other) {
        return Ordering.compare(this, other);
    }
}
