package org.holistic.internal.analysis;

import java.util.List;
import java.util.Map;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** The linear part of an expression in jets or in grid values, and whether that of a stencil is its own adjoint. */
final class LinearPart {
    private LinearPart() {}

    private static boolean isField(Symbol symbol) {
        return Symbol.fieldOf(symbol) != null;
    }

    /** Whether no term is nonlinear in the fields. */
    static boolean isAll(Polynomial rate) {
        return linearPart(rate).equals(Jets.termsWith(rate, LinearPart::isField));
    }

    /** Functions that are singular at zero are left out. */
    static Polynomial aboutZero(Polynomial rate) {
        Polynomial functions = rate.filter(monomial -> monomial.only(symbol ->
                                symbol instanceof Symbol.Call && Polynomial.mentions(symbol, LinearPart::isField))
                        .size()
                > 0);
        Accumulator sum = new Accumulator().add(linearPart(rate));
        try {
            Calculus.partials(functions, LinearPart::isField)
                    .forEach((variable, slope) -> sum.addProduct(
                            variable.polynomial(),
                            slope.substitute(other -> isField(other.symbol()) ? Polynomial.ZERO : null)));
            return sum.toPolynomial();
        } catch (ArithmeticException singular) {
            return linearPart(rate);
        }
    }

    private static Polynomial linearPart(Polynomial rate) {
        return rate.filter(monomial -> {
            Monomial fields = monomial.only(symbol -> Polynomial.mentions(symbol, LinearPart::isField));
            return fields.size() == 1 && fields.power(0) == 1 && isField(fields.symbol(0));
        });
    }

    /** Entry (a, b) at offset k must mirror entry (b, a) at offset -k, in the inner product Re sum conj(U) V. */
    static boolean isAdjoint(List<Symbol.Field> fields, List<Polynomial> rates, int sign) {
        List<Map<Variable, Polynomial>> jacobian = rates.stream()
                .map(rate -> Calculus.partials(rate, Symbol.Field.class::isInstance))
                .toList();
        for (int row = 0; row < fields.size(); row++) {
            for (Map.Entry<Variable, Polynomial> entry : jacobian.get(row).entrySet()) {
                Symbol.Field column = (Symbol.Field) entry.getKey().symbol();
                int offset = entry.getKey().offset();
                boolean conjugated = column.kind() == Symbol.Kind.CONJUGATE;
                Symbol.Field mirrored =
                        (conjugated ? fields.get(row).conjugate() : fields.get(row)).withTimeOrder(column.timeOrder());
                Polynomial mirror = jacobian.get(fields.indexOf(column.plain().withTimeOrder(0)))
                        .getOrDefault(new Variable(mirrored, -offset), Polynomial.ZERO)
                        .shifted(offset);
                if (!Substitution.vanishes(ExactSplines.aboutOneCentre(
                        entry.getValue().minus((conjugated ? mirror : mirror.conjugate()).times(Rational.of(sign)))))) {
                    return false;
                }
            }
        }
        return true;
    }
}
