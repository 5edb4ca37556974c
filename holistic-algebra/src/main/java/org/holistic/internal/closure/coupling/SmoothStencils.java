package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.scheme.galerkin.GalerkinScheme;
import org.holistic.internal.scheme.galerkin.TestedTerms;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * One equation of a smooth closure on equal elements, away from walls, as mass = rate.
 *
 * @param mass the terms in the highest time derivatives
 */
public record SmoothStencils(Equation equation, TestedTerms mass, TestedTerms rate) {
    /** One for each field. */
    public static List<SmoothStencils> of(SmoothClosure closure) {
        return closure.forms().stream()
                .map(form -> new SmoothStencils(
                        form.equation(),
                        tested(closure, massIntegrands(closure.pde(), form)),
                        tested(closure, rateIntegrands(closure.pde(), form))))
                .toList();
    }

    /** Integrands tested against a closure's splines. A medium shapes those, so there every term stays an integral. */
    public static TestedTerms tested(SmoothClosure closure, List<Polynomial> integrands) {
        return closure.followsLayers()
                ? new TestedTerms(Polynomial.ZERO, integrands)
                : TestedTerms.of(integrands, new ExactSplines(closure.coupling().order()));
    }

    /** What multiplies each derivative of the test function on the side of the mass. */
    public static List<Polynomial> massIntegrands(Pde pde, WeakForm form) {
        return form.integrands().stream()
                .map(terms -> Jets.termsWith(terms, pde::isUnknownRate).negate())
                .toList();
    }

    /** The same on the side of the rate. */
    public static List<Polynomial> rateIntegrands(Pde pde, WeakForm form) {
        return form.integrands().stream()
                .map(terms -> Jets.termsWithout(terms, pde::isUnknownRate))
                .toList();
    }

    /** The expression in jets whose weak form has these integrands. */
    public static Polynomial strongForm(List<Polynomial> integrands) {
        Polynomial sum = Polynomial.ZERO;
        for (int k = integrands.size() - 1; k >= 0; k--) {
            sum = integrands.get(k).minus(Calculus.alongX(sum));
        }
        return sum;
    }

    /** Whether a run's Gauss rule is exact for every term that is a polynomial in x and the fields. */
    public static boolean runIsExactOnPolynomials(SmoothClosure closure) {
        int degree = closure.coupling().order();
        int exactTo = 2 * GalerkinScheme.gaussPoints(closure.forms(), degree) - 1;
        return closure.forms().stream()
                .allMatch(form -> IntStream.range(0, form.levels().size())
                        .allMatch(k -> Substitution.expandGroups(form.level(k)).terms().stream()
                                .map(Polynomial.Term::monomial)
                                .allMatch(term -> degree
                                                - k
                                                + degree * term.degree(Jets::isJet)
                                                - Jets.derivativeCount(term)
                                                + term.degree(Symbol.Own.X::equals)
                                        <= exactTo)));
    }

    public boolean isExact() {
        return mass.isExact() && rate.isExact();
    }
}
