package org.holistic.internal.method.closure;

import java.util.Optional;
import org.holistic.internal.analysis.stability.WellPosedness;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.diagnose.Omissions;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;

/** Derives a model's closure, makes the choices that the user left open, and names what is wrong with the result. */
public final class ClosureChoice {
    private ClosureChoice() {}

    public static Closure choose(Problem problem, Listener listener) {
        return choose(problem.model(), Optional.of(Conditions.of(problem)), listener);
    }

    /** Without conditions, nothing is chosen and stability goes unchecked. */
    public static Closure choose(Model model, Optional<Conditions> conditions, Listener listener) {
        WellPosedness.check(model.pde(), model.parameters());
        Closure closure = model.derive(model.coupling(), listener);
        conditions.ifPresent(c -> WellPosedness.check(closure.macroscale().limit(), c.constants(), c.states()));
        if (!(closure instanceof SeriesClosure series)) {
            return closure;
        }
        Omissions.of(series).forEach(listener::found);
        return conditions.isEmpty() || series.coupling().thetaValue().isEmpty() || series.size() == 0
                ? series
                : new SeriesChoice(model, conditions.get(), listener).improved(series);
    }
}
