package org.holistic.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.scheme.galerkin.Degeneracy;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * All that a derivation needs, and the values of the parameters where they are known.
 *
 * @param axes the spacing, the walls and any medium along each axis
 * @param composite the equation's form in a medium that is periodic along both axes of a rectangle
 * @param keys what the user said of the closure, from which other couplings can be made
 * @param compared the couplings whose closures a run shows beside its own
 */
public record Model(
        Pde pde,
        List<Geometry> axes,
        Optional<CompositeEquation> composite,
        Map<String, Double> parameters,
        CouplingKeys keys,
        Coupling coupling,
        List<Coupling> compared,
        Deriver deriver) {
    /** A feature is narrow if a rule could miss it on this many elements along each axis. */
    public static final int NARROW = 128;

    /** A model on a line. */
    public Model(
            Pde pde,
            Geometry geometry,
            Map<String, Double> parameters,
            CouplingKeys keys,
            Coupling coupling,
            List<Coupling> compared,
            Deriver deriver) {
        this(pde, List.of(geometry), Optional.empty(), parameters, keys, coupling, compared, deriver);
    }

    /** That along x, which on a line is all there is. */
    public Geometry geometry() {
        return axes.get(0);
    }

    public Geometry along(Axis axis) {
        return axes.get(axis == Axis.X ? 0 : 1);
    }

    /** The conditions of every wall. */
    public List<WallCondition> conditions() {
        return axes.stream().flatMap(axis -> axis.conditions().stream()).toList();
    }

    /** The equations and the walls of a rectangle. */
    public PlanePde onRectangle() {
        return PlanePde.of(pde, axes.stream().map(Geometry::boundary).toList());
    }

    /** The parameters of the equations, the boundary conditions and the medium. */
    public static SortedSet<String> parameterNames(Pde pde, List<Geometry> axes) {
        SortedSet<String> names = pde.parameters();
        for (Geometry axis : axes) {
            axis.conditions().forEach(condition -> names.addAll(Pde.parametersOf(condition.balance())));
            axis.medium().ifPresent(medium -> names.addAll(medium.parameterNames()));
        }
        return names;
    }

    public SortedSet<String> parameterNames() {
        return parameterNames(pde, axes);
    }

    /** Those of them that have no value. */
    public List<String> unboundParameters() {
        return parameterNames().stream()
                .filter(name -> !parameters.containsKey(name))
                .toList();
    }

    public Closure derive(Coupling chosen, Progress progress) {
        return deriver.derive(pde, geometry(), chosen, progress);
    }

    /** A series coupling always gives a series. */
    public SeriesClosure deriveSeries(Coupling chosen, Progress progress) {
        return (SeriesClosure) derive(chosen, progress);
    }

    /** A model on a line with another geometry. */
    public Model withGeometry(Geometry other) {
        return new Model(pde, other, parameters, keys, coupling, compared, deriver);
    }

    public Model withCoupling(Coupling other) {
        return new Model(pde, axes, composite, parameters, keys, other, compared, deriver);
    }

    public Model withDeriver(Deriver other) {
        return new Model(pde, axes, composite, parameters, keys, coupling, compared, other);
    }

    /** The numbers that a run on a grid binds. H is the width of its narrowest element. */
    public Constants constants(Grid grid) {
        return new Constants(
                parameters,
                grid.widths().getMin(),
                geometry().medium().map(Medium::functions).orElse(Map.of()));
    }

    /** A series needs each element to hold a whole number of its medium's periods. */
    private Optional<Periods> periods(Grid grid) {
        return coupling instanceof SeriesCoupling && !grid.unequal()
                ? geometry().periodicMedium().map(medium -> new Periods(medium, grid))
                : Optional.empty();
    }

    /** The model under a grid's elements, if it can take them. */
    public Model on(Grid grid) {
        return periods(grid)
                .map(periods -> withGeometry(geometry()
                        .withMedium(Optional.of(periods.medium().under(periods.perElement(coupling.width()))))))
                .orElse(this);
    }

    /** The number of elements nearest to a grid's that the model can take. */
    public int usableElements(Grid grid) {
        return periods(grid).map(periods -> periods.nearest(grid.elements())).orElse(grid.elements());
    }

    /** Whether the equations hold a feature that only a grid which follows it, or a rule that is fitted to it, can see. */
    public boolean hasNarrowTerms(Domain domain) {
        List<Polynomial> rates = pde.equations().stream().map(Equation::rate).toList();
        return unboundParameters().isEmpty() && domain.misses(Detail.of(rates, constants(domain.x())), NARROW);
    }

    public Degeneracy degeneracy(Start start) {
        return new Degeneracy(start, conditions(), constants(start.grid()));
    }
}
