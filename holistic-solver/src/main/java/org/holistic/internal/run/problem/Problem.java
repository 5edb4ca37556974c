package org.holistic.internal.run.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.galerkin.WeakProblem;
import org.holistic.internal.symbolic.features.Features;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Everything that a run needs.
 *
 * @param description the problem as the tables of a problem file, with all defaults filled in
 */
public record Problem(
        String name,
        Model model,
        Start start,
        Frames frames,
        Optional<Probes> probes,
        Stepping stepping,
        ReferenceOptions reference,
        Map<String, Object> description) {

    public Pde pde() {
        return model.pde();
    }

    public Grid grid() {
        return start.grid();
    }

    public Amplitude amplitude() {
        return model.coupling().amplitude();
    }

    /** The run's constants on a grid. H is the width of its narrowest element. */
    public Constants constants(Grid on) {
        return model.constants(on);
    }

    /** The same problem on another grid of the same domain. */
    public Problem on(Grid other) {
        return new Problem(name, model.on(other), start.on(other), frames, probes, stepping, reference, description);
    }

    public Problem withModel(Model other) {
        return new Problem(name, other, start, frames, probes, stepping, reference, description);
    }

    /** The same problem, which derives each closure only once however many grids it is tried on. */
    public Problem rememberingClosures() {
        return withModel(model.withDeriver(new Deriver.Remembering(model.deriver())));
    }

    public Problem withTimes(Frames otherFrames, Stepping otherStepping) {
        return new Problem(name, model, start, otherFrames, probes, otherStepping, reference, description);
    }

    /** A copy of the rows of a state that hold the fields themselves, without the time derivatives of wave equations. */
    public double[] fieldsOf(double[] state) {
        return StateLayout.of(pde().state(), state)
                .select(state, pde().fields())
                .clone();
    }

    /** Where the formulas in t change quickly: those of sources, of coefficients and of the data at walls. */
    public Features timeFeatures() {
        List<Polynomial> formulas = Stream.concat(
                        pde().equations().stream().map(Equation::rate),
                        model.geometry().conditions().stream().map(WallCondition::balance))
                .toList();
        return new Features(formulas, Symbol.Own.T, start.domain().box(), constants(grid()));
    }

    /** The problem in weak form, on any grid of its domain. */
    public WeakProblem weak(Grid on) {
        return WeakProblem.of(
                pde(), model.geometry().boundary(), model.geometry().medium(), start.on(on), constants(on));
    }

    /** The amplitudes of the initial data themselves, before any scheme has projected them. */
    public double[] initialAmplitudes() {
        return grid().measure(pde().fields(), start::profile, amplitude());
    }

    /** The same, but for the fields of constraints, which keep those that a scheme found. */
    public double[] initialAmplitudes(double[] found) {
        double[] amplitudes = initialAmplitudes();
        StateLayout layout = new StateLayout(pde().fields(), grid().elements());
        for (Equation equation : pde().equations()) {
            if (equation.isConstraint()) {
                int from = layout.start(equation.field());
                System.arraycopy(found, from, amplitudes, from, layout.end(equation.field()) - from);
            }
        }
        return amplitudes;
    }
}
