package org.holistic.internal.method;

import java.util.function.Supplier;
import org.holistic.InputException;
import org.holistic.internal.analysis.stability.StepLimit;
import org.holistic.internal.closure.coupling.Lazy;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.line.LineCompiler;
import org.holistic.internal.problem.EquationTraits;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.PiecewiseStepper;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;
import org.holistic.internal.time.Steppers;
import org.holistic.internal.time.Stepping;

/**
 * A method on one grid, ready to be stepped.
 *
 * @param start the state at t = 0, which meets any constraints. It is only lent
 * @param stableStep the stability limit of classical Runge-Kutta about that state
 */
public record Simulation(
        Problem problem,
        Description description,
        CompiledScheme code,
        Supplier<double[]> start,
        Supplier<Double> stableStep,
        StepperSource steppers) {
    /** What an integrator adds to an evaluation of the rates, for each value. */
    private static final int STEPPING_OPERATIONS = 8;

    /** Makes the stepper for one integration, whose frames are an interval apart. */
    public interface StepperSource {
        Stepper of(Stepping stepping, double[] start, double interval);
    }

    /** A scheme that the usual integrators step. Nothing is computed until it is needed. */
    public static Simulation of(Problem problem, Description description, CompiledScheme code) {
        return of(problem, description, code, problem.start());
    }

    /** The same, from other data than the problem's. */
    public static Simulation of(Problem problem, Description description, CompiledScheme code, Start data) {
        Supplier<double[]> start = new Lazy<>(() -> consistent(code, data));
        return of(
                problem,
                description,
                code,
                start,
                () -> code.system().hasConstraints() ? 0 : StepLimit.of(code.system(), start.get()));
    }

    /** The same for a scheme on a line. The stability limit of a stencil comes from its modes. */
    public static Simulation of(Problem problem, Description description, Scheme scheme) {
        Simulation plain = of(problem, description, LineCompiler.compile(scheme));
        if (!(scheme instanceof StencilScheme stencil)) {
            return plain;
        }
        Start data = problem.start().on(scheme.grid());
        Supplier<Double> limit = () -> StepLimit.of(stencil.evolution(), scheme.pde(), data);
        return of(problem, description, plain.code, plain.start, limit);
    }

    private static Simulation of(
            Problem problem,
            Description description,
            CompiledScheme code,
            Supplier<double[]> start,
            Supplier<Double> limit) {
        Supplier<Double> stableStep = new Lazy<>(limit);
        return new Simulation(
                problem,
                description,
                code,
                start,
                stableStep,
                (stepping, state, interval) -> Steppers.of(code.system(), stepping, state, interval, stableStep.get()));
    }

    private static double[] consistent(CompiledScheme code, Start data) {
        double[] state = code.initialState(data.on(code.domain()));
        if (code.system().hasConstraints() && !Steppers.makeConsistent(code.system(), state)) {
            throw new InputException(
                    "initial: no values were found that meet the constraints and the walls' conditions at t = 0."
                            + " Each constraint must decide its own field; if it does, give that field a closer guess in [initial]");
        }
        return state;
    }

    /** The same, with a stepper of the method's own. */
    public Simulation steppedBy(StepperSource own) {
        return new Simulation(problem, description, code, start, stableStep, own);
    }

    public String label() {
        return description.label();
    }

    /** The number of values in a row of the state, unless the method counts its size in another way. */
    public int points() {
        return description.points().orElse(code.system().points());
    }

    /** The operations of one evaluation of the rates within a step. */
    public double work() {
        return code.system().operations()
                + (double) STEPPING_OPERATIONS * code.system().size();
    }

    /** The problem's kind of amplitudes on the scheme's own grid. */
    public double[] amplitudes(double time, double[] state) {
        return code.amplitudes(code.domain(), problem.amplitude(), time, state);
    }

    /** Integrates through some frames, or as far as it can. */
    public Integration run(Stepping stepping, Frames frames, Integration.Observer observer, StepMonitor monitor) {
        new EquationTraits(problem).limitPace(monitor);
        double[] state = start.get().clone();
        Stepper stepper = steppers.of(stepping, state, frames.every().doubleValue());
        return Integration.run(PiecewiseStepper.of(stepper, problem.timeFeatures()), state, frames, observer, monitor);
    }
}
