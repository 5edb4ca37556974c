package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.internal.closure.homogenisation.Homogenisation;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.closure.manifold.ElementFields;
import org.holistic.internal.closure.manifold.ElementIteration;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.closure.manifold.Split;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Expansion;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Singular;
import org.holistic.internal.symbolic.polynomial.Substitution;

/** From a PDE to its closure under a series coupling. */
public record SeriesDerivation(Pde pde, Geometry geometry, SeriesCoupling coupling) {
    SeriesClosure derive(Progress progress) {
        try {
            Macroscale macroscale = macroscale(progress);
            List<Split> splits = splits(macroscale);
            ElementIteration iteration = new ElementIteration(splits, coupling, new Widths(geometry.spacing()));
            iteration.solve(progress);
            return closure(
                    macroscale, splits, iteration.fields(geometry.spacing()), iteration::rate, iteration::edgeFlux);
        } catch (Singular e) {
            throw pde.error("the equation is singular where its derivatives and small"
                    + " parameters are zero, and the method expands about that state");
        }
    }

    /** The closure that has these rates and edge fluxes, from an earlier derivation. Its subgrid field is interpolated. */
    public SeriesClosure restore(Function<Equation, Polynomial> rate, Function<Equation, Polynomial> edgeFlux) {
        Macroscale macroscale = macroscale(Progress.NONE);
        List<Split> splits = splits(macroscale);
        ElementIteration shapes = new ElementIteration(splits, coupling, new Widths(geometry.spacing()));
        pde.equations().forEach(shapes::interpolate);
        return closure(macroscale, splits, shapes.fields(geometry.spacing()), rate, edgeFlux);
    }

    private Macroscale macroscale(Progress progress) {
        CommonLimits.checkHasDerivative(pde);
        SeriesLimits.checkCoefficients(pde, geometry);
        int derivatives = Math.max(2, coupling.derivatives());
        if (geometry.periodicMedium().isEmpty()) {
            return new Macroscale.Direct(
                    pde.map(rate -> Jets.withoutShifts(rate, derivatives)), pde, geometry.boundary());
        }
        PeriodicMedium medium = geometry.periodicMedium().orElseThrow();
        Truncation truncation = coupling.truncation().withOrder(derivatives);
        return Homogenisation.of(pde, medium, geometry.boundary(), truncation, coupling.amplitude(), progress);
    }

    private List<Split> splits(Macroscale macroscale) {
        List<Split> splits = macroscale
                .pde()
                .map(rate -> Substitution.expandGroups(
                        Expansion.taylor(rate, coupling.truncation().smallPowers())))
                .equations()
                .stream()
                .map(this::split)
                .toList();
        SeriesLimits.checkWalls(pde, splits, geometry.boundary());
        return splits;
    }

    private Split split(Equation equation) {
        int order = leadingOrder(equation);
        SeriesLimits.checkLeading(this, equation, order);
        return Split.of(equation, order, coupling);
    }

    /** A lattice's series has no highest derivative, so its second leads, or failing that its lowest. */
    private int leadingOrder(Equation expanded) {
        Polynomial typed = pde.equation(expanded.name()).rate();
        int highest = Split.highestOrder(expanded, coupling.truncation());
        if (coupling.options().leading().isPresent()) {
            return highest == 0 ? 0 : coupling.options().leading().getAsInt();
        } else if (!typed.mentions(Jets::isShifted) && geometry.medium().isEmpty()) {
            return highest;
        }
        return IntStream.concat(IntStream.of(Math.max(2, Jets.highestOrder(typed))), IntStream.rangeClosed(1, highest))
                .filter(order -> !Split.coefficient(expanded, order, coupling.truncation())
                        .isZero())
                .findFirst()
                .orElse(0);
    }

    private SeriesClosure closure(
            Macroscale macroscale,
            List<Split> splits,
            ElementFields fields,
            Function<Equation, Polynomial> rate,
            Function<Equation, Polynomial> edgeFlux) {
        List<SeriesClosure.FieldRule> rules = splits.stream()
                .map(split -> new SeriesClosure.FieldRule(
                        split,
                        rate.apply(split.equation()),
                        geometry.boundary().sides().isEmpty() ? Polynomial.ZERO : edgeFlux.apply(split.equation())))
                .toList();
        SeriesClosure interior = new SeriesClosure(
                pde,
                coupling,
                geometry,
                macroscale,
                rules,
                List.of(),
                new Lazy<>(() -> fields.of(List.copyOf(macroscale.rebuilt().values()))));
        return interior.withWalls(
                interior.wallRules().upTo(coupling.options().wallOrder().orElse(WallOrder.HIGHEST)));
    }
}
