package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.DivergenceForm;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The family of couplings. */
public final class Couplings {
    /** Each member takes the keys that it owns. The first is the paper's. */
    private static final List<Function<CouplingKeys, Coupling>> MEMBERS =
            List.of(SelfAdjointCoupling::new, OverlapCoupling::new, SmoothCoupling::new);

    /** Summing splines over this many layers takes some seconds. */
    private static final double MANY_PIECES = 1.5e6;

    private Couplings() {}

    public static List<Coupling> all(CouplingKeys keys) {
        return MEMBERS.stream().map(member -> member.apply(keys)).toList();
    }

    public static List<String> names() {
        return all(CouplingKeys.DEFAULT).stream().map(Coupling::name).toList();
    }

    /** The member that has one of the {@link #names}. */
    public static Coupling named(String name, CouplingKeys keys) {
        return all(keys).get(names().indexOf(name));
    }

    /** The paper's coupling. */
    public static Coupling paper(CouplingKeys keys) {
        return new SelfAdjointCoupling(keys);
    }

    /** What {@code auto} stands for. It follows from the problem alone. */
    public static Coupling suitedTo(Pde pde, Geometry geometry, Optional<Grid> grid, CouplingKeys keys) {
        SmoothCoupling smooth = new SmoothCoupling(keys);
        Optional<PeriodicMedium> fitting = geometry.periodicMedium()
                .filter(medium -> medium.parameters().keySet().containsAll(medium.parameterNames())
                        && grid.filter(medium::fits).isPresent());
        // A series costs the same for any number of periods, where splines are summed layer by layer.
        if (fitting.isPresent()
                && Layering.pieces(fitting.get(), grid.orElseThrow()) > MANY_PIECES
                && seriesTakes(pde)
                && geometry.boundary().isPlainFor(pde)
                && geometry.conditions().stream()
                        .noneMatch(condition -> condition.balance().mentions(Smooth::isRough))) {
            return new OverlapCoupling(keys);
        } else if (fitting.isPresent()
                && fitting.get().repeats(grid.orElseThrow()) > 2
                && geometry.isAllInterior()
                && seriesTakes(pde)
                && hasLayeredReaction(pde)) {
            return new OverlapCoupling(keys)
                    .withPerturbationOrder(
                            Math.max(2, keys.series().truncation().perturbationOrder()));
        } else if (smooth.order() > SmoothCoupling.HIGHEST_ORDER) {
            return paper(keys);
        }
        return smooth.withOrder(Math.max(smooth.order(), SmoothCoupling.leastOrder(pde)));
    }

    /** Second-order equations that are polynomials in their fields, and smooth but for their medium. */
    private static boolean seriesTakes(Pde pde) {
        return pde.isExplicit()
                && !pde.mentions(Smooth::isRough)
                && pde.equations().stream()
                        .allMatch(equation -> pde.orderOf(equation.name()) == 2
                                && equation.rate().isPolynomialIn(Jets::isJet)
                                && DivergenceForm.of(equation).isPresent());
    }

    /** Splines follow the layers of conductivity and capacity, but not those of a reaction rate, whose effect a series holds. */
    private static boolean hasLayeredReaction(Pde pde) {
        return pde.equations().stream().allMatch(equation -> equation.timeOrder() == 1)
                && pde.equations().stream()
                        .map(equation -> DivergenceForm.of(equation).orElseThrow())
                        .anyMatch(form -> Jets.termsWith(form.source(), Jets::isJet)
                                .times(form.capacity().pow(-1))
                                .mentions(Symbol.Material.class::isInstance));
    }
}
