package org.holistic.internal.planar;

import java.util.Arrays;
import org.holistic.internal.analysis.stability.StepLimit;
import org.holistic.internal.analysis.stability.WellPosedness;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.PiecewiseStepper;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;
import org.holistic.internal.time.Steppers;

/**
 * A scheme on a problem's grid, ready to run, and what it is called.
 *
 * @param stableStep the stability limit of classical Runge-Kutta, about the initial data
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record PlaneContender(
        PlaneProblem problem, String label, CompiledPlane code, double[] start, double stableStep) {
    public static PlaneContender of(PlaneProblem problem, String label, CompiledPlane code) {
        double[] start = code.project(problem.start());
        return new PlaneContender(problem, label, code, start, StepLimit.of(code.system(), start));
    }

    public static PlaneContender of(PlaneProblem problem, PlaneModel model) {
        return of(problem, model, Messages.NONE);
    }

    static PlaneContender of(PlaneProblem problem, PlaneModel model, Messages messages) {
        return of(
                problem,
                model.coupling().name() + ", width " + model.coupling().width(),
                model.closure(problem, messages));
    }

    /** The problem's own closure. It refuses equations that are ill posed, or have no finite rates on the data. */
    public static PlaneContender checkedClosure(PlaneProblem problem, Messages messages) {
        Arrays.stream(Axis.values())
                .forEach(axis -> WellPosedness.check(problem.equations().across(axis), problem.parameters()));
        PlaneContender closure = of(problem, problem.model(), messages);
        closure.checkStart();
        return closure;
    }

    /** Integrates through some of the problem's frames. */
    public Integration run(Frames frames, Integration.Observer observer, StepMonitor monitor) {
        double[] state = start.clone();
        Stepper stepper = Steppers.of(
                code.system(), problem.stepping(), state, frames.every().doubleValue(), stableStep);
        return Integration.run(PiecewiseStepper.of(stepper, problem.timeFeatures()), state, frames, observer, monitor);
    }

    /** The same, for an observer that takes each frame as the amplitudes on some grid of the rectangle. */
    Integration runMeasuredOn(Domain grid, Frames frames, Integration.Observer amplitudes, StepMonitor monitor) {
        return run(
                frames,
                (index, state) ->
                        amplitudes.frame(index, code.amplitudes(grid, problem.amplitude(), frames.time(index), state)),
                monitor);
    }

    /** The additions and multiplications that one of its integrations took. */
    double work(Integration integration) {
        return integration.evaluations() * code.system().operations();
    }

    /** Refuses data on which the equations have no finite rates. */
    private void checkStart() {
        double[] rates = new double[start.length];
        code.system().rates(0, start, rates);
        if (!Arrays.stream(rates).allMatch(Double::isFinite)) {
            throw problem.pde()
                    .error(
                            "the equations have no finite value on the initial data; look for a division by zero, or the root or logarithm of a negative number");
        }
    }
}
