package org.holistic.internal.diagnose;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.analysis.stability.EndModes;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.analysis.stability.Modes;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.UniformState;

/** Looks for modes that a series closure grows, or fails to damp, although its PDE does not. */
public record StabilityCheck(SeriesClosure closure, Conditions conditions) {
    /** A growth of less than this share over the whole run does not matter. */
    private static final double HARMLESS = 0.05;

    /** The worst thing that is wrong, if anything is. */
    public Optional<Instability> worst() {
        return growingWaves()
                .or(this::growthAtEnds)
                .or(() -> feedsZigzag() ? Optional.of(new Instability.FedZigzag()) : Optional.empty());
    }

    private Stencil stencil() {
        return closure.stencil(conditions.constants());
    }

    private Pde pde() {
        return closure.macroscale().limit();
    }

    /** Those of a ring; between walls, of the ring that the domain and its mirror image make. */
    private Modes modes() {
        Grid grid = conditions.start().grid();
        return new Modes(
                grid.periodic() ? grid.elements() : 2 * grid.elements(),
                conditions.constants().spacing());
    }

    /** The worst wrongly growing Fourier mode about any of the states. */
    private Optional<Instability> growingWaves() {
        Function<UniformState, Linearisation> scheme = Linearisation.of(stencil());
        Function<UniformState, Linearisation> truth = Linearisation.of(pde(), conditions.constants());
        // Beside a singular wall the coefficients change too fast for a Fourier mode to say anything.
        List<Side> singular = conditions.start().singularSides(pde(), conditions.constants());
        Grid grid = conditions.start().grid();
        return conditions.states().stream()
                .filter(state -> singular.stream().allMatch(side -> {
                    int element = grid.locate(state.x());
                    return (side == Side.LEFT ? element : grid.elements() - 1 - element)
                            >= closure.coupling().order();
                }))
                .flatMap(state -> {
                    Linearisation linear = scheme.apply(state);
                    Linearisation exact = truth.apply(state);
                    return linear.isFinite() && exact.isFinite()
                            ? modes().instability(linear, exact, conditions.horizon()).stream()
                            : Stream.empty();
                })
                .max(Comparator.comparing(Modes.Instability::dampedByPde).thenComparing(Modes.Instability::growth))
                .map(worst -> new Instability.GrowingWaves(
                        2 * Math.PI / worst.wavenumber() / modes().spacing(), worst.growth(), worst.dampedByPde()));
    }

    /** Three-point differences stand in for the PDE, which may have growing modes of its own. */
    private Optional<Instability> growthAtEnds() {
        double growth = closure.geometry().isAllInterior() ? 0 : growth(stencil());
        if (growth * conditions.horizon() < HARMLESS) {
            return Optional.empty();
        }
        CentredDifferences plain = new CentredDifferences(1, closure.geometry().spacing());
        Stencil stencil = plain.stencil(pde(), CentredDifferences.Form.ADVECTIVE, conditions.constants())
                .between(plain.wallRules(pde(), closure.macroscale().limitBoundary())
                        .upTo(WallOrder.LOWEST));
        return (growth - 1.5 * growth(stencil)) * conditions.horizon() > HARMLESS
                ? Optional.of(new Instability.GrowingLocalMode(!closure.walls().isEmpty(), growth))
                : Optional.empty();
    }

    private double growth(Stencil stencil) {
        return EndModes.of(stencil, pde(), conditions.start()).growth(pde());
    }

    /**
     * Whether walls feed a zigzag that the closure, unlike the PDE, never damps. At order 2 with a leading term that
     * varies this does not count, since another theta would leave only the first order of accuracy.
     */
    private boolean feedsZigzag() {
        boolean varies = closure.geometry().spacing() == Spacing.UNEQUAL
                || pde().equations().stream()
                        .anyMatch(e -> Jets.highestOrder(e.rate().minus(Jets.linearPart(e.rate()))) > 1
                                || Jets.termsWith(e.rate(), Jets::isDerivative).degree(Jets::isDerivative) > 1);
        if (closure.walls().isEmpty() || (varies && closure.coupling().order() <= 2)) {
            return false;
        }
        Linearisation scheme =
                Linearisation.of(stencil()).apply(conditions.states().get(0));
        Linearisation truth = Linearisation.of(pde(), conditions.constants())
                .apply(conditions.states().get(0));
        return scheme.isFinite() && truth.isFinite() && modes().keepsZigzag(scheme, truth);
    }
}
