package org.holistic.internal.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A product of integer powers of variables, perhaps times the imaginary unit. Each factor is packed into a long as
 * symbol number, offset and power, and the factors are sorted, so a product is a merge and a shift is an addition.
 */
public final class Monomial {
    public static final Monomial ONE = new Monomial(new long[0], false);
    public static final Monomial I = new Monomial(new long[0], true);

    private static final int BITS = 20;
    private static final long MASK = (1L << BITS) - 1;
    private static final int BIAS = 1 << (BITS - 1);

    /** A variable to a power other than zero. */
    public record Factor(Variable variable, int power) {
        public Symbol symbol() {
            return variable.symbol();
        }
    }

    private final long[] packed;
    private final boolean imaginary;
    private final int hash;

    private Monomial(long[] packed, boolean imaginary) {
        this.packed = packed;
        this.imaginary = imaginary;
        long mixed = imaginary ? 1 : 0;
        for (long factor : packed) {
            mixed = (Long.rotateLeft(mixed, 29) + factor) * 0x9E3779B97F4A7C15L;
        }
        this.hash = (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    public static Monomial of(Variable variable, int power) {
        return power == 0 ? ONE : new Monomial(new long[] {(key(variable) << BITS) | (power + BIAS)}, false);
    }

    private static long key(Variable variable) {
        return ((long) SymbolTable.number(variable.symbol()) << BITS) | (variable.offset() + BIAS);
    }

    /** Whether the imaginary unit is a factor. */
    public boolean imaginary() {
        return imaginary;
    }

    /** The number of variables. */
    public int size() {
        return packed.length;
    }

    public Symbol symbol(int index) {
        return SymbolTable.symbol((int) (packed[index] >>> (2 * BITS)));
    }

    public Variable variable(int index) {
        return new Variable(symbol(index), (int) ((packed[index] >>> BITS) & MASK) - BIAS);
    }

    public int power(int index) {
        return (int) (packed[index] & MASK) - BIAS;
    }

    /** The factors in printing order. */
    public List<Factor> factors() {
        List<Factor> factors = new ArrayList<>(packed.length);
        for (int k = 0; k < packed.length; k++) {
            factors.add(new Factor(variable(k), power(k)));
        }
        factors.sort(Comparator.comparing(Factor::variable));
        return factors;
    }

    /** The sum of the powers of the chosen symbols. */
    public int degree(Predicate<Symbol> chosen) {
        int degree = 0;
        for (int k = 0; k < packed.length; k++) {
            degree += chosen.test(symbol(k)) ? power(k) : 0;
        }
        return degree;
    }

    /** The factors of the chosen symbols, without the imaginary unit. */
    public Monomial only(Predicate<Symbol> chosen) {
        return select(chosen, false);
    }

    /** The factors of all other symbols, with the imaginary unit. */
    public Monomial without(Predicate<Symbol> chosen) {
        return select(chosen.negate(), imaginary);
    }

    private Monomial select(Predicate<Symbol> chosen, boolean withUnit) {
        long[] kept = new long[packed.length];
        int count = 0;
        for (int k = 0; k < packed.length; k++) {
            if (chosen.test(symbol(k))) {
                kept[count++] = packed[k];
            }
        }
        return new Monomial(Arrays.copyOf(kept, count), withUnit);
    }

    /** The product but for its sign: the caller negates the coefficient when both factors are imaginary. */
    Monomial times(Monomial other) {
        long[] a = packed;
        long[] b = other.packed;
        long[] merged = new long[a.length + b.length];
        int i = 0;
        int j = 0;
        int count = 0;
        while (i < a.length && j < b.length) {
            long left = a[i] >>> BITS;
            long right = b[j] >>> BITS;
            if (left == right) {
                long sum = a[i++] + (b[j++] & MASK) - BIAS;
                if ((sum & MASK) != BIAS) {
                    merged[count++] = sum;
                }
            } else {
                merged[count++] = left < right ? a[i++] : b[j++];
            }
        }
        while (i < a.length) {
            merged[count++] = a[i++];
        }
        while (j < b.length) {
            merged[count++] = b[j++];
        }
        return new Monomial(
                count == merged.length ? merged : Arrays.copyOf(merged, count), imaginary ^ other.imaginary);
    }

    /** Every power negated; the imaginary unit stays. */
    Monomial reciprocal() {
        long[] negated = packed.clone();
        for (int k = 0; k < packed.length; k++) {
            negated[k] -= 2L * power(k);
        }
        return new Monomial(negated, imaginary);
    }

    /** The monomial with one factor's power lowered by 1. */
    Monomial lowered(int index) {
        return times(new Monomial(new long[] {(packed[index] & ~MASK) | (BIAS - 1)}, false));
    }

    Monomial shifted(int elements) {
        long[] moved = packed.clone();
        for (int k = 0; k < moved.length; k++) {
            moved[k] += ((moved[k] >>> (2 * BITS)) & 1) * ((long) elements << BITS);
        }
        return new Monomial(moved, imaginary);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial that
                && hash == that.hash
                && imaginary == that.imaginary
                && Arrays.equals(packed, that.packed);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return (imaginary ? "i" : "") + factors();
    }
}
