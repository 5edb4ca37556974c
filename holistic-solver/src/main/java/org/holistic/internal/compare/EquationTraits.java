package org.holistic.internal.compare;

import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.time.StepMonitor;

/** What the form of a problem's equations says about the fronts that its solution can have. */
record EquationTraits(Problem problem) {

    /** Whether a nonlinear term holds a derivative, as those that make shocks do. */
    boolean canShock() {
        return problem.pde().nonlinearTerms().anyMatch(term -> term.mentions(Jets::isDerivative));
    }

    /** Whether every field is real, and has a rate that is led by an even derivative, so that rough data are smoothed. */
    boolean diffuses() {
        return problem.pde().equations().stream().allMatch(equation -> {
            int order = Jets.highestOrder(equation.rate());
            return equation.timeOrder() == 1 && StateLayout.rows(equation.field()) == 1 && order > 0 && order % 2 == 0;
        });
    }

    /** Whether roughness may mean a front. Linear diffusion makes none, and in layers a linear problem's averages are rightly rough. */
    boolean allowsFronts() {
        boolean layered = problem.model().geometry().medium().isPresent()
                || problem.pde().equations().stream()
                        .anyMatch(equation -> Jets.termsWith(equation.rate(), Jets::isDerivative)
                                .mentions(Jets::mayJump));
        boolean carries = problem.pde().jets().stream().anyMatch(jet -> jet.order() % 2 == 1);
        return !(problem.pde().isLinear() && (layered || (diffuses() && !carries)));
    }

    /** With nothing to smooth a shock, its oscillations may drive the wave speeds, and so the steps, past all bounds. */
    void limitPace(StepMonitor monitor) {
        if (canShock() && !diffuses() && problem.timeFeatures().isEmpty()) {
            monitor.expectEvenPace();
        }
    }
}
