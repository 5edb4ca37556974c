package org.holistic.internal.closure.wall;

import java.util.List;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Singular;
import org.holistic.internal.symbolic.polynomial.Substitution;

/**
 * Derives the rules that complete a stencil at the walls, at any order of accuracy up to the wanted one.
 *
 * @param ghosts how many elements beyond a wall the stencil reads
 * @param fluxes for a closure, each field's flux; where the conditions give that at a wall, the closure takes it exactly
 */
public record WallRules(
        Pde pde,
        Boundary boundary,
        Amplitude amplitude,
        Spacing spacing,
        int ghosts,
        int wantedOrder,
        List<Flux> fluxes) {
    /**
     * One field's flux.
     *
     * @param exact the flux in the PDE
     * @param shared the closure's flux from element j + 1 into j, or zero if it has none
     */
    public record Flux(Polynomial exact, Polynomial shared) {}

    /** Each wall, with no more than some order of accuracy. A ring has none. */
    public List<Wall> upTo(int mostOrder) {
        return boundary.sides().stream()
                .map(side -> wall(boundary.at(side), Math.min(wantedOrder, mostOrder)))
                .toList();
    }

    private Wall wall(List<WallCondition> own, int order) {
        try {
            WallDerivation derivation = new WallDerivation(pde, own, amplitude, spacing, order);
            List<Polynomial> corrections = fluxes.stream()
                    .map(flux -> correction(flux, own, derivation))
                    .toList();
            return derivation
                    .derive(ghosts)
                    .withCorrections(corrections.stream().allMatch(Polynomial::isZero) ? List.of() : corrections);
        } catch (Singular e) {
            throw own.get(0).source().error("the equation is singular at this wall, under this condition");
        }
    }

    private Polynomial correction(Flux flux, List<WallCondition> own, WallDerivation derivation) {
        // Unequal elements are of second order at a wall only with the correction, so they take it for Robin's too.
        boolean unequal = spacing == Spacing.UNEQUAL;
        if (flux.shared.isZero() || (amplitude != Amplitude.AVERAGE && !unequal) || Jets.highestOrder(flux.exact) > 1) {
            return Polynomial.ZERO;
        }
        Side side = own.get(0).side();
        Polynomial given = WallCondition.imposed(flux.exact, own, side);
        if (given.isPolynomialIn(Jets::isJet) && Substitution.vanishes(Jets.termsWith(given, Jets::isJet))) {
            given = Jets.termsWithout(given, Jets::isJet);
        } else if (!unequal || given.mentions(Jets::isDerivative)) {
            return Polynomial.ZERO;
        }
        return flux.shared
                .shifted(side == Side.LEFT ? -1 : 0)
                .minus(derivation.atWall(given))
                .times(spacing.power(-1))
                .times(Rational.of(side.inward()));
    }
}
