package org.holistic.internal.symbolic.features;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.TimeSeries;

/** All real numbers between two bounds, which may be infinite. Operations enclose their true results but for rounding. */
public record Interval(double low, double high) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    /** The least interval that holds both; everything if either is not a number. */
    static Interval spanning(double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? ALL : new Interval(Math.min(a, b), Math.max(a, b));
    }

    public double width() {
        return high - low;
    }

    public double middle() {
        return low + width() / 2;
    }

    /** The largest size of a member. */
    public double magnitude() {
        return Math.max(-low, high);
    }

    /** The smallest size of a member. */
    double distanceFromZero() {
        return Math.max(0, Math.max(low, -high));
    }

    public Interval plus(Interval other) {
        return spanning(low + other.low, high + other.high);
    }

    Interval times(Interval other) {
        double a = product(low, other.low);
        double b = product(low, other.high);
        double c = product(high, other.low);
        double d = product(high, other.high);
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    /** An infinite bound is never reached, so zero times it is zero. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    /** A power that is no whole number is taken of the members that have one. */
    Interval pow(double exponent) {
        if (exponent != Math.rint(exponent)) {
            return spanning(Math.pow(Math.max(0, low), exponent), Math.pow(Math.max(0, high), exponent));
        } else if (exponent % 2 == 0) {
            return ofSize(size -> Math.pow(size, exponent));
        }
        return exponent < 0 && distanceFromZero() == 0 ? ALL : monotone(x -> Math.pow(x, exponent));
    }

    Interval apply(Smooth.Elementary function) {
        return switch (function) {
            case SIN -> sine(0);
            case COS -> sine(Math.PI / 2);
            case TAN -> sine(Math.PI / 2).distanceFromZero() == 0 ? ALL : monotone(Math::tan);
            case COSH, SECH, ABS -> ofSize(function::apply);
            case LOG -> within(0, Double.POSITIVE_INFINITY).monotone(Math::log);
            case ASIN, ACOS, ATANH -> within(-1, 1).monotone(function::apply);
            default -> monotone(function::apply);
        };
    }

    Interval apply(Smooth.Tabulated table) {
        TimeSeries series = table.series();
        Interval range = monotone(table::apply);
        int last = series.lineAt(high);
        for (int sample = series.lineAt(low) + 1; sample <= last; sample++) {
            double value = table.isSlope() ? series.slope(sample) : series.value(sample);
            range = new Interval(Math.min(range.low, value), Math.max(range.high, value));
        }
        return range;
    }

    private Interval within(double least, double most) {
        return monotone(x -> Math.max(least, Math.min(most, x)));
    }

    private Interval monotone(DoubleUnaryOperator function) {
        return spanning(function.applyAsDouble(low), function.applyAsDouble(high));
    }

    /** A function that is monotone in the size of its argument. */
    private Interval ofSize(DoubleUnaryOperator function) {
        return new Interval(distanceFromZero(), magnitude()).monotone(function);
    }

    private Interval sine(double phase) {
        DoublePredicate passes = angle ->
                Math.floor((high + phase - angle) / (2 * Math.PI)) >= Math.ceil((low + phase - angle) / (2 * Math.PI));
        Interval ends = monotone(x -> Math.sin(x + phase));
        return new Interval(passes.test(-Math.PI / 2) ? -1 : ends.low, passes.test(Math.PI / 2) ? 1 : ends.high);
    }
}
