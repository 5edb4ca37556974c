package org.holistic.internal.symbolic.pde;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A rate written as {@code flux_x + source}, with no derivative in the source. */
public record FluxForm(Polynomial flux, Polynomial source) {

    /** The flux form of an equation's rate, if its terms with derivatives are together an exact derivative. */
    public static Optional<FluxForm> of(Equation equation) {
        return of(equation.rate(), equation.typedFlux());
    }

    /** The same for any expression. The hint is a part of the flux that is already known, or zero. */
    public static Optional<FluxForm> of(Polynomial rate, Polynomial hint) {
        FluxForm form = integrated(rate, hint, 1);
        // Integrating f(x) u_x by parts leaves a source -f'(x) u, which the rate did not have.
        Set<Monomial> own = rate.terms().stream().map(Polynomial.Term::monomial).collect(Collectors.toSet());
        boolean exact = !form.source.mentions(Jets::isDerivative)
                && form.source.terms().stream().allMatch(term -> own.contains(term.monomial()));
        return exact ? Optional.of(form) : Optional.empty();
    }

    /** Integrates by parts, highest derivative first, down to the given order; what resists stays in the source. */
    public static FluxForm integrated(Polynomial rate, Polynomial hint, int lowestOrder) {
        Polynomial flux = hint;
        Polynomial rest = rate.minus(Calculus.alongX(hint));
        for (int order = Jets.highestOrder(rest); order >= lowestOrder; order--) {
            for (Symbol.Jet jet : Jets.in(rest)) {
                if (jet.order() == order) {
                    Polynomial piece = antiderivative(rest.coefficientOf(jet, 1), jet.withOrder(order - 1));
                    flux = flux.plus(piece);
                    rest = rest.minus(Calculus.alongX(piece));
                }
            }
        }
        return new FluxForm(flux, rest);
    }

    /** Integrates powers, and negative powers, sines, cosines and exponentials of a linear argument. Other terms are left out. */
    private static Polynomial antiderivative(Polynomial integrand, Symbol.Jet jet) {
        Accumulator sum = new Accumulator();
        integrand.collect(symbol -> Polynomial.mentions(symbol, jet::equals)).forEach((part, scale) -> {
            Polynomial whole = Polynomial.of(part);
            if (part.size() == 1 && part.symbol(0) instanceof Symbol.Call call) {
                sum.addProduct(scale, antiderivative(call, part.power(0), Calculus.derivative(call.argument(), jet)));
            } else if (part.without(jet::equals).size() == 0 && part.degree(jet::equals) != -1) {
                sum.addProduct(scale, Calculus.integral(whole, jet));
            }
        });
        return sum.toPolynomial();
    }

    private static Polynomial antiderivative(Symbol.Call call, int power, Polynomial slope) {
        Smooth function = call.function();
        if (slope.size() != 1 || !Evaluator.isConstant(slope)) {
            return Polynomial.ZERO;
        } else if (function == Smooth.GROUP && power < -1) {
            return Polynomial.of(call, power + 1)
                    .times(slope.times(Rational.of(power + 1)).pow(-1));
        } else if (power != 1) {
            return Polynomial.ZERO;
        } else if (function == Smooth.Elementary.SIN || function == Smooth.Elementary.COS) {
            return function.derivative(call.argument()).negate().times(slope.pow(-1));
        }
        return function == Smooth.Elementary.EXP ? Polynomial.of(call).times(slope.pow(-1)) : Polynomial.ZERO;
    }
}
