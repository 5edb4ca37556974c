package org.holistic.internal.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Quantities inside the elements, as a sum of fixed shapes whose coefficients are formulas in the state.
 *
 * @param coefficients for each shape in turn, its coefficient in each quantity
 */
public record Subgrid(List<Symbol.Field> quantities, List<Shape> shapes, List<Stencil.Output> coefficients) {
    /** A power of the place xi in an element, times a function of x. */
    public record Shape(int power, DoubleUnaryOperator microscale) {}

    /**
     * Splits polynomials into shapes and coefficients.
     *
     * @param fields each quantity in terms of the state, xi and microscale symbols
     * @param microscale a product of those symbols as a function of x
     */
    public static Subgrid of(
            List<Symbol.Field> quantities,
            List<Polynomial> fields,
            Function<Monomial, DoubleUnaryOperator> microscale) {
        List<Map<Monomial, Polynomial>> byShape = fields.stream()
                .map(field -> field.collect(symbol -> symbol == Symbol.Own.XI || symbol instanceof Symbol.Microscale))
                .toList();
        Map<Monomial, DoubleUnaryOperator> functions = new HashMap<>();
        List<Shape> shapes = new ArrayList<>();
        List<Stencil.Output> coefficients = new ArrayList<>();
        for (Monomial shape : byShape.stream()
                .flatMap(field -> field.keySet().stream())
                .distinct()
                .toList()) {
            shapes.add(new Shape(
                    shape.degree(Symbol.Own.XI::equals),
                    functions.computeIfAbsent(shape.only(Symbol.Microscale.class::isInstance), microscale)));
            for (int k = 0; k < quantities.size(); k++) {
                coefficients.add(
                        new Stencil.Output(byShape.get(k).getOrDefault(shape, Polynomial.ZERO), quantities.get(k)));
            }
        }
        return new Subgrid(quantities, shapes, coefficients);
    }
}
