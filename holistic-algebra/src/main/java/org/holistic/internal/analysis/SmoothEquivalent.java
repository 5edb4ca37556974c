package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothStencils;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.scheme.galerkin.TestedTerms;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The modified equation of a smooth closure's linear terms with constant coefficients. Each stencil is a series in
 * H d/dx, and both sides are divided by the series of the plain mass stencil. Such terms commute with averaging, so
 * the coefficients and the amplitudes obey the same equation.
 *
 * @param series with the rate of the linear terms alone
 * @param whole whether the equation has no other terms
 */
record SmoothEquivalent(EquivalentPde series, boolean whole) {
    /** Nothing if the mass varies with x, or none of those terms has a derivative. */
    static Optional<SmoothEquivalent> of(SmoothClosure closure, WeakForm form) {
        List<Polynomial> mass = SmoothStencils.massIntegrands(closure.pde(), form);
        List<Polynomial> all = form.integrands();
        List<Polynomial> linear = constantLinear(all);
        Polynomial residual = SmoothStencils.strongForm(linear);
        if (!constantLinear(mass).equals(mass) || !residual.mentions(Jets::isDerivative)) {
            return Optional.empty();
        }
        ExactSplines splines = new ExactSplines(closure.coupling().order());
        int highest = 2 * splines.degree() + 2;
        Polynomial own = Polynomial.of(form.equation().unknown());
        Polynomial error = quotient(
                        TestedTerms.of(linear, splines).stencil(),
                        splines.tested(own, 0),
                        -Jets.highestOrder(residual),
                        highest)
                .minus(residual);
        return Optional.of(new SmoothEquivalent(
                EquivalentPde.withError(form.equation(), own.plus(residual).plus(error), highest, error),
                linear.equals(all)));
    }

    private static List<Polynomial> constantLinear(List<Polynomial> integrands) {
        return integrands.stream()
                .map(Jets::linearPart)
                .map(terms -> Jets.termsWithout(terms, Jets::isShifted))
                .toList();
    }

    /** The powers of H, from the lowest to the highest, of a linear stencil divided by a mass whose weights sum to one. */
    private static Polynomial quotient(Polynomial stencil, Polynomial mass, int lowest, int highest) {
        Polynomial above = taylor(stencil, highest - lowest);
        Polynomial below = taylor(mass, highest - lowest)
                .substitute(variable -> Jets.isJet(variable.symbol()) ? Polynomial.ONE : null);
        List<Polynomial> powers = new ArrayList<>();
        Accumulator sum = new Accumulator();
        for (int n = 0; n <= highest - lowest; n++) {
            Polynomial power = above.coefficientOf(Symbol.Own.H, lowest + n);
            for (int m = 1; m <= n; m++) {
                power = power.minus(below.coefficientOf(Symbol.Own.H, m).times(Calculus.alongX(powers.get(n - m), m)));
            }
            powers.add(power);
            sum.addProduct(Polynomial.of(Symbol.Own.H, lowest + n), power);
        }
        return sum.toPolynomial();
    }

    private static Polynomial taylor(Polynomial stencil, int derivatives) {
        return stencil.substitute(variable -> {
            if (!(variable.symbol() instanceof Symbol.Field field)) {
                return null;
            }
            Polynomial step = Polynomial.of(Symbol.Own.H).times(Rational.of(variable.offset()));
            return IntStream.rangeClosed(0, derivatives)
                    .mapToObj(n -> Jets.taylorFactor(step, n).times(Polynomial.of(new Symbol.Jet(field, n))))
                    .reduce(Polynomial.ZERO, Polynomial::plus);
        });
    }
}
