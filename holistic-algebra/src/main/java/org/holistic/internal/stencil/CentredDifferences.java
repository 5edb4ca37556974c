package org.holistic.internal.stencil;

import java.util.List;
import java.util.function.UnaryOperator;
import org.holistic.internal.derive.Amplitude;
import org.holistic.internal.pde.Jets;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.polynomial.Accumulator;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.polynomial.Symbol;

/** The classical scheme: each derivative becomes the most accurate centred difference of a given width. */
public final class CentredDifferences {
    private CentredDifferences() {}

    /** The rates of the point values. A derivative that needs a wider stencil gets the narrowest that it can have. */
    public static List<Polynomial> rates(Pde pde, int radius) {
        return pde.equations().stream()
                .map(equation -> Jets.withoutShifts(equation.rate(), 2 * radius)
                        .substitute(variable ->
                                variable.symbol() instanceof Symbol.Jet jet ? difference(jet, radius) : null))
                .toList();
    }

    private static Polynomial difference(Symbol.Jet jet, int radius) {
        int order = jet.order();
        Polynomial weighted = applied(
                jet.field(), Math.max(radius, (order + 1) / 2), basis -> basis.coefficientOf(Symbol.Own.XI, order));
        return weighted.grouped()
                .times(Jets.taylorFactor(Polynomial.of(Symbol.Own.H), order).pow(-1));
    }

    /** An element's amplitude, from the polynomial through the point values around it. */
    public static Polynomial amplitude(Symbol.Field field, Amplitude amplitude, int radius) {
        return applied(field, radius, amplitude::of);
    }

    /** A linear functional of the polynomial in xi that interpolates the grid values. */
    private static Polynomial applied(Symbol.Field field, int radius, UnaryOperator<Polynomial> functional) {
        Accumulator sum = new Accumulator();
        for (int node = -radius; node <= radius; node++) {
            Polynomial lagrange = Polynomial.ONE;
            for (int other = -radius; other <= radius; other++) {
                if (other != node) {
                    lagrange = lagrange.times(Polynomial.of(Symbol.Own.XI)
                            .minus(Polynomial.of(other))
                            .times(Rational.of(1, node - other)));
                }
            }
            sum.addProduct(functional.apply(lagrange), Polynomial.of(field).shifted(node));
        }
        return sum.toPolynomial();
    }
}
