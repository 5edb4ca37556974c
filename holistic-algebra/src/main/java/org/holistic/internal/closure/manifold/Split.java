package org.holistic.internal.closure.manifold;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.FluxForm;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * An equation divided into its leading term and its perturbations, as {@code flux_x + source}. Every term but the
 * leading one carries a small parameter or the bookkeeping factor.
 *
 * @param order the order of the leading derivative; 0 if there is none, and the subgrid field is interpolated
 * @param coefficient the leading term's coefficient, as a single term with no derivative in it
 * @param flux what the last edge condition acts on, or zero if that is the leading term's own flux
 */
public record Split(Equation equation, int order, Polynomial coefficient, Polynomial flux, Polynomial source) {

    /** Splits an equation that has no shifts and is a polynomial in its small parameters. */
    public static Split of(Equation equation, int order, ElementRules rules) {
        Truncation truncation = rules.truncation();
        Polynomial coefficient = order == 0 ? Polynomial.ONE : coefficient(equation, order, truncation);
        if (coefficient.isZero()) {
            throw equation.source()
                    .error("closure.leading = " + order + ", but the equation has no term " + equation.name() + "_"
                            + "x".repeat(order) + " free of small parameters");
        }
        Polynomial whole = coefficient.grouped();
        Optional<FluxForm> form = rules.sharesFlux() ? FluxForm.of(equation) : Optional.empty();
        Optional<Polynomial> leadingFlux = form.flatMap(f -> leadingFlux(equation, order, whole, f.flux(), truncation));
        if (form.isPresent() && leadingFlux.isPresent()) {
            Polynomial flux = withLeading(leadingFlux.get(), form.get().flux(), truncation);
            return new Split(
                    equation,
                    order,
                    whole,
                    flux,
                    truncation.asPerturbation(form.get().source()));
        }
        Polynomial leading = order == 0 ? Polynomial.ZERO : whole.times(Polynomial.of(equation.jet(order)));
        return new Split(equation, order, whole, Polynomial.ZERO, withLeading(leading, equation.rate(), truncation));
    }

    /** The highest derivative of the equation's own field that can lead, or 0. */
    public static int highestOrder(Equation equation, Truncation truncation) {
        int order = Jets.highestOrder(equation.rate());
        while (order > 0 && coefficient(equation, order, truncation).isZero()) {
            order--;
        }
        return order;
    }

    /** The constant part of a derivative's coefficient on uniform fields; all of it if it has no constant part. */
    public static Polynomial coefficient(Equation equation, int order, Truncation truncation) {
        Polynomial slope = Calculus.derivative(truncation.uncounted(equation.rate()), equation.jet(order));
        Polynomial uniform = Jets.onUniformFields(slope);
        Polynomial constant = uniform.filter(monomial -> Evaluator.isConstant(Polynomial.of(monomial)));
        return constant.isZero() ? uniform : constant;
    }

    private static Optional<Polynomial> leadingFlux(
            Equation equation, int order, Polynomial coefficient, Polynomial flux, Truncation truncation) {
        if (order == 0) {
            return Optional.of(Polynomial.ZERO);
        } else if (order > 1 || Evaluator.isConstant(coefficient)) {
            return Optional.of(coefficient.times(Polynomial.of(equation.jet(order - 1))));
        }
        // A first-order flux such as u^2/2 leads whole, provided that no other field changes it.
        Symbol own = equation.jet(0);
        Polynomial leading = Jets.termsWith(truncation.uncounted(flux), own::equals);
        return Jets.in(leading).equals(List.of(own)) ? Optional.of(leading) : Optional.empty();
    }

    private static Polynomial withLeading(Polynomial leading, Polynomial all, Truncation truncation) {
        return leading.plus(truncation.asPerturbation(all.minus(Substitution.expandGroups(leading))));
    }
}
