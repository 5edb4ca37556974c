package org.holistic.internal.scheme.galerkin;

import java.util.List;
import org.holistic.InputException;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.SingleEquation;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A condition {@code balance = 0} that is imposed exactly, in the place of one of a field's equations.
 *
 * @param test the field, and the derivative that its test functions give up at the wall
 */
public record WallRow(Side side, Symbol.Jet test, Polynomial balance) {
    /** The balance as a multiple of its one jet less that jet's value, if it is that. */
    private Polynomial normalised() {
        List<Symbol.Jet> jets = Jets.in(balance);
        return jets.size() == 1 && Jets.isLinearIn(balance, jets.get(0))
                ? Polynomial.of(jets.get(0)).minus(Jets.solved(balance, jets.get(0)))
                : balance;
    }

    /** Whether it gives, outright, just the derivative that the test functions give up. */
    boolean givesItsOwnDerivative() {
        return Jets.in(balance).equals(List.of(test)) && Jets.isLinearIn(balance, test);
    }

    /** Whether a fixed linear combination of evolving fields is given, so that the state can leave it out. */
    public boolean isHeld(Pde pde) {
        int timeOrder = pde.equation(test.field()).timeOrder();
        return timeOrder > 0
                && Jets.in(balance).stream()
                        .allMatch(jet -> jet.field().timeOrder() == 0
                                && pde.equation(jet.field()).timeOrder() == timeOrder)
                && Calculus.partials(normalised(), Jets::isJet).values().stream()
                        .noneMatch(slope -> slope.mentions(symbol -> Jets.isJet(symbol) || symbol == Symbol.Own.T));
    }

    /** A row that {@link #isHeld}, in the place of one equation. */
    public WeakScheme.Held held(int equation) {
        Polynomial whole = normalised();
        Polynomial rest = Jets.substitute(whole, jet -> Polynomial.ZERO);
        return new WeakScheme.Held(side, test.field(), equation, whole.minus(rest), rest.negate());
    }

    /** Any other row: an equation of its own, which is a constraint unless it holds a highest time derivative. */
    public Integral equation(Pde pde, Grid grid, SingleEquation place) {
        Polynomial row = balance;
        if (pde.equation(test.field()).timeOrder() == 2
                && Jets.in(row).stream().allMatch(jet -> jet.field().timeOrder() == 0)) {
            // A wave's equations decide its velocity, so the condition must speak of that.
            row = Calculus.alongT(row);
        }
        if (!pde.hasFixedMass(row)) {
            Symbol.Jet rate =
                    Jets.in(row).stream().filter(pde::isUnknownRate).findFirst().orElseThrow();
            row = Polynomial.of(rate).minus(Jets.solved(row, rate));
            if (!Jets.isLinearIn(balance, rate) || !pde.hasFixedMass(row)) {
                throw new InputException(
                        "domain." + side.spelling() + ": a condition must be linear in the highest time derivatives");
            }
        }
        return new Integral(Quadrature.atWall(grid, side), List.of(new Integral.Term(test.field(), place, 0, row)));
    }
}
