package org.holistic.internal.symbolic.pde;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/**
 * An equation as {@code capacity * (time derivative) = flux_x + source}, where flux and source hold no more than first
 * derivatives of fields, and none of a medium. In this form it keeps its meaning where a coefficient jumps.
 */
public record DivergenceForm(Polynomial capacity, Polynomial flux, Polynomial source) {
    /** Tries the equation divided by each product of the coefficients before u_xx, as kappa*u_xx needs. */
    public static Optional<DivergenceForm> of(Equation equation) {
        Polynomial curvature = Calculus.derivative(equation.rate(), equation.jet(2));
        List<Polynomial> divisors = new ArrayList<>(List.of(Polynomial.ONE));
        if (!curvature.isZero()) {
            for (Monomial.Factor factor : curvature
                    .terms()
                    .get(0)
                    .monomial()
                    .only(Symbol.Material.class::isInstance)
                    .factors()) {
                Polynomial inverse = Polynomial.of(factor.symbol(), -factor.power());
                divisors.addAll(divisors.stream().map(inverse::times).toList());
            }
        }
        return divisors.stream()
                .flatMap(scale -> scaled(equation, scale).stream())
                .findFirst();
    }

    private static Optional<DivergenceForm> scaled(Equation equation, Polynomial scale) {
        Polynomial hint = scale.equals(Polynomial.ONE) ? equation.typedFlux() : Polynomial.ZERO;
        FluxForm form = FluxForm.of(equation.rate().times(scale), hint)
                .orElseGet(() -> FluxForm.integrated(equation.rate().times(scale), hint, 2));
        Polynomial flux = form.flux();
        Polynomial source = form.source();
        for (Variable variable : source.variables()) {
            if (variable.symbol() instanceof Symbol.Material slope && slope.order() == 1) {
                Symbol material = new Symbol.Material(slope.name(), 0);
                Polynomial integrand = source.coefficientOf(slope, 1);
                if (integrand.isPolynomialIn(material::equals)) {
                    Polynomial piece = Calculus.integral(integrand, material);
                    flux = flux.plus(piece);
                    source = source.minus(Calculus.alongX(piece));
                }
            }
        }
        Predicate<Symbol> tooHigh = symbol -> Jets.isShifted(symbol)
                || (symbol instanceof Symbol.Jet jet && jet.order() > 1)
                || (symbol instanceof Symbol.Material material && material.order() > 0);
        return flux.mentions(tooHigh) || source.mentions(tooHigh)
                ? Optional.empty()
                : Optional.of(new DivergenceForm(equation.capacity().times(scale), flux, source));
    }
}
