package org.holistic.internal.symbolic.pde;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Source;

/**
 * A typed equation with all its terms on one side.
 *
 * @param typedFlux the F of the terms written as a constant times (F)_x
 * @param scaledFlux the same where the factor may vary, but not with the fields
 * @param yFlux the same along y
 */
record Balance(Source source, Polynomial terms, Polynomial typedFlux, Polynomial scaledFlux, Polynomial yFlux) {
    static Balance of(Expression.Equality equality, Translator translator) {
        Polynomial terms = translator.translate(equality.right()).minus(translator.translate(equality.left()));
        BiFunction<Character, Predicate<Polynomial>, Polynomial> flux = (axis, factors) -> translator
                .typedFlux(equality.right(), axis, factors)
                .minus(translator.typedFlux(equality.left(), axis, factors));
        Predicate<Polynomial> free = factor -> !factor.mentions(Jets::isJet);
        return new Balance(
                equality.source(),
                terms,
                flux.apply('x', Evaluator::isConstant),
                flux.apply('x', free),
                flux.apply('y', free));
    }

    Balance map(UnaryOperator<Polynomial> change) {
        return new Balance(
                source, change.apply(terms), change.apply(typedFlux), change.apply(scaledFlux), change.apply(yFlux));
    }

    /** The equation that gives one time derivative. Any others, and mixed derivatives, stay in its rate. */
    Equation solvedFor(Symbol.Jet rate) {
        if (rate.field().timeOrder() > 2) {
            throw source.error("only first and second time derivatives are covered");
        }
        Polynomial coefficient = terms.coefficientOf(rate, 1).negate();
        Polynomial rest = terms.plus(coefficient.times(Polynomial.of(rate)));
        if (rest.mentions(rate::equals) || coefficient.mentions(rate::equals)) {
            throw source.error("the equation must be linear in its highest time derivative");
        }
        Polynomial capacity = coefficient.size() == 1
                ? Polynomial.of(coefficient.monomial(0).only(Symbol.Material.class::isInstance))
                : Polynomial.ONE;
        Polynomial scale = capacity.times(coefficient.pow(-1));
        UnaryOperator<Polynomial> scaled = part -> Substitution.expandGroups(part.times(scale));
        return new Equation(
                source,
                rate.field().withTimeOrder(0),
                rate.field().timeOrder(),
                capacity,
                scaled.apply(rest),
                Evaluator.isConstant(scale) ? scaled.apply(typedFlux) : Polynomial.ZERO,
                scaled.apply(scaledFlux),
                scaled.apply(yFlux));
    }
}
