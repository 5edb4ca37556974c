package org.holistic.internal.problem;

import java.util.List;
import java.util.function.Predicate;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.StepMonitor;

/** What the form of a problem's equations says about the fronts that its solution can have. */
public record EquationTraits(Problem problem) {

    /** Whether a nonlinear term holds a derivative, as those that make shocks do. */
    public boolean canShock() {
        return problem.pde().nonlinearTerms().anyMatch(term -> term.mentions(Jets::isDerivative));
    }

    /** Whether every field is real, and has a rate that is led by even derivatives, so that rough data are smoothed. */
    public boolean diffuses() {
        return problem.pde().equations().stream().allMatch(equation -> {
            List<Symbol.Jet> jets = Jets.in(equation.rate());
            int alongX = jets.stream().mapToInt(Symbol.Jet::order).reduce(0, Math::max);
            int alongY = jets.stream().mapToInt(Symbol.Jet::yOrder).reduce(0, Math::max);
            return equation.timeOrder() == 1
                    && StateLayout.rows(equation.field()) == 1
                    && alongX + alongY > 0
                    && alongX % 2 == 0
                    && alongY % 2 == 0;
        });
    }

    /** Whether roughness may mean a front. Linear diffusion makes none, and in layers a linear problem's averages are rightly rough. */
    public boolean allowsFronts() {
        boolean layered = problem.model().geometry().medium().isPresent()
                || problem.model().composite().isPresent()
                || problem.pde().equations().stream()
                        .anyMatch(equation -> Jets.termsWith(equation.rate(), Jets::isDerivative)
                                .mentions(Jets::mayJump));
        boolean carries = problem.pde().jets().stream().anyMatch(jet -> (jet.order() + jet.yOrder()) % 2 == 1);
        return !(problem.pde().isLinear() && (layered || (diffuses() && !carries)));
    }

    /** Whether the formula of a derivative's coefficient jumps, so that the solution has kinks. */
    public boolean hasJumpBesideDerivative() {
        Predicate<Symbol> jumps = symbol -> Smooth.isRough(symbol)
                && Jets.isOfPlace(symbol)
                && ((Symbol.Call) symbol).function() != Smooth.Elementary.ABS;
        return problem.pde().equations().stream()
                .anyMatch(equation ->
                        Jets.termsWith(equation.rate(), Jets::isDerivative).mentions(jumps));
    }

    /** With nothing to smooth a shock, its oscillations may drive the wave speeds, and so the steps, past all bounds. */
    public void limitPace(StepMonitor monitor) {
        if (canShock() && !diffuses() && problem.timeFeatures().isEmpty()) {
            monitor.expectEvenPace();
        }
    }
}
