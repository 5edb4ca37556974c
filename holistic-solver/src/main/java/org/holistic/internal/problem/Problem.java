package org.holistic.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.tensor.CompiledTensorScheme;
import org.holistic.internal.scheme.galerkin.WeakProblem;
import org.holistic.internal.symbolic.features.Features;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Stepping;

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

    public Domain domain() {
        return start.domain();
    }

    /** The grid along x, which on a line is the whole domain. */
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
    public Problem on(Shape shape) {
        Domain other = domain().with(shape);
        return new Problem(
                name, model.on(other.x()), start.on(other), frames, probes, stepping, reference, description);
    }

    public Problem withCoupling(Coupling other) {
        return withModel(model.withCoupling(other));
    }

    /** The threads that are left for work beside a scheme on a grid. On a large rectangle the scheme takes them all itself. */
    public int threadsBeside(Shape shape) {
        return shape.dimensions() == 1 || shape.volume() < CompiledTensorScheme.FEWEST_SHARED ? stepping.threads() : 1;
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

    /** Where the formulas in t change quickly: those of sources, of coefficients and of the data at walls. */
    public Features timeFeatures() {
        List<Polynomial> formulas =
                new ArrayList<>(pde().equations().stream().map(Equation::rate).toList());
        for (Axis axis : Axis.first(domain().dimensions())) {
            Grid own = domain().along(axis);
            for (WallCondition condition : model.along(axis).conditions()) {
                Polynomial wall =
                        Polynomial.of(Rational.ofDecimal(condition.side() == Side.LEFT ? own.from() : own.to()));
                formulas.add(
                        condition.balance().mentions(Symbol.Own.T::equals)
                                ? condition.balance().substitute(axis.coordinate(), wall)
                                : Polynomial.ZERO);
            }
        }
        return Features.inTime(formulas, constants(grid()), domain().box(), domain().element());
    }

    /** The problem in weak form, on any grid of its domain. */
    public WeakProblem weak(Grid on) {
        return WeakProblem.of(
                pde(), model.geometry().boundary(), model.geometry().medium(), start.on(on), constants(on));
    }

    /** The amplitudes of the initial data themselves on some grid, before any scheme has projected them. */
    public double[] initialAmplitudes(Domain on) {
        return start.on(on).measure(pde().fields(), amplitude());
    }

    /** The same, but for the fields of constraints, which keep those that a scheme found. */
    public double[] initialAmplitudes(Domain on, double[] found) {
        double[] amplitudes = initialAmplitudes(on);
        StateLayout layout = new StateLayout(pde().fields(), on.elements());
        for (Equation equation : pde().equations()) {
            if (equation.isConstraint()) {
                int from = layout.start(equation.field());
                System.arraycopy(found, from, amplitudes, from, layout.end(equation.field()) - from);
            }
        }
        return amplitudes;
    }
}
