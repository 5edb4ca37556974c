package org.holistic.internal.symbolic.polynomial;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms. Nearly every coefficient of a derivation fits in two longs, so that form is tried
 * first, and big integers are used only by the values that need them.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1);
    public static final Rational ONE = new Rational(1, 1);
    public static final Rational HALF = new Rational(1, 2);

    /** Small values stay below 2^62 in size, so that sums and negations cannot overflow. */
    private static final int SMALL_BITS = 62;

    private record Big(BigInteger numerator, BigInteger denominator) {}

    /** For a big value, this holds only the sign, and the denominator is 0. */
    private final long smallNumerator;

    private final long smallDenominator;
    private final @Nullable Big big;

    private Rational(long smallNumerator, long smallDenominator) {
        this.smallNumerator = smallNumerator;
        this.smallDenominator = smallDenominator;
        this.big = null;
    }

    private Rational(Big big) {
        this.smallNumerator = big.numerator.signum();
        this.smallDenominator = 0;
        this.big = big;
    }

    public static Rational of(long value) {
        return of(value, 1);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || !isSmall(numerator) || !isSmall(denominator)) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long common = gcd(Math.abs(numerator), denominator);
        return new Rational(numerator / common, denominator / common);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new Singular("division by zero");
        }
        BigInteger common = gcd(numerator, denominator);
        if (denominator.signum() < 0) {
            common = common.negate();
        }
        return reduced(numerator.divide(common), denominator.divide(common));
    }

    public static Rational of(BigDecimal value) {
        BigInteger scale = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() >= 0
                ? of(value.unscaledValue(), scale)
                : of(value.unscaledValue().multiply(scale), BigInteger.ONE);
    }

    /** The shortest decimal that reads back as this finite double, so that 0.1 is 1/10. */
    public static Rational ofDecimal(double value) {
        return of(BigDecimal.valueOf(value));
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        return numerator.abs().bitLength() <= SMALL_BITS && denominator.bitLength() <= SMALL_BITS
                ? new Rational(numerator.longValue(), denominator.longValue())
                : new Rational(new Big(numerator, denominator));
    }

    private static boolean isSmall(long value) {
        return value > -(1L << SMALL_BITS) && value < (1L << SMALL_BITS);
    }

    private static boolean productIsSmall(long a, long b) {
        return Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b)) > 128 - SMALL_BITS;
    }

    /** Euclid's algorithm, for a at least 0 and b above 0. Factors of 2, which dominate denominators, are removed first. */
    private static long gcd(long a, long b) {
        if (a == 0 || b == 1) {
            return b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        b >>= Long.numberOfTrailingZeros(b);
        while (b > 1) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return (b == 1 ? 1 : a) << twos;
    }

    /** Takes Euclid's steps until longs suffice. At these sizes {@link BigInteger#gcd} subtracts bit by bit, which is slower. */
    private static BigInteger gcd(BigInteger a, BigInteger b) {
        BigInteger larger = a.abs().max(b.abs());
        BigInteger smaller = a.abs().min(b.abs());
        while (smaller.bitLength() > SMALL_BITS && smaller.bitLength() < 3 * SMALL_BITS) {
            BigInteger rest = larger.mod(smaller);
            larger = smaller;
            smaller = rest;
        }
        return smaller.signum() == 0 || smaller.bitLength() > SMALL_BITS
                ? larger.gcd(smaller)
                : BigInteger.valueOf(gcd(larger.mod(smaller).longValue(), smaller.longValue()));
    }

    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(smallNumerator) : big.numerator;
    }

    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(smallDenominator) : big.denominator;
    }

    public Rational plus(Rational other) {
        if (big == null && other.big == null) {
            long common = gcd(smallDenominator, other.smallDenominator);
            long left = smallDenominator / common;
            long right = other.smallDenominator / common;
            if (productIsSmall(smallNumerator, right)
                    && productIsSmall(other.smallNumerator, left)
                    && productIsSmall(smallDenominator, right)) {
                long sum = smallNumerator * right + other.smallNumerator * left;
                long shared = gcd(Math.abs(sum), common);
                return sum == 0 ? ZERO : new Rational(sum / shared, smallDenominator / shared * right);
            }
        }
        BigInteger common = gcd(denominator(), other.denominator());
        BigInteger right = other.denominator().divide(common);
        BigInteger sum = numerator()
                .multiply(right)
                .add(other.numerator().multiply(denominator().divide(common)));
        BigInteger shared = gcd(sum, common);
        return sum.signum() == 0
                ? ZERO
                : reduced(sum.divide(shared), denominator().divide(shared).multiply(right));
    }

    /** This plus a times b, reduced to lowest terms once instead of twice. */
    Rational plusProduct(Rational a, Rational b) {
        if (big == null
                && a.big == null
                && b.big == null
                && productIsSmall(a.smallNumerator, b.smallNumerator)
                && productIsSmall(a.smallDenominator, b.smallDenominator)) {
            long numerator = a.smallNumerator * b.smallNumerator;
            long denominator = a.smallDenominator * b.smallDenominator;
            long common = smallDenominator % denominator == 0 ? denominator : gcd(smallDenominator, denominator);
            long left = smallDenominator / common;
            long right = denominator / common;
            if (productIsSmall(smallNumerator, right)
                    && productIsSmall(numerator, left)
                    && productIsSmall(smallDenominator, right)) {
                return of(smallNumerator * right + numerator * left, smallDenominator * right);
            }
        }
        return plus(a.times(b));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        if (smallNumerator == 1 && smallDenominator == 1) {
            return other;
        } else if (other.smallNumerator == 1 && other.smallDenominator == 1) {
            return this;
        } else if (big == null
                && other.big == null
                && productIsSmall(smallNumerator, other.smallNumerator)
                && productIsSmall(smallDenominator, other.smallDenominator)) {
            return of(smallNumerator * other.smallNumerator, smallDenominator * other.smallDenominator);
        }
        BigInteger first = gcd(numerator(), other.denominator());
        BigInteger second = gcd(other.numerator(), denominator());
        return reduced(
                numerator().divide(first).multiply(other.numerator().divide(second)),
                denominator().divide(second).multiply(other.denominator().divide(first)));
    }

    public Rational over(Rational other) {
        return times(other.inverse());
    }

    public Rational inverse() {
        return of(denominator(), numerator());
    }

    public Rational negate() {
        return big == null
                ? new Rational(-smallNumerator, smallDenominator)
                : reduced(big.numerator.negate(), big.denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational pow(int exponent) {
        return exponent < 0
                ? inverse().pow(-exponent)
                : reduced(numerator().pow(exponent), denominator().pow(exponent));
    }

    public int signum() {
        return Long.signum(smallNumerator);
    }

    public boolean isInteger() {
        return denominator().equals(BigInteger.ONE);
    }

    /** The length in bits of the longer of numerator and denominator. */
    public int bits() {
        return Math.max(numerator().bitLength(), denominator().bitLength());
    }

    public double doubleValue() {
        if (big == null && Math.abs(smallNumerator) < (1L << 53) && smallDenominator < (1L << 53)) {
            return (double) smallNumerator / (double) smallDenominator;
        }
        return quotient(numerator(), denominator());
    }

    /** A quotient of any two whole numbers, rounded correctly. */
    public static double quotient(BigInteger numerator, BigInteger denominator) {
        int shift = 66 - numerator.bitLength() + denominator.bitLength();
        BigInteger[] parts = shift >= 0
                ? numerator.shiftLeft(shift).divideAndRemainder(denominator)
                : numerator.divideAndRemainder(denominator.shiftLeft(-shift));
        // The lowest bit stands for the remainder, so that a near tie rounds the right way.
        BigInteger sticky = parts[0].shiftLeft(1).add(BigInteger.valueOf(parts[1].signum()));
        return Math.scalb(sticky.doubleValue(), -shift - 1);
    }

    @Override
    public int compareTo(Rational other) {
        return minus(other).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && smallNumerator == that.smallNumerator
                && smallDenominator == that.smallDenominator
                && Objects.equals(big, that.big);
    }

    @Override
    public int hashCode() {
        return big == null ? Long.hashCode(smallNumerator * 1_000_003 + smallDenominator) : big.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
