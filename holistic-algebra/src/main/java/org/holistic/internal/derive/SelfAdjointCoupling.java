package org.holistic.internal.derive;

import java.util.function.IntFunction;
import org.holistic.internal.polynomial.Accumulator;
import org.holistic.internal.polynomial.Calculus;
import org.holistic.internal.polynomial.Grading;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.polynomial.Series;
import org.holistic.internal.polynomial.Symbol;

/**
 * The edge conditions of Bunder and Roberts. With q the n-th derivative, R and L its edge values, and s = (-1)^n theta:
 *
 * <pre>R_j - L_j = (gamma/2) [R_j - L_j + L_{j+1} - R_{j-1} + s (R_j + L_j - L_{j+1} - R_{j-1})]</pre>
 */
record SelfAdjointCoupling(Polynomial theta, Grading grading) implements Coupling {

    @Override
    public Polynomial measure(int n, Polynomial field) {
        return n == 0 ? jump(field) : measure(n - 1, Calculus.derivative(field, Symbol.Own.XI));
    }

    @Override
    public Polynomial residual(int n, IntFunction<Series> derivatives, int grade) {
        Series quantity = derivatives.apply(n);
        Accumulator sum = new Accumulator().add(jump(quantity.at(grade)).negate());
        if (grading.power(grade, Symbol.Own.GAMMA) > 0) {
            Polynomial lower = quantity.at(grade - grading.gradeOf(Symbol.Own.GAMMA));
            Polynomial right = edge(lower, Rational.HALF);
            Polynomial left = edge(lower, Rational.HALF.negate());
            Polynomial bias = n % 2 == 0 ? theta : theta.negate();
            sum.addProduct(Polynomial.ONE.plus(bias).times(Rational.HALF), right.minus(right.shifted(-1)));
            sum.addProduct(
                    Polynomial.ONE.minus(bias).times(Rational.HALF),
                    left.shifted(1).minus(left));
        }
        return sum.toPolynomial();
    }

    private static Polynomial jump(Polynomial field) {
        return Calculus.mapPowers(
                field, Symbol.Own.XI, n -> n % 2 == 0 ? Polynomial.ZERO : Polynomial.of(Rational.HALF.pow(n - 1)));
    }

    private static Polynomial edge(Polynomial field, Rational xi) {
        return Calculus.mapPowers(field, Symbol.Own.XI, n -> Polynomial.of(xi.pow(n)));
    }
}
