package org.holistic.internal.symbolic.polynomial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A mutable sum of terms, in a hash table by monomial so that like terms are combined. Not thread-safe. */
public final class Accumulator {
    private @Nullable Monomial[] monomials = new Monomial[8];
    private Rational[] coefficients = new Rational[8];
    private int size;

    /** The number of distinct monomials seen, cancelled ones too. */
    public int size() {
        return size;
    }

    public Accumulator add(Rational coefficient, Monomial monomial) {
        int slot = slot(monomial);
        if (monomials[slot] == null) {
            insert(slot, coefficient, monomial);
        } else {
            coefficients[slot] = coefficients[slot].plusProduct(Rational.ONE, coefficient);
        }
        return this;
    }

    /** Adds a product of two terms. Most products are already in the table, and then no monomial is built. */
    private void addProduct(Rational scale, Monomial left, Rational coefficient, Monomial right) {
        long[] product = left.packedProduct(right);
        boolean imaginary = left.imaginary() ^ right.imaginary();
        int hash = Monomial.hash(product, imaginary);
        int slot = hash & (monomials.length - 1);
        for (int stride = 1; ; stride++) {
            Monomial present = monomials[slot];
            if (present == null) {
                insert(slot, scale.times(coefficient), left.times(right, product, hash));
                return;
            } else if (present.matches(product, imaginary, hash)) {
                coefficients[slot] = coefficients[slot].plusProduct(scale, coefficient);
                return;
            }
            slot = nextSlot(slot, stride);
        }
    }

    private void insert(int slot, Rational coefficient, Monomial monomial) {
        monomials[slot] = monomial;
        coefficients[slot] = coefficient;
        if (2 * ++size > monomials.length) {
            grow();
        }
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
            addProduct(scale, monomial, polynomial.coefficient(k), other);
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

    /** The slot that holds the monomial, or the empty one where it belongs. */
    private int slot(Monomial monomial) {
        int slot = monomial.hashCode() & (monomials.length - 1);
        for (int stride = 1; monomials[slot] != null && !monomial.equals(monomials[slot]); stride++) {
            slot = nextSlot(slot, stride);
        }
        return slot;
    }

    /** Triangular probing: terms often arrive in another table's order, which makes linear probing cluster. */
    private int nextSlot(int slot, int stride) {
        return (slot + stride) & (monomials.length - 1);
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
