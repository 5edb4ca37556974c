package org.holistic.internal.scheme.galerkin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Terms of a weak form, tested against the B-spline B_j of equal elements and divided by H.
 *
 * @param stencil the terms that are integrated exactly, in the coefficients of the fields
 * @param integrands for each k, the other terms that multiply the k-th derivative of B_j under the integral
 */
public record TestedTerms(Polynomial stencil, List<Polynomial> integrands) {
    /** Longer stencils take many seconds to find, and nobody reads them. */
    private static final double MOST_TERMS = 20_000;

    /** Integrates each product that is a polynomial in x and the fields, the shortest first, while there is room. */
    public static TestedTerms of(List<Polynomial> integrands, ExactSplines splines) {
        Accumulator stencil = new Accumulator();
        List<Polynomial> rest = new ArrayList<>();
        for (int k = 0; k < integrands.size(); k++) {
            Map<Monomial, Polynomial> products =
                    Substitution.expandGroups(integrands.get(k)).collect(TestedTerms::variesInX);
            Accumulator left = new Accumulator();
            double room = MOST_TERMS;
            for (Map.Entry<Monomial, Polynomial> product : products.entrySet().stream()
                    .sorted(Comparator.comparingDouble(entry -> length(entry.getKey(), splines.degree())))
                    .toList()) {
                room -= length(product.getKey(), splines.degree());
                if (room >= 0) {
                    stencil.addProduct(product.getValue(), splines.tested(Polynomial.of(product.getKey()), k));
                } else {
                    left.addProduct(Rational.ONE, product.getKey(), product.getValue());
                }
            }
            rest.add(left.toPolynomial());
        }
        return new TestedTerms(stencil.toPolynomial(), List.copyOf(rest));
    }

    private static boolean variesInX(Symbol symbol) {
        return Polynomial.mentions(
                symbol, other -> Jets.isJet(other) || other == Symbol.Own.X || other instanceof Symbol.Material);
    }

    /** A bound on the number of terms in a product's stencil; infinite if it has no exact one. */
    private static double length(Monomial product, int degree) {
        double length = degree + 1;
        for (Monomial.Factor factor : product.factors()) {
            boolean field = Jets.isJet(factor.symbol()) && !Jets.isShifted(factor.symbol());
            if (factor.power() < 0 || !(field || factor.symbol() == Symbol.Own.X)) {
                return Double.POSITIVE_INFINITY;
            }
            // A power of a sum of m + 1 terms has binomial(power + m, m); x is X_j + H (element + xi).
            for (int m = 1; m <= (field ? degree : 2); m++) {
                length = length * (factor.power() + m) / m;
            }
        }
        return length;
    }

    /** Whether the stencil is all that there is. */
    public boolean isExact() {
        return integrands.stream().allMatch(Polynomial::isZero);
    }
}
