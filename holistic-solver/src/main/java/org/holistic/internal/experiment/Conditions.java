package org.holistic.internal.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.analysis.Linearisation;
import org.holistic.internal.analysis.Modes;
import org.holistic.internal.analysis.UniformState;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Start;
import org.holistic.internal.stencil.Constants;
import org.holistic.internal.stencil.Stencil;

/**
 * The numbers against which a closure is judged before it runs.
 *
 * @param states the uniform states to linearise about, the most typical first
 * @param horizon the time over which a wrong growth would act
 */
public record Conditions(Constants constants, Modes modes, List<UniformState> states, double horizon) {

    public static Conditions of(Model model, Start start, double horizon) {
        Grid grid = start.grid();
        return new Conditions(
                new Constants(model.parameters(), grid.spacing()),
                new Modes(grid.elements(), grid.spacing()),
                start.typicalStates(model.pde()),
                horizon);
    }

    /** The closure's worst wrongly growing mode about any of the states. */
    public Optional<Modes.Instability> instability(Closure closure) {
        Function<UniformState, Linearisation> scheme = Linearisation.of(Stencil.of(closure, constants));
        Function<UniformState, Linearisation> truth = Linearisation.of(closure.macroscale(), constants);
        return states.stream()
                .flatMap(state -> {
                    Linearisation linear = scheme.apply(state);
                    Linearisation exact = truth.apply(state);
                    return linear.isFinite() && exact.isFinite()
                            ? modes.instability(linear, exact, horizon).stream()
                            : Stream.empty();
                })
                .max(Comparator.comparing(Modes.Instability::dampedByPde).thenComparing(Modes.Instability::growth));
    }
}
