package org.holistic.internal.planar;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Start;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.problem.Stepping;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.features.Features;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Everything that a run in two dimensions needs.
 *
 * @param compared the closures that a run shows beside its own
 * @param description the problem as the tables of a problem file, with all defaults filled in
 */
public record PlaneProblem(
        String name,
        PlanePde equations,
        Map<String, Double> parameters,
        Start start,
        PlaneModel model,
        List<PlaneModel> compared,
        Frames frames,
        Stepping stepping,
        ReferenceOptions reference,
        Map<String, Object> description) {
    public Pde pde() {
        return equations.pde();
    }

    public Domain grid() {
        return start.domain();
    }

    public Amplitude amplitude() {
        return model.coupling().amplitude();
    }

    public Constants constants() {
        return new Constants(parameters, grid().x().spacing());
    }

    /** The same problem on another grid of the same rectangle. */
    public PlaneProblem on(Domain other) {
        return new PlaneProblem(
                name,
                equations,
                parameters,
                start.on(other),
                model,
                compared,
                frames,
                stepping,
                reference,
                description);
    }

    public PlaneProblem withTimes(Frames otherFrames, Stepping otherStepping) {
        return new PlaneProblem(
                name,
                equations,
                parameters,
                start,
                model,
                compared,
                otherFrames,
                otherStepping,
                reference,
                description);
    }

    /** The difference between two runs' frames on this grid. */
    public Errors errors(List<double[]> scheme, List<double[]> truth) {
        return Errors.between(scheme, truth, pde().fields(), grid()::share);
    }

    /** Where the formulas in t change quickly. */
    Features timeFeatures() {
        return new Features(
                Stream.concat(
                                pde().equations().stream().map(Equation::rate),
                                equations.allConditions().stream().map(WallCondition::balance))
                        .toList(),
                Symbol.Own.T,
                grid().box(),
                constants());
    }
}
