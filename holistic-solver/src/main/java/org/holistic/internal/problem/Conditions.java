package org.holistic.internal.problem;

import java.util.List;
import org.holistic.internal.grid.Start;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.UniformState;

/**
 * The numbers against which a closure is judged before it runs.
 *
 * @param states the uniform states to linearise about, the most typical first
 * @param horizon the time over which a wrong growth would act
 */
public record Conditions(Constants constants, Start start, List<UniformState> states, double horizon) {
    public static Conditions of(Model model, Start start, double horizon) {
        return new Conditions(model.constants(start.grid()), start, start.typicalStates(model.pde()), horizon);
    }

    public static Conditions of(Problem problem) {
        return of(problem.model(), problem.start(), problem.frames().endTime());
    }
}
