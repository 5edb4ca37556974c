package org.holistic.internal.method.closure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.holistic.internal.analysis.stability.EndModes;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.coupling.SeriesOptions;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Instability;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.diagnose.Singularities;
import org.holistic.internal.diagnose.StabilityCheck;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.problem.Model;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;

/** Makes the choices that a series closure leaves open: its leading term, its theta, and the order at its walls. */
record SeriesChoice(Model model, Conditions conditions, Listener listener) {
    /** A closure with its walls chosen, and the walls whose order that lowered. */
    private record WithWalls(SeriesClosure closure, List<Wall> lowered) {}

    SeriesClosure improved(SeriesClosure closure) {
        WithWalls chosen = withStableModes(withLeading(closure));
        chosen.lowered.forEach(wall -> listener.found(new Finding.WallOrderLowered(wall.side(), wall.order())));
        return chosen.closure;
    }

    /** A wave's speed, or a coefficient in t, may well pass through zero, where it cannot lead. */
    private SeriesClosure withLeading(SeriesClosure closure) {
        SeriesOptions options = closure.coupling().options();
        if (options.leading().isPresent()) {
            return closure;
        }
        SeriesCoupling interpolating = closure.coupling().with(options.withLeading(0));
        if (closure.rules().stream()
                .anyMatch(rule -> rule.split().order() == 1
                        && Singularities.whereLeadingVanishes(rule.split(), conditions)
                                .isPresent())) {
            listener.found(new Finding.WaveSpeedVanishes());
            return model.deriveSeries(interpolating, listener);
        }
        OptionalDouble singular =
                closure.walls().isEmpty() ? Singularities.firstTime(closure, conditions) : OptionalDouble.empty();
        if (singular.isPresent()) {
            SeriesClosure interpolated = model.deriveSeries(interpolating, listener);
            if (Singularities.firstTime(interpolated, conditions).isEmpty()) {
                listener.found(new Finding.SingularityAvoided(singular.getAsDouble()));
                return interpolated;
            }
        }
        return closure;
    }

    private WithWalls withStableModes(SeriesClosure first) {
        WithWalls own = withWalls(first);
        Optional<Instability> found = instability(own);
        if (found.isEmpty()) {
            return own;
        }
        Optional<WithWalls> cured = first.coupling().remedies().stream()
                .map(remedy -> withWalls(model.deriveSeries(remedy, listener)))
                .filter(other -> instability(other)
                        .filter(left -> left.grows() || !found.get().grows())
                        .isEmpty())
                .findFirst();
        if (cured.isPresent() && first.coupling().mayBeRemedied() && found.get().notInPde()) {
            listener.found(new Finding.ThetaChanged(
                    theta(own).orElseThrow(), theta(cured.get()).orElseThrow(), found.get()));
            return cured.get();
        }
        listener.found(new Finding.Unstable(found.get(), theta(own), cured.flatMap(SeriesChoice::theta)));
        return own;
    }

    private Optional<Instability> instability(WithWalls candidate) {
        return new StabilityCheck(candidate.closure, conditions).worst();
    }

    private static Optional<Rational> theta(WithWalls candidate) {
        return candidate.closure.coupling().theta().flatMap(Polynomial::asRational);
    }

    private WithWalls withWalls(SeriesClosure closure) {
        if (closure.coupling().options().wallOrder().isPresent()) {
            return new WithWalls(closure, List.of());
        }
        List<Wall> steady = EndModes.steadyWalls(
                closure.wallRules(),
                walls -> closure.withWalls(walls).stencil(conditions.constants()),
                model.pde(),
                conditions.start(),
                conditions.horizon());
        return new WithWalls(
                closure.withWalls(steady),
                steady.stream().filter(wall -> !closure.walls().contains(wall)).toList());
    }
}
