package org.holistic.internal.polynomial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing sum of terms that merges like ones: the only mutable piece of the algebra. */
public final class Accumulator {
    private @Nullable Monomial[] monomials = new Monomial[8];
    private Rational[] coefficients = new Rational[8];
    private int size;

    /** The number of distinct monomials seen, cancelled ones too. */
    public int size() {
        return size;
    }

    public Accumulator add(Rational coefficient, Monomial monomial) {
        return add(Rational.ONE, coefficient, monomial);
    }

    private Accumulator add(Rational scale, Rational coefficient, Monomial monomial) {
        int slot = slot(monomial);
        if (monomials[slot] != null) {
            coefficients[slot] = coefficients[slot].plusProduct(scale, coefficient);
            return this;
        }
        monomials[slot] = monomial;
        coefficients[slot] = scale.times(coefficient);
        if (2 * ++size > monomials.length) {
            grow();
        }
        return this;
    }

    public Accumulator add(Polynomial polynomial) {
        for (int k = 0; k < polynomial.size(); k++) {
            add(polynomial.coefficient(k), polynomial.monomial(k));
        }
        return this;
    }

    public Accumulator addProduct(Rational coefficient, Monomial monomial, Polynomial polynomial) {
        Rational timesISquared = coefficient.negate();
        for (int k = 0; k < polynomial.size(); k++) {
            Monomial other = polynomial.monomial(k);
            Rational scale = monomial.imaginary() && other.imaginary() ? timesISquared : coefficient;
            add(scale, polynomial.coefficient(k), monomial.times(other));
        }
        return this;
    }

    public Accumulator addProduct(Polynomial a, Polynomial b) {
        if (a.size() > b.size()) {
            return addProduct(b, a);
        }
        for (int k = 0; k < a.size(); k++) {
            addProduct(a.coefficient(k), a.monomial(k), b);
        }
        return this;
    }

    public Polynomial toPolynomial() {
        Monomial[] keptMonomials = new Monomial[size];
        Rational[] keptCoefficients = new Rational[size];
        int count = 0;
        for (int slot = 0; slot < monomials.length; slot++) {
            Monomial monomial = monomials[slot];
            if (monomial != null && coefficients[slot].signum() != 0) {
                keptMonomials[count] = monomial;
                keptCoefficients[count++] = coefficients[slot];
            }
        }
        return new Polynomial(Arrays.copyOf(keptMonomials, count), Arrays.copyOf(keptCoefficients, count));
    }

    /** Triangular probing: terms often arrive in another table's order, which makes linear probing cluster. */
    private int slot(Monomial monomial) {
        int mask = monomials.length - 1;
        int slot = monomial.hashCode() & mask;
        for (int stride = 1; monomials[slot] != null && !monomial.equals(monomials[slot]); stride++) {
            slot = (slot + stride) & mask;
        }
        return slot;
    }

    private void grow() {
        @Nullable Monomial[] oldMonomials = monomials;
        Rational[] oldCoefficients = coefficients;
        monomials = new Monomial[2 * oldMonomials.length];
        coefficients = new Rational[monomials.length];
        for (int k = 0; k < oldMonomials.length; k++) {
            Monomial monomial = oldMonomials[k];
            if (monomial != null) {
                int slot = slot(monomial);
                monomials[slot] = monomial;
                coefficients[slot] = oldCoefficients[k];
            }
        }
    }
}
