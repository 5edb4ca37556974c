package org.holistic.internal.symbolic.polynomial;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hipparchus.complex.Complex;

/** Evaluates polynomials term by term in floating point, given the value of each variable other than a call. */
public final class Evaluator {
    private static final Set<Symbol> CONSTANTS =
            Set.of(Symbol.Own.GAMMA, Symbol.Own.THETA, Symbol.Own.EPSILON, Symbol.Own.PI, Symbol.Own.H);

    private final Function<Variable, Complex> values;
    private final Map<Variable, Complex> cache = new HashMap<>();

    public Evaluator(Function<Variable, Complex> values) {
        this.values = values;
    }

    /** Whether the symbol has one value for a whole run. */
    public static boolean isConstant(Symbol symbol) {
        if (symbol instanceof Symbol.Call call) {
            return call.argument().variables().stream().allMatch(variable -> isConstant(variable.symbol()));
        }
        return symbol instanceof Symbol.Parameter || CONSTANTS.contains(symbol);
    }

    public static boolean isConstant(Polynomial polynomial) {
        return polynomial.variables().stream().allMatch(variable -> isConstant(variable.symbol()));
    }

    /** The base to a power. A real base and exponent give a real result or NaN, never a complex root. */
    public static Complex power(Complex base, Complex exponent) {
        if (exponent.getImaginary() != 0) {
            return base.pow(exponent);
        }
        double real = exponent.getReal();
        if (base.getImaginary() == 0) {
            return new Complex(Math.pow(base.getReal(), real));
        }
        return real == Math.rint(real) && Math.abs(real) <= 64 ? base.pow((int) real) : base.pow(real);
    }

    /** Sums in printing order, so that the rounding never varies. */
    public Complex value(Polynomial polynomial) {
        Complex sum = Complex.ZERO;
        for (Polynomial.Term term : polynomial.terms()) {
            sum = sum.add(value(term.monomial()).multiply(term.coefficient().doubleValue()));
        }
        return sum;
    }

    public Complex value(Monomial monomial) {
        Complex product = monomial.imaginary() ? Complex.I : Complex.ONE;
        for (Monomial.Factor factor : monomial.factors()) {
            product = product.multiply(power(value(factor.variable()), new Complex(factor.power())));
        }
        return product;
    }

    public Complex value(Variable variable) {
        Complex value = cache.get(variable);
        if (value == null) {
            value = compute(variable);
            cache.put(variable, value);
        }
        return value;
    }

    private Complex compute(Variable variable) {
        if (variable.symbol() instanceof Symbol.Call call) {
            Complex argument = value(call.argument().shifted(variable.offset()));
            if (call.function() instanceof Smooth.Tabulated table) {
                return new Complex(table.apply(argument.getReal()));
            }
            return call.function() instanceof Smooth.Power power
                    ? power(argument, value(power.exponent()))
                    : ((Smooth.Elementary) call.function()).apply(argument);
        }
        if (variable.symbol() instanceof Symbol.Abbreviation abbreviation) {
            return value(abbreviation.definition().shifted(variable.offset()));
        }
        return variable.symbol() == Symbol.Own.PI ? new Complex(Math.PI) : values.apply(variable);
    }
}
