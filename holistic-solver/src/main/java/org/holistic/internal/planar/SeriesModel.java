package org.holistic.internal.planar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.run.problem.Conditions;
import org.holistic.internal.run.problem.Deriver;
import org.holistic.internal.run.problem.Model;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.scheme.rectangle.PlanePde;

/** A series closure in the plane: that of one dimension, along every line of elements. */
public record SeriesModel(SeriesCoupling coupling) implements PlaneModel {
    @Override
    public String about() {
        return "Closure of order " + coupling.order() + " (width " + coupling.width() + " along each axis): "
                + coupling.name()
                + " coupling. The terms along each axis are closed as in one dimension, and the two closures are added.";
    }

    @Override
    public PlaneClosure.Series derive(PlanePde equations, Optional<PlaneProblem> problem, Messages messages) {
        Map<String, Double> parameters = problem.map(PlaneProblem::parameters).orElse(Map.of());
        return PlaneClosure.Series.of(equations, coupling, own -> {
            Geometry geometry = new Geometry(Spacing.EQUAL, own.boundary(), Optional.empty());
            Model model = new Model(
                    own.pde(), geometry, parameters, CouplingKeys.DEFAULT, coupling, List.of(), Deriver.AFRESH);
            // The equations are linear, so their stability does not depend on the data.
            Optional<Conditions> conditions = problem.map(whole -> Conditions.of(
                    model,
                    new Start(whole.grid().along(own.axis()), Map.of()),
                    whole.frames().endTime()));
            return (SeriesClosure) ClosureChoice.choose(
                    model,
                    conditions,
                    messages.about("along " + own.axis().name().toLowerCase(Locale.ROOT)));
        });
    }

    @Override
    public CompiledPlane closure(PlaneProblem problem) {
        return closure(problem, Messages.NONE);
    }

    @Override
    public CompiledPlane closure(PlaneProblem problem, Messages messages) {
        if (coupling.thetaValue().isEmpty()) {
            throw new InputException("closure.theta: a run needs a number; 'symbolic' is for derive");
        }
        return new CompiledLines(
                derive(problem.equations(), Optional.of(problem), messages), problem.grid(), problem.parameters());
    }
}
