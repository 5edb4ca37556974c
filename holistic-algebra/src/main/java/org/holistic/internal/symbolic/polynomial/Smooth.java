package org.holistic.internal.symbolic.polynomial;

import java.util.Locale;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/** A function of one argument that the algebra can differentiate and evaluate. It is smooth but for known jumps and kinks. */
public sealed interface Smooth {
    /** The identity. It keeps a sum whole, so that the sum can be a denominator or be computed once. */
    Smooth GROUP = Elementary.GROUP;

    static boolean isGroup(Symbol symbol) {
        return symbol instanceof Symbol.Call call && call.function() == GROUP;
    }

    /** Whether a symbol is a function with a jump or a kink. */
    static boolean isRough(Symbol symbol) {
        return symbol instanceof Symbol.Call call
                && (call.function() instanceof Tabulated
                        || (call.function() instanceof Elementary function && !function.isSmooth()));
    }

    /** The function of the argument, simplified where the value is rational. */
    Polynomial of(Polynomial argument);

    /** The function's derivative at the argument. */
    Polynomial derivative(Polynomial argument);

    /** A power whose exponent is constant but no integer, or not known to be one. */
    record Power(Polynomial exponent) implements Smooth {
        public static final Power SQUARE_ROOT = new Power(Polynomial.of(Rational.HALF));

        @Override
        public Polynomial of(Polynomial argument) {
            boolean positive = exponent.asRational().filter(r -> r.signum() > 0).isPresent();
            if (argument.equals(Polynomial.ONE) || (argument.isZero() && positive)) {
                return argument;
            }
            return Polynomial.of(new Symbol.Call(this, argument));
        }

        @Override
        public Polynomial derivative(Polynomial argument) {
            return exponent.times(new Power(exponent.minus(Polynomial.ONE)).of(argument));
        }
    }

    /** A function of time that is known from samples, or the slope of one. */
    record Tabulated(TimeSeries series, boolean isSlope) implements Smooth {
        public String spelling() {
            return series.name() + (isSlope ? "_t" : "");
        }

        @Override
        public Polynomial of(Polynomial argument) {
            return Polynomial.of(new Symbol.Call(this, argument));
        }

        /** The derivative between the samples. */
        @Override
        public Polynomial derivative(Polynomial argument) {
            return isSlope ? Polynomial.ZERO : new Tabulated(series, true).of(argument);
        }

        public double apply(double time) {
            return isSlope ? series.slope(series.lineAt(time)) : series.at(time);
        }
    }

    /** The functions with a name. */
    enum Elementary implements Smooth {
        GROUP,
        SIN,
        COS,
        TAN,
        EXP,
        LOG,
        SINH,
        COSH,
        TANH,
        SECH,
        ASIN,
        ACOS,
        ATAN,
        ASINH,
        ATANH,
        ABS,
        /** Zero below zero, 1 above, and 1/2 at it. */
        STEP,
        /** The same, but zero at zero. */
        POSITIVE,
        FLOOR,
        /** The derivative of a jump, of any order. It marks terms that must cancel, and where it stays it is zero. */
        IMPULSE;

        public boolean isSmooth() {
            return compareTo(ABS) < 0;
        }

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public Polynomial of(Polynomial argument) {
            if (this == GROUP) {
                return argument.grouped();
            } else if (this == LOG && argument.equals(Polynomial.ONE)) {
                return Polynomial.ZERO;
            } else if (argument.isZero() && this != LOG && this != ACOS) {
                return Polynomial.of(Rational.ofDecimal(apply(0)));
            }
            return Polynomial.of(new Symbol.Call(this, argument));
        }

        @Override
        public Polynomial derivative(Polynomial a) {
            Polynomial one = Polynomial.ONE;
            Power inverseRoot = new Power(Polynomial.of(Rational.HALF.negate()));
            return switch (this) {
                case GROUP -> one;
                case SIN -> COS.of(a);
                case COS -> SIN.of(a).negate();
                case TAN -> one.plus(TAN.of(a).pow(2));
                case EXP -> EXP.of(a);
                case LOG -> a.pow(-1);
                case SINH -> COSH.of(a);
                case COSH -> SINH.of(a);
                case TANH -> one.minus(TANH.of(a).pow(2));
                case SECH -> SECH.of(a).times(TANH.of(a)).negate();
                case ASIN -> inverseRoot.of(one.minus(a.pow(2)));
                case ACOS -> ASIN.derivative(a).negate();
                case ATAN -> one.plus(a.pow(2)).pow(-1);
                case ASINH -> inverseRoot.of(one.plus(a.pow(2)));
                case ATANH -> one.minus(a.pow(2)).pow(-1);
                case ABS -> STEP.of(a).times(Rational.of(2)).minus(one);
                case STEP, POSITIVE, FLOOR, IMPULSE -> IMPULSE.of(a);
            };
        }

        public double apply(double x) {
            return switch (this) {
                case GROUP -> x;
                case SIN -> Math.sin(x);
                case COS -> Math.cos(x);
                case TAN -> Math.tan(x);
                case EXP -> Math.exp(x);
                case LOG -> Math.log(x);
                case SINH -> Math.sinh(x);
                case COSH -> Math.cosh(x);
                case TANH -> Math.tanh(x);
                case SECH -> 1 / Math.cosh(x);
                case ASIN -> Math.asin(x);
                case ACOS -> Math.acos(x);
                case ATAN -> Math.atan(x);
                case ASINH -> FastMath.asinh(x);
                case ATANH -> FastMath.atanh(x);
                case ABS -> Math.abs(x);
                case STEP -> (1 + Math.signum(x)) / 2;
                case POSITIVE -> Math.max(0, Math.signum(x));
                case FLOOR -> Math.floor(x);
                case IMPULSE -> 0;
            };
        }

        /** A real argument gives a real value, or NaN outside the function's real domain. */
        public Complex apply(Complex z) {
            if (z.getImaginary() == 0) {
                return new Complex(apply(z.getReal()));
            }
            return switch (this) {
                case GROUP -> z;
                case SIN -> z.sin();
                case COS -> z.cos();
                case TAN -> z.tan();
                case EXP -> z.exp();
                case LOG -> z.log();
                case SINH -> z.sinh();
                case COSH -> z.cosh();
                case TANH -> z.tanh();
                case SECH -> z.cosh().reciprocal();
                case ASIN -> z.asin();
                case ACOS -> z.acos();
                case ATAN -> z.atan();
                case ASINH -> z.asinh();
                case ATANH -> z.atanh();
                case ABS -> new Complex(z.norm());
                case STEP, POSITIVE, FLOOR, IMPULSE -> Complex.NaN;
            };
        }
    }
}
