package org.holistic.internal.symbolic.pde;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Expansion;
import org.holistic.internal.symbolic.polynomial.Grading;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.SeriesRing;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.TermLimit;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.jspecify.annotations.Nullable;

/** Questions about expressions in jets. A jet is a field or one of its derivatives, such as u_xx, taken as a symbol. */
public final class Jets {
    public static final List<Symbol> COORDINATES = List.of(Symbol.Own.T, Symbol.Own.X, Symbol.Own.Y);

    private Jets() {}

    public static boolean isJet(Symbol symbol) {
        return symbol instanceof Symbol.Jet;
    }

    public static boolean isDerivative(Symbol symbol) {
        return symbol instanceof Symbol.Jet jet && jet.order() + jet.yOrder() > 0;
    }

    public static boolean isShifted(Symbol symbol) {
        return symbol instanceof Symbol.Jet jet && !jet.shift().isZero();
    }

    /** The jets that stand anywhere in the expressions, in printing order. */
    public static List<Symbol.Jet> in(Polynomial... expressions) {
        return Arrays.stream(expressions)
                .flatMap(expression -> expression.leaves().stream())
                .sorted()
                .map(Variable::symbol)
                .filter(Jets::isJet)
                .map(Symbol.Jet.class::cast)
                .distinct()
                .toList();
    }

    /** The same jets, each without conjugation. */
    public static List<Symbol.Jet> plain(Polynomial... expressions) {
        return in(expressions).stream()
                .map(jet -> jet.withField(jet.field().plain()))
                .distinct()
                .toList();
    }

    public static int highestOrder(Polynomial expression) {
        return in(expression).stream().mapToInt(Symbol.Jet::order).max().orElse(0);
    }

    /** The number of x-derivatives among a term's factors: 3 for u_x u_xx. */
    public static int derivativeCount(Monomial monomial) {
        return monomial.factors().stream()
                .mapToInt(factor -> factor.symbol() instanceof Symbol.Jet jet ? jet.order() * factor.power() : 0)
                .sum();
    }

    /** The terms in which a chosen symbol stands anywhere. */
    public static Polynomial termsWith(Polynomial expression, Predicate<Symbol> chosen) {
        return expression.filter(monomial -> Polynomial.of(monomial).mentions(chosen));
    }

    /** The terms in which no chosen symbol stands. */
    public static Polynomial termsWithout(Polynomial expression, Predicate<Symbol> chosen) {
        return expression.filter(monomial -> !Polynomial.of(monomial).mentions(chosen));
    }

    /** The terms that are a constant times a single jet. */
    public static Polynomial linearPart(Polynomial expression) {
        return expression.filter(monomial -> {
            Monomial varying = monomial.only(symbol -> !Evaluator.isConstant(symbol));
            return varying.size() == 1 && varying.power(0) == 1 && isJet(varying.symbol(0));
        });
    }

    /** The expression's value on fields that do not vary in x. */
    public static Polynomial onUniformFields(Polynomial expression) {
        return expression.substitute(variable -> isDerivative(variable.symbol()) ? Polynomial.ZERO : null);
    }

    /** Replaces jets, and their conjugates to match. The rule returns null for a jet that stays. */
    public static Polynomial substitute(Polynomial expression, Function<Symbol.Jet, @Nullable Polynomial> rule) {
        return expression.substitute(variable -> {
            if (!(variable.symbol() instanceof Symbol.Jet jet)) {
                return null;
            }
            Polynomial value = rule.apply(jet.withField(jet.field().plain()));
            return value != null && jet.field().kind() == Symbol.Kind.CONJUGATE ? value.conjugate() : value;
        });
    }

    /** The value of a jet at which an expression that is linear in it vanishes. */
    public static Polynomial solved(Polynomial balance, Symbol.Jet jet) {
        return balance.substitute(jet, Polynomial.ZERO)
                .times(Calculus.derivative(balance, jet).pow(-1))
                .negate();
    }

    /** Replaces the shifts of a lattice equation by Taylor series, up to so many more derivatives in each term. */
    public static Polynomial withoutShifts(Polynomial expression, int derivatives) {
        if (!expression.mentions(Jets::isShifted)) {
            return expression;
        }
        SeriesRing ring = new SeriesRing(new Grading(Map.of(Symbol.Own.GAMMA, derivatives)), TermLimit.DEFAULT);
        Expansion expansion = new Expansion(
                ring,
                variable -> variable.symbol() instanceof Symbol.Jet jet && isShifted(jet)
                        ? ring.series(n -> Polynomial.of(new Symbol.Jet(jet.field(), jet.order() + n))
                                .times(taylorFactor(jet.shift(), n)))
                        : null);
        return Substitution.expandGroups(expansion.of(expression).sum().substitute(Symbol.Own.GAMMA, Polynomial.ONE));
    }

    /** The factor step^n / n! of a Taylor series. */
    public static Polynomial taylorFactor(Polynomial step, int n) {
        return n == 0 ? Polynomial.ONE : taylorFactor(step, n - 1).times(step).times(Rational.of(1, n));
    }

    /** Whether a symbol is x or y, or a function that holds one. */
    public static boolean holdsPlace(Symbol symbol) {
        return Polynomial.mentions(symbol, other -> other == Symbol.Own.X || other == Symbol.Own.Y);
    }

    /** Whether a symbol varies with the place, and with neither the time nor the fields. */
    public static boolean isOfPlace(Symbol symbol) {
        return variesWithPlace(symbol) && !Polynomial.mentions(symbol, other -> isJet(other) || other == Symbol.Own.T);
    }

    /** Whether a symbol varies with the time, and with neither the place nor the fields. */
    public static boolean isOfTime(Symbol symbol) {
        return Polynomial.mentions(symbol, Symbol.Own.T::equals)
                && !variesWithPlace(symbol)
                && !Polynomial.mentions(symbol, Jets::isJet);
    }

    /** Whether a symbol is a medium's coefficient, or a function of the place with a jump or a kink. */
    public static boolean mayJump(Symbol symbol) {
        return symbol instanceof Symbol.Material || (Smooth.isRough(symbol) && isOfPlace(symbol));
    }

    static boolean variesWithPlace(Symbol symbol) {
        return Polynomial.mentions(
                symbol, other -> other == Symbol.Own.X || other == Symbol.Own.Y || other instanceof Symbol.Material);
    }

    /** An expression with a medium's coefficients taken to be constant, as they are within a layer. */
    public static Polynomial inLayer(Polynomial expression) {
        return expression.substitute(variable ->
                variable.symbol() instanceof Symbol.Material material && material.order() > 0 ? Polynomial.ZERO : null);
    }

    /** Whether an expression is a multiple of a jet, and terms that are free of it and its conjugate. */
    public static boolean isLinearIn(Polynomial expression, Symbol.Jet jet) {
        Symbol.Jet conjugate = new Symbol.Jet(jet.field().conjugate(), jet.order());
        return expression.mentions(jet::equals)
                && !Calculus.derivative(expression, jet).mentions(jet::equals)
                && (conjugate.equals(jet) || !expression.mentions(conjugate::equals));
    }

    /** An expression in the plane with x and y changing places. */
    public static Polynomial transposed(Polynomial expression) {
        return expression.substitute(variable -> {
            Symbol symbol = variable.symbol();
            if (symbol instanceof Symbol.Jet jet) {
                return Polynomial.of(jet.withOrder(jet.yOrder()).withYOrder(jet.order()));
            }
            return symbol == Symbol.Own.X
                    ? Polynomial.of(Symbol.Own.Y)
                    : symbol == Symbol.Own.Y ? Polynomial.of(Symbol.Own.X) : null;
        });
    }
}
