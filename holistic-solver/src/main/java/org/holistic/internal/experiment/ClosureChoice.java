package org.holistic.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.analysis.Modes;
import org.holistic.internal.analysis.Omissions;
import org.holistic.internal.analysis.WellPosedness;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.derive.Coupling;
import org.holistic.internal.derive.Derivation;
import org.holistic.internal.integrate.EndModes;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.stencil.Stencil;
import org.holistic.internal.syntax.Numbers;
import org.holistic.internal.wall.Wall;

/** Derives a model's closure, picks theta where the user did not, and names what is wrong with the result. */
public final class ClosureChoice {
    private static final List<Rational> CURES = List.of(Rational.ONE, Rational.HALF);

    private ClosureChoice() {}

    public static Closure choose(Problem problem, Listener listener) {
        return choose(
                problem.model(),
                Optional.of(Conditions.of(
                        problem.model(), problem.start(), problem.frames().endTime())),
                listener);
    }

    /** Without conditions, theta and the walls stay as they are, and stability goes unchecked. */
    public static Closure choose(Model model, Optional<Conditions> conditions, Listener listener) {
        Closure closure = withTheta(model, conditions, listener);
        if (closure.walls().isEmpty() || model.wallOrder().isPresent()) {
            return model.wallOrder().isPresent()
                    ? closure.withWalls(closure.walls(model.wallOrder().getAsInt()))
                    : closure;
        } else if (conditions.isEmpty() || model.options().theta().asRational().isEmpty()) {
            return closure;
        }
        Conditions numbers = conditions.get();
        List<Wall> steady = EndModes.steadyWalls(
                most -> most == Derivation.HIGHEST_WALL_ORDER ? closure.walls() : closure.walls(most),
                walls -> Stencil.of(closure.withWalls(walls), numbers.constants()),
                model.pde(),
                numbers.start(),
                numbers.horizon());
        steady.stream()
                .filter(wall -> !closure.walls().contains(wall))
                .forEach(wall -> listener.warn("taking order " + wall.order() + " at the "
                        + wall.side().spelling()
                        + " wall, because with a higher order a mode there grows on this grid."));
        return closure.withWalls(steady);
    }

    private static Closure withTheta(Model model, Optional<Conditions> conditions, Listener listener) {
        WellPosedness.check(model.pde(), model.parameters());
        Closure closure = model.derive(model.options(), listener);
        conditions.ifPresent(c -> WellPosedness.check(closure.macroscale(), c.constants(), c.states()));
        Omissions.of(closure).forEach(listener::warn);
        if (conditions.isEmpty() || model.options().theta().asRational().isEmpty() || closure.size() == 0) {
            return closure;
        }
        Optional<Modes.Instability> found = conditions.get().instability(closure);
        if (found.isEmpty() && !conditions.get().feedsZigzag(closure)) {
            return closure;
        }
        String problem = found.map(worst -> "the closure is linearly unstable: waves of length "
                        + Numbers.brief(2
                                * Math.PI
                                / worst.wavenumber()
                                / conditions.get().modes().spacing())
                        + " elements grow at the rate " + Numbers.brief(worst.growth())
                        + (worst.dampedByPde() ? ", though the PDE damps them" : ", faster than any wave of the PDE"))
                .orElse("the closure never damps a zigzag, which the walls keep feeding");
        if (model.options().coupling() == Coupling.OVERLAP) {
            listener.warn(problem + ". Try another closure.order or closure.coupling, or more elements.");
            return closure;
        }
        problem = "at theta = " + theta(closure) + " " + problem;
        Optional<Closure> cured = Stream.concat(CURES.stream(), Stream.of(Rational.ZERO))
                .map(Polynomial::of)
                .filter(theta -> !theta.equals(model.options().theta()))
                .map(theta -> model.derive(model.options().withTheta(theta), listener))
                .filter(other -> conditions.get().instability(other).isEmpty()
                        && (found.isPresent() || !conditions.get().feedsZigzag(other)))
                .findFirst();
        if (!model.thetaGiven() && found.map(Modes.Instability::dampedByPde).orElse(true) && cured.isPresent()) {
            listener.warn("taking theta = " + theta(cured.get()) + ", because " + problem + ".");
            return cured.get();
        }
        listener.warn(
                problem
                        + cured.map(other -> ". Set closure.theta = " + theta(other) + ", which cures it.")
                                .orElse(
                                        ". No theta among 0, 1/2 and 1 cures it; try the overlap coupling, another closure.order, or more elements."));
        return closure;
    }

    private static Rational theta(Closure closure) {
        return closure.options().theta().asRational().orElseThrow();
    }
}
