package org.holistic.internal.time;

import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.analysis.stability.StepLimit;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Stepping;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.symbolic.features.Features;

/**
 * A scheme with its code and its initial data, ready to be stepped.
 *
 * @param stableStep the stability limit of classical Runge-Kutta, about the initial data
 * @param constrainedStart if the scheme has constraints, the initial state that meets them
 */
public record Simulation(
        Scheme scheme, CompiledScheme code, Start start, double stableStep, Optional<double[]> constrainedStart) {
    /** Solves any constraints now, so that those with no solution are refused before anything is written. */
    public static Simulation of(Scheme scheme, Start start) {
        CompiledScheme code = CompiledScheme.of(scheme);
        Optional<double[]> constrained =
                code.system().hasConstraints() ? Optional.of(initialState(code, start)) : Optional.empty();
        return new Simulation(scheme, code, start, StepLimit.of(scheme, code, start), constrained);
    }

    /** The state that stands for the initial data, with any constraints solved. */
    public static double[] initialState(CompiledScheme code, Start start) {
        double[] state = code.project(start);
        OdeSystem system = code.system();
        if (system.hasConstraints()
                && !ConstrainedStepper.makeConsistent(system.jacobian(), new RowSizes(system), 0, state)) {
            throw new InputException(
                    "initial: no values were found that meet the constraints and the walls' conditions at t = 0."
                            + " Each constraint must decide its own field; if it does, give that field a closer guess in [initial]");
        }
        return state;
    }

    /** Integrates through the frames. The first frame is the data as they were given, even if they then settle. */
    public Integration run(
            Stepping stepping, Features features, Frames frames, Integration.Observer observer, StepMonitor monitor) {
        Optional<double[]> settled = code.settled(start);
        double[] state = settled.or(() -> constrainedStart.map(double[]::clone)).orElseGet(() -> code.project(start));
        return Integration.run(
                PiecewiseStepper.of(
                        Steppers.of(
                                code.system(), stepping, state, frames.every().doubleValue(), stableStep),
                        features),
                state,
                frames,
                (index, values) ->
                        observer.frame(index, index == 0 && settled.isPresent() ? code.project(start) : values),
                monitor);
    }
}
