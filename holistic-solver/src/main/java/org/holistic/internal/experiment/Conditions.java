package org.holistic.internal.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.analysis.Linearisation;
import org.holistic.internal.analysis.Modes;
import org.holistic.internal.analysis.UniformState;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.pde.Jets;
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
public record Conditions(Map<String, Double> parameters, Start start, List<UniformState> states, double horizon) {
    public static Conditions of(Model model, Start start, double horizon) {
        return new Conditions(model.parameters(), start, start.typicalStates(model.pde()), horizon);
    }

    /** With the narrowest element's width. */
    public Constants constants() {
        return new Constants(parameters, start.grid().widths().getMin());
    }

    /** Those of a ring, which has at least a few elements if the domain is none. */
    public Modes modes() {
        Grid grid = start.grid();
        return new Modes(
                grid.periodic() ? grid.elements() : 2 * grid.elements(),
                constants().spacing());
    }

    /** The closure's worst wrongly growing mode about any of the states. */
    public Optional<Modes.Instability> instability(Closure closure) {
        Function<UniformState, Linearisation> scheme = Linearisation.of(Stencil.of(closure, constants()));
        Function<UniformState, Linearisation> truth = Linearisation.of(closure.macroscale(), constants());
        return states.stream()
                .flatMap(state -> {
                    Linearisation linear = scheme.apply(state);
                    Linearisation exact = truth.apply(state);
                    return linear.isFinite() && exact.isFinite()
                            ? modes().instability(linear, exact, horizon).stream()
                            : Stream.empty();
                })
                .max(Comparator.comparing(Modes.Instability::dampedByPde).thenComparing(Modes.Instability::growth));
    }

    /**
     * Whether walls feed a zigzag that the closure, unlike the PDE, never damps. At order 2 with a leading term that varies
     * this does not count, since another theta would leave only the first order of accuracy.
     */
    boolean feedsZigzag(Closure closure) {
        boolean varies = closure.geometry().unequal()
                || closure.macroscale().equations().stream()
                        .anyMatch(e -> Jets.highestOrder(e.rate().minus(Jets.linearPart(e.rate()))) > 1
                                || Jets.termsWith(e.rate(), Jets::isDerivative).degree(Jets::isDerivative) > 1);
        if (closure.geometry().periodic() || (varies && closure.options().order() <= 2)) {
            return false;
        }
        Linearisation scheme =
                Linearisation.of(Stencil.of(closure, constants())).apply(states.get(0));
        Linearisation truth =
                Linearisation.of(closure.macroscale(), constants()).apply(states.get(0));
        return scheme.isFinite() && truth.isFinite() && modes().keepsZigzag(scheme, truth);
    }
}
