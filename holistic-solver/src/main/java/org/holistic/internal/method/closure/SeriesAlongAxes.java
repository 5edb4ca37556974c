package org.holistic.internal.method.closure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.tensor.CompiledLines;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.Stencil;

/** A series closure on a rectangle: that of a line, along every line of elements. */
public record SeriesAlongAxes(SeriesCoupling coupling) implements Method {
    /** The closure with its parameters as symbols. Given a whole problem, it makes the choices that a run would. */
    public PlaneClosure.Series derive(Model whole, Optional<Problem> problem, Listener listener) {
        return PlaneClosure.Series.of(whole.onRectangle(), coupling, own -> {
            Geometry geometry = new Geometry(Spacing.EQUAL, own.boundary(), Optional.empty());
            Model model = new Model(
                    own.pde(),
                    geometry,
                    problem.isPresent() ? whole.parameters() : Map.of(),
                    CouplingKeys.DEFAULT,
                    coupling,
                    List.of(),
                    whole.deriver());
            // The equations are linear, so their stability does not depend on the data.
            Optional<Conditions> conditions = problem.map(given -> Conditions.of(
                    model,
                    new Start(given.domain().along(own.axis()), Map.of()),
                    given.frames().endTime()));
            return (SeriesClosure) ClosureChoice.choose(
                    model, conditions, listener.heard(finding -> new Finding.AlongAxis(own.axis(), finding)));
        });
    }

    @Override
    public Simulation discretise(Problem open, Shape grid, Listener listener) {
        Problem problem = open.withCoupling(coupling).on(grid);
        Map<Axis, Stencil> stencils = new EnumMap<>(Axis.class);
        derive(problem.model(), Optional.of(problem), listener)
                .axes()
                .forEach((axis, own) -> stencils.put(
                        axis, own.stencil(problem.constants(problem.domain().along(axis)))));
        String about = "Closure of order " + coupling.order() + " (width " + coupling.width() + " along each axis): "
                + coupling.name()
                + " coupling. The terms along each axis are closed as in one dimension, and the two closures are added.";
        return Simulation.of(
                problem,
                Description.of(Description.label(coupling), problem, grid).saying(about),
                new CompiledLines(problem.pde(), stencils, problem.domain(), coupling.amplitude()));
    }

    @Override
    public int order() {
        return 2 * coupling.order();
    }
}
