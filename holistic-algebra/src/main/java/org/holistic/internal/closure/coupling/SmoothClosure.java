package org.holistic.internal.closure.coupling;

import java.util.List;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.galerkin.GalerkinScheme;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.scheme.galerkin.WeakProblem;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * The smooth closure of a PDE: its weak form on splines.
 *
 * @param forms one for each field, in the order of the PDE's equations
 */
public record SmoothClosure(
        Pde pde, SmoothCoupling coupling, Geometry geometry, Macroscale macroscale, List<WeakForm> forms)
        implements Closure {
    @Override
    public WeakScheme scheme(Start start, Constants constants) {
        return GalerkinScheme.of(
                WeakProblem.of(pde, geometry.boundary(), geometry.medium(), start, constants), coupling.order());
    }

    /** How it meets the conditions at a wall, as far as that is known without numbers. */
    public WallPlan wall(Side side) {
        return WallPlan.of(pde, side, geometry.boundary().at(side));
    }

    /** The terms under the integrals. */
    @Override
    public int size() {
        return forms.stream()
                .flatMap(form -> form.levels().stream())
                .mapToInt(Polynomial::size)
                .sum();
    }

    /** Whether the splines may follow a medium, or the jumps of a leading coefficient, and so differ from place to place. */
    public boolean followsLayers() {
        return geometry.medium().isPresent()
                || forms.stream()
                        .anyMatch(form -> form.capacity().mentions(Jets::mayJump)
                                || form.level(1).mentions(Jets::mayJump)
                                || form.level(2).mentions(Jets::mayJump));
    }
}
