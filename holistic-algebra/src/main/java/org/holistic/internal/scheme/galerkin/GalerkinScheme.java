package org.holistic.internal.scheme.galerkin;

import java.util.List;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Builds the scheme that makes a PDE's residual orthogonal to the splines in which its fields lie. */
public final class GalerkinScheme {
    /** A graded medium's panels need this many more points than the splines do. */
    private static final int GRADED_POINTS = 8;

    private GalerkinScheme() {}

    public static WeakScheme of(WeakProblem given, int degree) {
        WeakProblem problem = given.guarded(degree);
        return of(problem, degree, gaussPoints(problem.forms(), degree));
    }

    /** For a grid that resolves the solution. In layers every Gauss point has tables of its own, so it takes only enough to keep its order. */
    public static WeakScheme fine(WeakProblem given, int degree) {
        WeakProblem problem = given.guarded(degree);
        int exact = gaussPoints(problem.forms(), degree);
        return of(problem, degree, Layering.isLayered(problem.pde()) ? Math.min(exact, degree + 2) : exact);
    }

    private static WeakScheme of(WeakProblem problem, int degree, int points) {
        SplineSpaces spaces = new SplineSpaces(problem, degree);
        int extra = problem.layering().graded() ? GRADED_POINTS : 0;
        boolean bent = Layering.isLayered(problem.pde())
                && !problem.pde().equations().stream().map(Equation::rate).allMatch(SplineSpaces::isConstantInLayers);
        Quadrature rule = problem.pieces(points + extra);
        Quadrature exact = bent ? rule : rule.withPoints(degree + 1 + extra);
        return new Discretisation(spaces::trials, spaces::tests, derivative -> rule, rule, exact).scheme(problem);
    }

    /**
     * The points of the Gauss rule in an element. It is exact for polynomial terms up to the fifth degree in the fields,
     * and takes other functions for cubics.
     */
    public static int gaussPoints(List<WeakForm> forms, int degree) {
        int highest = 2 * degree;
        for (WeakForm form : forms) {
            for (int k = 0; k < form.levels().size(); k++) {
                for (Polynomial.Term term : form.level(k).terms()) {
                    highest = Math.max(highest, degree - k + degreeInX(term, degree));
                }
            }
        }
        return Math.min(highest, 6 * degree + 2) / 2 + 1;
    }

    private static int degreeInX(Polynomial.Term term, int degree) {
        if (!term.polynomial().isPolynomialIn(symbol -> Jets.isJet(symbol) || symbol == Symbol.Own.X)) {
            return 3 * degree + (degree < 3 ? 4 : 0);
        }
        return term.monomial().factors().stream()
                .mapToInt(factor -> factor.power()
                        * (factor.symbol() instanceof Symbol.Jet jet
                                ? degree - jet.order()
                                : factor.symbol() == Symbol.Own.X ? 1 : 0))
                .sum();
    }
}
