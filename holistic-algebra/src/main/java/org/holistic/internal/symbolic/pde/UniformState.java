package org.holistic.internal.symbolic.pde;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Fields frozen at the values that they have at one place at the start. A field that is not listed is zero. */
public record UniformState(Map<Symbol.Field, Complex> values, double x) {
    public static final UniformState ZERO = new UniformState(Map.of(), 0);

    /** Evaluates expressions in jets or in grid values at this state. */
    public Evaluator evaluator(Constants constants) {
        return new Evaluator(variable -> {
            Symbol symbol = variable.symbol();
            if (symbol == Symbol.Own.X) {
                return new Complex(x);
            } else if (symbol instanceof Symbol.Material material) {
                return material.order() > 0
                        ? Complex.ZERO
                        : new Complex(requireNonNull(constants.materials().get(material.name()))
                                .applyAsDouble(x));
            } else if (symbol == Symbol.Own.T || Jets.isDerivative(symbol)) {
                return Complex.ZERO;
            } else if (Symbol.fieldOf(symbol) != null) {
                Symbol.Field field = requireNonNull(Symbol.fieldOf(symbol));
                Complex value = values.getOrDefault(field.plain(), Complex.ZERO);
                return field.kind() == Symbol.Kind.CONJUGATE ? value.conjugate() : value;
            }
            return constants.value(variable);
        });
    }
}
