package org.holistic.internal.scheme.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.hipparchus.util.FastMath;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Lagrange;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * Continuous polynomials on each element, known by their values at the Gauss-Lobatto nodes: the spectral element method
 * (Patera, 1984). The same nodes integrate the equations, which makes the mass diagonal. At degree 1 it is conservative finite
 * differences.
 */
public final class SpectralElements implements Basis {
    private final Grid grid;
    private final double[] nodes;

    private SpectralElements(Grid grid, double[] nodes) {
        this.grid = grid;
        this.nodes = nodes;
    }

    /** For a degree of 1, 2 or 4, and a problem whose interfaces are among its grid's edges. */
    public static WeakScheme scheme(WeakProblem problem, int degree) {
        double root = Math.sqrt(3.0 / 7) / 2;
        double[] nodes = degree == 1
                ? new double[] {0, 1}
                : degree == 2 ? new double[] {0, 0.5, 1} : new double[] {0, 0.5 - root, 0.5, 0.5 + root, 1};
        PolynomialFunction legendre = PolynomialsUtils.createLegendrePolynomial(degree);
        double[] weights = Arrays.stream(nodes)
                .map(node -> 1 / (degree * (degree + 1) * Math.pow(legendre.value(2 * node - 1), 2)))
                .toArray();
        Basis basis = new SpectralElements(problem.grid(), nodes);
        Quadrature gauss = Quadrature.gauss(problem.grid(), new double[0], degree + 1);
        Quadrature lobatto = gauss.withRule(nodes, weights);
        WeakScheme scheme = new Discretisation(form -> basis, form -> basis, derivative -> lobatto, gauss, gauss)
                .scheme(problem.guarded(1));
        // The nodes would miss a source that is narrower than an element, so sources take a rule that is cut at their
        // features.
        Quadrature cut = problem.pieces(degree + 3);
        List<Integral> integrals = new ArrayList<>();
        for (Integral integral : scheme.integrals()) {
            boolean apart = integral.rule().equals(lobatto) && cut.pieces() > lobatto.pieces();
            Integral sources = integral.map(value -> apart ? Jets.termsWithout(value, Jets::isJet) : Polynomial.ZERO);
            integrals.add(apart ? integral.map(value -> Jets.termsWith(value, Jets::isJet)) : integral);
            integrals.add(new Integral(cut, sources.terms()));
        }
        return scheme.with(integrals.stream()
                .filter(integral -> !integral.terms().isEmpty())
                .toList());
    }

    @Override
    public int size() {
        return first(grid.elements()) + (grid.periodic() ? 0 : 1);
    }

    @Override
    public int width() {
        return nodes.length;
    }

    @Override
    public int first(int element) {
        return element * (nodes.length - 1);
    }

    @Override
    public void values(int element, double place, int derivative, double[] values) {
        Lagrange.weights(nodes, place, derivative, values);
        for (int k = 0; k < nodes.length && derivative > 0; k++) {
            values[k] /= FastMath.pow(grid.width(element), derivative);
        }
    }
}
