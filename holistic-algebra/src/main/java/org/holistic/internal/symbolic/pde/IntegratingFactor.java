package org.holistic.internal.symbolic.pde;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** Finds the function of x by which an equation was divided, such as a density, or x^2 in a sphere. */
final class IntegratingFactor {
    private IntegratingFactor() {}

    /**
     * The factors worth trying, each a single term. A real divisor cannot change sign, so it is safe to weight with. A
     * leading coefficient that jumps, as in k*u_xx, may have to be divided out as well.
     */
    static List<Polynomial> candidates(Equation equation, Predicate<Polynomial> keepsSign) {
        int highest = Jets.highestOrder(equation.rate());
        Predicate<Symbol> isHighest =
                symbol -> symbol instanceof Symbol.Jet jet && highest > 0 && jet.order() == highest;
        Polynomial divisor = commonDivisor(Jets.termsWith(equation.rate(), isHighest));
        Polynomial rate = Substitution.expandGroups(equation.rate().times(divisor));
        Polynomial plain = divisor.times(Polynomial.of(Symbol.Own.X, axisPower(rate, equation)));
        Stream<Polynomial> divided = Jets.termsWith(rate, isHighest)
                .collect(symbol -> !Jets.isOfPlace(symbol) && !Evaluator.isConstant(symbol))
                .values()
                .stream()
                .map(coefficient -> coefficient.isReal() ? coefficient : coefficient.times(Polynomial.I))
                .filter(coefficient ->
                        coefficient.mentions(Jets::mayJump) && coefficient.isReal() && keepsSign.test(coefficient))
                .map(coefficient -> coefficient.size() == 1
                        ? Polynomial.of(coefficient.monomial(0).only(Jets::isOfPlace))
                        : Polynomial.of(coefficient.grouped().monomial(0)))
                .map(coefficient -> plain.times(coefficient.pow(-1)));
        return Stream.of(Stream.of(plain), divided, Stream.of(Polynomial.ONE))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** The functions of place alone that divide every term. */
    private static Polynomial commonDivisor(Polynomial terms) {
        Polynomial divisor = Polynomial.ONE;
        for (Variable variable : terms.variables()) {
            int power = terms.terms().stream()
                    .mapToInt(term -> term.monomial().degree(variable.symbol()::equals))
                    .max()
                    .orElse(0);
            if (power < 0 && Jets.isOfPlace(variable.symbol())) {
                // The divisor of i*rho*u_t is imaginary.
                for (Polynomial factor :
                        List.of(variable.polynomial(), variable.polynomial().times(Polynomial.I))) {
                    Polynomial expanded = Substitution.expandGroups(factor);
                    divisor = expanded.isReal() ? divisor.times(factor.pow(-power)) : divisor;
                }
            }
        }
        return divisor;
    }

    /** The m of {@code a u_xx + m a u_x/x}, which is 1 in a cylinder and 2 in a sphere; otherwise 0. */
    private static int axisPower(Polynomial rate, Equation equation) {
        Polynomial curvature = Calculus.derivative(rate, equation.jet(2));
        Polynomial singular = Calculus.derivative(rate, equation.jet(1)).coefficientOf(Symbol.Own.X, -1);
        Polynomial onAxis = curvature.coefficientOf(Symbol.Own.X, 0);
        return IntStream.rangeClosed(1, 8)
                .filter(m -> !singular.isZero() && singular.equals(onAxis.times(Rational.of(m))))
                .findFirst()
                .orElse(0);
    }
}
