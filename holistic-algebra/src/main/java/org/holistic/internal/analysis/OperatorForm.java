package org.holistic.internal.analysis;

import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Writes expressions about the grid in the centred operators mu and delta. */
public final class OperatorForm {
    private OperatorForm() {}

    /** Each shift becomes a sum of differences, by E = 1 + mu delta + delta^2/2 and E + 1/E = 2 + delta^2. */
    public static Polynomial of(Polynomial expression) {
        return Substitution.mapFactors(expression, factor -> {
            int offset = factor.variable().offset();
            if (offset == 0 || Symbol.isGeometry(factor.symbol())) {
                return null;
            } else if (factor.symbol() == Symbol.Own.X) {
                return factor.power() < 0
                        ? null
                        : Polynomial.of(Symbol.Own.X)
                                .plus(Polynomial.of(Symbol.Own.H).times(Rational.of(offset)))
                                .pow(factor.power());
            }
            return factor.power() < 0
                    ? null
                    : differences(factor.symbol(), shift(offset)).pow(factor.power());
        });
    }

    /** A shift as a polynomial in Z, whose n-th power stands for the difference of order n. */
    private static Polynomial shift(int offset) {
        Polynomial square = Polynomial.of(Symbol.Own.Z, 2);
        Polynomial before = Polynomial.ONE;
        Polynomial shift = before.plus(Polynomial.of(Symbol.Own.Z).times(Rational.of(Integer.signum(offset))))
                .plus(square.times(Rational.HALF));
        for (int k = 1; k < Math.abs(offset); k++) {
            Polynomial next = shift.times(square.plus(Polynomial.of(2))).minus(before);
            before = shift;
            shift = next;
        }
        return shift;
    }

    private static Polynomial differences(Symbol operand, Polynomial operator) {
        return Calculus.mapPowers(
                operator, Symbol.Own.Z, n -> Polynomial.of(n == 0 ? operand : new Symbol.Difference(operand, n)));
    }

    /** What the operators mean, for grid values with this name. */
    static String explained(String name) {
        return "delta is the difference over one element and mu the mean, so that delta^2 U = U[j+1] - 2 U[j] + U[j-1] and mu delta U = (U[j+1] - U[j-1])/2."
                .replace("U", name);
    }
}
