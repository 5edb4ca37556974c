package org.holistic.internal.closure.coupling;

import org.holistic.internal.grid.Boundary;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;

/** Refuses the problems that no coupling can close. */
final class CommonLimits {
    private CommonLimits() {}

    static void checkHasDerivative(Pde pde) {
        if (!pde.mentions(symbol -> Jets.isDerivative(symbol) || Jets.isShifted(symbol))) {
            throw pde.error("no derivative in x, so there is nothing to discretise");
        }
    }

    static void checkLatticeIsPeriodic(Pde pde, Boundary boundary) {
        if (!boundary.conditions().isEmpty() && pde.mentions(Jets::isShifted)) {
            throw boundary.conditions()
                    .get(0)
                    .source()
                    .error("a lattice equation takes no boundary conditions; its domain must be periodic");
        }
    }
}
