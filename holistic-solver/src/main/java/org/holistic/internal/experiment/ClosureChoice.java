package org.holistic.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.analysis.Modes;
import org.holistic.internal.analysis.Omissions;
import org.holistic.internal.analysis.WellPosedness;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.problem.Model;
import org.holistic.internal.syntax.Numbers;

/** Derives a model's closure, picks theta where the user did not, and names what is wrong with the result. */
public final class ClosureChoice {
    private static final List<Rational> CURES = List.of(Rational.ONE, Rational.HALF);

    private ClosureChoice() {}

    /** Without conditions, theta stays as it is and stability goes unchecked. */
    public static Closure choose(Model model, Optional<Conditions> conditions, Listener listener) {
        WellPosedness.check(model.pde(), model.parameters());
        Closure closure = model.derive(model.options(), listener);
        conditions.ifPresent(c -> WellPosedness.check(closure.macroscale(), c.constants(), c.states()));
        Omissions.of(closure).forEach(listener::warn);
        if (conditions.isEmpty() || model.options().theta().asRational().isEmpty() || closure.size() == 0) {
            return closure;
        }
        Optional<Modes.Instability> found = conditions.get().instability(closure);
        if (found.isEmpty()) {
            return closure;
        }
        Modes.Instability worst = found.get();
        boolean mayChange = !model.thetaGiven() && worst.dampedByPde();
        Optional<Closure> cured = Stream.concat(CURES.stream(), Stream.of(Rational.ZERO))
                .map(Polynomial::of)
                .filter(theta -> !theta.equals(model.options().theta()))
                .map(theta -> model.derive(model.options().withTheta(theta), listener))
                .filter(other -> conditions.get().instability(other).isEmpty())
                .findFirst();
        String problem = "at theta = " + theta(closure) + " the closure is linearly unstable: waves of length "
                + Numbers.brief(2
                        * Math.PI
                        / worst.wavenumber()
                        / conditions.get().modes().spacing())
                + " elements grow at the rate " + Numbers.brief(worst.growth())
                + (worst.dampedByPde() ? ", though the PDE damps them" : ", faster than any wave of the PDE");
        if (mayChange && cured.isPresent()) {
            listener.warn("taking theta = " + theta(cured.get()) + ", because " + problem + ".");
            return cured.get();
        }
        listener.warn(
                problem
                        + cured.map(other -> ". Set closure.theta = " + theta(other) + ", which cures it.")
                                .orElse(
                                        ". No theta among 0, 1/2 and 1 cures it; try another closure.order, or more elements."));
        return closure;
    }

    private static Rational theta(Closure closure) {
        return closure.options().theta().asRational().orElseThrow();
    }
}
