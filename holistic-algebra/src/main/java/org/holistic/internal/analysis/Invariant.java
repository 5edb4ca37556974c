package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.FluxForm;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A quantity that a field may conserve. Whether it does is decided exactly, from the algebra. */
public enum Invariant {
    /** The integral of u, or the sum of the U_j. */
    MASS,
    /** The integral of |u|^2, or the sum of the |U_j|^2. */
    NORM;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Whether the density's rate is the derivative of a flux that vanishes at any walls. For a wave equation, mass means
     * that of u_t.
     */
    public boolean isKeptBy(Equation equation, List<WallCondition> conditions) {
        Polynomial rate = densityRate(Polynomial.of(equation.jet(0)), equation.rate());
        Boundary boundary = Boundary.of(conditions);
        Predicate<FluxForm> isSealed = form -> form.source().isZero()
                && boundary.sides().stream()
                        .allMatch(side -> Substitution.vanishes(fluxAtWall(form.flux(), equation, boundary.at(side))));
        Polynomial hint = this == MASS ? equation.typedFlux() : Polynomial.ZERO;
        return applies(equation)
                && equation.capacity().equals(Polynomial.ONE)
                && ((conditions.isEmpty() && isDerivative(rate))
                        || FluxForm.of(rate, hint).filter(isSealed).isPresent());
    }

    /** A flux with what a wall's conditions give put in. Each is solved for its highest derivative. */
    public static Polynomial fluxAtWall(Polynomial flux, Equation equation, List<WallCondition> conditions) {
        // Under an odd order, it takes numbers to say whether a condition on the field itself is imposed or left out.
        if (Jets.highestOrder(equation.rate()) % 2 == 1
                && conditions.stream()
                        .anyMatch(
                                condition -> condition.highest(equation.field()).isPresent())) {
            return flux;
        }
        List<Polynomial> expressions = new ArrayList<>(List.of(flux));
        conditions.stream()
                .map(WallCondition::balance)
                .sorted(Comparator.comparingInt(Jets::highestOrder))
                .forEach(expressions::add);
        for (int k = 1; k < expressions.size(); k++) {
            Polynomial balance = expressions.get(k);
            Jets.plain(balance).stream()
                    .filter(jet -> Jets.isLinearIn(balance, jet)
                            && !Calculus.derivative(balance, jet).mentions(Jets::isJet))
                    .max(Comparator.comparingInt(Symbol.Jet::order))
                    .ifPresent(subject -> {
                        Polynomial value = Jets.solved(balance, subject);
                        expressions.replaceAll(
                                other -> Jets.substitute(other, jet -> jet.equals(subject) ? value : null));
                    });
        }
        return expressions.get(0);
    }

    /** Whether an expression is an x-derivative, which holds exactly when its Euler-Lagrange derivative by every field
     * is zero.
     */
    private static boolean isDerivative(Polynomial rate) {
        if (rate.mentions(
                symbol -> Jets.isShifted(symbol) || symbol == Symbol.Own.X || symbol instanceof Symbol.Material)) {
            return false;
        }
        Map<Symbol.Field, Polynomial> variations = new HashMap<>();
        Calculus.partials(rate, Jets::isJet).forEach((variable, slope) -> {
            Symbol.Jet jet = (Symbol.Jet) variable.symbol();
            variations.merge(
                    jet.field(),
                    Calculus.alongX(jet.order() % 2 == 0 ? slope : slope.negate(), jet.order()),
                    Polynomial::plus);
        });
        try {
            return variations.values().stream().allMatch(Substitution::vanishes)
                    && Substitution.vanishes(Jets.onUniformFields(rate));
        } catch (ArithmeticException singularOnUniformFields) {
            return false;
        }
    }

    /** Whether the terms of the density's rate cancel when summed over a periodic grid. */
    public boolean isKeptBy(Equation equation, Polynomial gridRate) {
        return applies(equation) && Substitution.vanishes(summedOverRing(equation, gridRate, Symbol::moves));
    }

    /**
     * The density's rate, with each term shifted so that its leftmost factor of the chosen kind lies in element j. That
     * leaves the sum over a ring as it was, and lets the terms that cancel in that sum meet.
     */
    Polynomial summedOverRing(Equation equation, Polynomial gridRate, Predicate<Symbol> chosen) {
        Accumulator sum = new Accumulator();
        for (Polynomial.Term term :
                densityRate(Polynomial.of(equation.field()), gridRate).terms()) {
            int leftmost = term.monomial().factors().stream()
                    .filter(factor -> chosen.test(factor.symbol()))
                    .mapToInt(factor -> factor.variable().offset())
                    .min()
                    .orElse(0);
            sum.add(term.polynomial().shifted(-leftmost));
        }
        return sum.toPolynomial();
    }

    /** Those that mean something for an equation. */
    static List<Invariant> of(Equation equation) {
        return Arrays.stream(values())
                .filter(invariant -> invariant.applies(equation))
                .toList();
    }

    private boolean applies(Equation equation) {
        return this == MASS || equation.timeOrder() == 1;
    }

    Polynomial densityRate(Polynomial field, Polynomial rate) {
        if (this == MASS) {
            return rate;
        }
        Polynomial half = field.conjugate().times(rate);
        return half.plus(half.conjugate());
    }
}
