package org.holistic.internal.run.refine;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.run.store.Trajectory;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;

/**
 * One integration of a simulation, with its frames.
 *
 * @param measuredOn the grid of its amplitudes, which for a reference is the problem's and not its own
 */
public record Run(
        Simulation simulation,
        Stepping stepping,
        Frames frames,
        Domain measuredOn,
        Integration integration,
        Trajectory amplitudes,
        Trajectory states)
        implements Solve<Run> {
    /** Runs a simulation through some frames, and tells a further observer of each frame's amplitudes. */
    public static Run of(
            Simulation simulation,
            Stepping stepping,
            Frames frames,
            Domain measuredOn,
            Scratch scratch,
            Function<Integration.Observer, Integration> integrate,
            Integration.Observer further) {
        Trajectory amplitudes = scratch.trajectory();
        Trajectory states = scratch.trajectory();
        Integration integration = integrate.apply((index, state) -> {
            double[] measured = measure(simulation, measuredOn, frames.time(index), state);
            amplitudes.add(measured);
            states.add(state);
            further.frame(index, measured);
        });
        return new Run(simulation, stepping, frames, measuredOn, integration, amplitudes, states);
    }

    /** A run that only keeps its frames. */
    public static Run of(
            Simulation simulation,
            Stepping stepping,
            Frames frames,
            Domain measuredOn,
            Scratch scratch,
            StepMonitor monitor) {
        return of(
                simulation,
                stepping,
                frames,
                measuredOn,
                scratch,
                observer -> simulation.run(stepping, frames, observer, monitor),
                (index, measured) -> {});
    }

    /** The first frame is the data as they were given, however a scheme then projects them. A closed form has its own. */
    private static double[] measure(Simulation simulation, Domain on, double time, double[] state) {
        double[] found = simulation.code().amplitudes(on, simulation.problem().amplitude(), time, state);
        return time == 0 && state.length > 0 ? simulation.problem().initialAmplitudes(on, found) : found;
    }

    public Problem problem() {
        return simulation.problem();
    }

    public int lastFrame() {
        return states.size() - 1;
    }

    @Override
    public double work() {
        return integration.evaluations() * simulation.work();
    }

    @Override
    public boolean finished() {
        return integration.breakdown().isEmpty();
    }

    @Override
    public boolean tookSteps() {
        return integration.steps() > 0;
    }

    /** The amplitudes of a frame on any grid. */
    double[] measuredOn(Domain other, int frame) {
        return measure(simulation, other, frames.time(frame), states.get(frame));
    }

    /** Compares the amplitudes on the grid that this run was measured on. */
    @Override
    public Errors differenceFrom(Run better) {
        List<double[]> truth = better.measuredOn.equals(measuredOn)
                ? better.amplitudes
                : new AbstractList<>() {
                    @Override
                    public double[] get(int frame) {
                        return better.measuredOn(measuredOn, frame);
                    }

                    @Override
                    public int size() {
                        return better.states.size();
                    }
                };
        return Errors.between(amplitudes, truth, problem().pde().fields(), measuredOn);
    }

    @Override
    public void discard() {
        amplitudes.close();
        states.close();
    }

    /** The fields, and in a medium their fluxes, at some points in one frame. */
    public double[] rebuilt(Points points, int frame) {
        return simulation.code().rebuilt(points, frames.time(frame), states.get(frame));
    }

    /** What it did, given its errors. */
    public Outcome outcome(Optional<Errors> errors) {
        CompiledScheme code = simulation.code();
        Drift drift = new Drift(problem().pde().fields(), code.domain());
        for (int frame = 0; frame <= lastFrame(); frame++) {
            double[] state = states.get(frame);
            drift.add(code.averages(frames.time(frame), state), code.magnitudes(frames.time(frame), state));
        }
        return new Outcome(
                simulation.label(), simulation.description().about(), simulation.points(), integration, drift, errors);
    }
}
