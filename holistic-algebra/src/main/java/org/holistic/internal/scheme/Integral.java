package org.holistic.internal.scheme;

import java.util.List;
import java.util.function.UnaryOperator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Some terms of a weak scheme that are summed over the same points. */
public record Integral(Quadrature rule, List<Term> terms) {
    /**
     * Adds to each of a field's equations the sum of a formula times a derivative of that equation's test function.
     *
     * @param value in the fields' derivatives, x, t and a medium's coefficients
     */
    public record Term(Symbol.Field field, Basis test, int derivative, Polynomial value) {
        public Term with(Polynomial other) {
            return new Term(field, test, derivative, other);
        }
    }

    public Integral {
        terms = terms.stream().filter(term -> !term.value.isZero()).toList();
    }

    /** The same points with a part of each term. */
    public Integral map(UnaryOperator<Polynomial> part) {
        return new Integral(
                rule,
                terms.stream().map(term -> term.with(part.apply(term.value))).toList());
    }
}
