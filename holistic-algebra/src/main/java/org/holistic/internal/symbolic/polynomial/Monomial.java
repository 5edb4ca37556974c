package org.holistic.internal.symbolic.polynomial;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.holistic.internal.symbolic.polynomial.SymbolTable.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A product of integer powers of variables, perhaps times the imaginary unit. Each factor is packed into a long as
 * symbol number, offset and power, and the factors are sorted, so a product is a merge and a shift is an addition.
 */
public final class Monomial {
    public static final Monomial ONE = new Monomial(new long[0], new Entry[0], false);
    public static final Monomial I = new Monomial(new long[0], new Entry[0], true);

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
    /** The entry of each factor's symbol, which keeps its number reserved. Monomials may share this array. */
    private final Entry[] entries;

    private final boolean imaginary;
    private final int hash;

    private Monomial(long[] packed, Entry[] entries, boolean imaginary) {
        this(packed, entries, imaginary, hash(packed, imaginary));
    }

    private Monomial(long[] packed, Entry[] entries, boolean imaginary, int hash) {
        this.packed = packed;
        this.entries = entries;
        this.imaginary = imaginary;
        this.hash = hash;
    }

    /** The hash code of the monomial with these packed factors. */
    static int hash(long[] packed, boolean imaginary) {
        long mixed = imaginary ? 1 : 0;
        for (long factor : packed) {
            mixed = (Long.rotateLeft(mixed, 29) + factor) * 0x9E3779B97F4A7C15L;
        }
        return (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    public static Monomial of(Variable variable, int power) {
        if (power == 0) {
            return ONE;
        }
        Entry entry = SymbolTable.entry(variable.symbol());
        long numberAndOffset = ((long) entry.number << BITS) | (variable.offset() + BIAS);
        return new Monomial(new long[] {(numberAndOffset << BITS) | (power + BIAS)}, new Entry[] {entry}, false);
    }

    private static int symbolNumber(long factor) {
        return (int) (factor >>> (2 * BITS));
    }

    /** Whether the imaginary unit is a factor. */
    public boolean imaginary() {
        return imaginary;
    }

    /** The number of variables. */
    public int size() {
        return packed.length;
    }

    /** The symbol of a factor. The order of indices varies between runs; that of {@link #factors} does not. */
    public Symbol symbol(int index) {
        return entries[index].symbol;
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

    private Monomial select(Predicate<Symbol> chosen, boolean keptImaginary) {
        long[] kept = new long[packed.length];
        Entry[] keptEntries = new Entry[packed.length];
        int count = 0;
        for (int k = 0; k < packed.length; k++) {
            if (chosen.test(symbol(k))) {
                keptEntries[count] = entries[k];
                kept[count++] = packed[k];
            }
        }
        return new Monomial(Arrays.copyOf(kept, count), Arrays.copyOf(keptEntries, count), keptImaginary);
    }

    /** The product without the sign of i * i: the caller negates the coefficient when both are imaginary. */
    Monomial times(Monomial other) {
        long[] product = packedProduct(other);
        return times(other, product, hash(product, imaginary ^ other.imaginary));
    }

    /** The same product, given its {@link #packedProduct} and hash code. */
    Monomial times(Monomial other, long[] product, int productHash) {
        try {
            return new Monomial(product, productEntries(other, product), imaginary ^ other.imaginary, productHash);
        } finally {
            Reference.reachabilityFence(entries);
            Reference.reachabilityFence(other.entries);
        }
    }

    private boolean hasSymbolsOf(long[] factors) {
        if (factors.length != packed.length) {
            return false;
        }
        for (int k = 0; k < factors.length; k++) {
            if (symbolNumber(factors[k]) != symbolNumber(packed[k])) {
                return false;
            }
        }
        return true;
    }

    private Entry[] productEntries(Monomial other, long[] product) {
        if (hasSymbolsOf(product)) {
            return entries;
        } else if (other.hasSymbolsOf(product)) {
            return other.entries;
        }
        Entry[] merged = new Entry[product.length];
        int i = 0;
        int j = 0;
        for (int k = 0; k < product.length; k++) {
            int number = symbolNumber(product[k]);
            while (i < packed.length && symbolNumber(packed[i]) < number) {
                i++;
            }
            while (j < other.packed.length && symbolNumber(other.packed[j]) < number) {
                j++;
            }
            merged[k] = i < packed.length && symbolNumber(packed[i]) == number ? entries[i] : other.entries[j];
        }
        return merged;
    }

    /** The packed factors of the product. They mean nothing once either monomial is unreachable. */
    long[] packedProduct(Monomial other) {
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
        return count == merged.length ? merged : Arrays.copyOf(merged, count);
    }

    /** Every power negated; the imaginary unit stays. */
    Monomial reciprocal() {
        long[] negated = packed.clone();
        for (int k = 0; k < packed.length; k++) {
            negated[k] -= 2L * power(k);
        }
        return new Monomial(negated, entries, imaginary);
    }

    /** The monomial with one factor's power lowered by 1. */
    Monomial lowered(int index) {
        long inverse = (packed[index] & ~MASK) | (BIAS - 1);
        return times(new Monomial(new long[] {inverse}, new Entry[] {entries[index]}, false));
    }

    /** Adds to the offset of each symbol that moves, which is each one with an odd number. */
    Monomial shifted(int elements) {
        long[] moved = packed.clone();
        for (int k = 0; k < moved.length; k++) {
            moved[k] += (symbolNumber(moved[k]) & 1) * ((long) elements << BITS);
        }
        return new Monomial(moved, entries, imaginary);
    }

    /** Whether this is the monomial with these packed factors and this hash code. */
    boolean matches(long[] factors, boolean isImaginary, int hashCode) {
        return hash == hashCode && imaginary == isImaginary && Arrays.equals(packed, factors);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Monomial that)) {
            return false;
        }
        try {
            return matches(that.packed, that.imaginary, that.hash);
        } finally {
            // Without the fences, optimised code may drop an entry early, and another symbol may take its number.
            Reference.reachabilityFence(entries);
            Reference.reachabilityFence(that.entries);
        }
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
