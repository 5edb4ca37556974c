package org.holistic.internal.symbolic.pde;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/**
 * What a run binds: its parameters, and the spacing H of its grid.
 *
 * @param materials each coefficient of a medium, as a function of x
 */
public record Constants(Map<String, Double> parameters, double spacing, Map<String, DoubleUnaryOperator> materials) {
    public Constants(Map<String, Double> parameters, double spacing) {
        this(parameters, spacing, Map.of());
    }

    /** The value of a parameter or of H. Unequal elements are taken to have that width too. */
    public Complex value(Variable variable) {
        if (variable.symbol() == Symbol.Own.H || variable.symbol() == Symbol.Own.WIDTH) {
            return new Complex(spacing);
        } else if (variable.symbol() instanceof Symbol.Parameter parameter) {
            Double value = parameters.get(parameter.name());
            if (value == null) {
                throw new InputException("parameter '" + parameter.name() + "' has no value; give it in [parameters]");
            }
            return new Complex(value);
        }
        throw new IllegalArgumentException(variable + " is not a constant");
    }

    public Complex value(Polynomial constant) {
        return new Evaluator(this::value).value(constant);
    }

    /** Evaluates expressions in x and a medium's coefficients at one place, with the time and any field at zero. */
    public Evaluator at(double x) {
        return new UniformState(Map.of(), x).evaluator(this);
    }
}
