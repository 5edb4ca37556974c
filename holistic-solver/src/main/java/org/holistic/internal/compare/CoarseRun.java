package org.holistic.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Trajectory;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** A scheme integrated on the problem's grid, with its frames on disk. */
public record CoarseRun(Contender contender, Outcome outcome, Trajectory amplitudes, Trajectory states) {
    /** Writes the frames as they come. */
    public static CoarseRun of(
            Contender contender, Frames frames, FrameWriter writer, ResultFolder folder, StepMonitor monitor) {
        return of(contender, frames, writer, folder, observer -> contender.run(frames, observer, monitor));
    }

    /** The same, given a way to integrate the contender through the frames. */
    public static CoarseRun of(
            Contender contender,
            Frames frames,
            FrameWriter writer,
            ResultFolder folder,
            Function<Integration.Observer, Integration> integrate) {
        Problem problem = contender.problem();
        Trajectory amplitudes = folder.trajectory();
        Trajectory states = folder.trajectory();
        Drift drift = new Drift(problem.pde().fields(), problem.grid()::width);
        Integration.Observer observer = (index, values) -> {
            double[] measured = contender.code().amplitudes(frames.time(index), values);
            if (index == 0 && contender.simulation().scheme() instanceof WeakScheme) {
                measured = problem.initialAmplitudes(measured);
            }
            drift.add(
                    contender.code().averages(frames.time(index), values),
                    contender.code().magnitudes(frames.time(index), values));
            amplitudes.add(measured);
            writer.add(frames.time(index), measured);
            states.add(values);
        };
        try (writer) {
            Integration integration = integrate.apply(observer);
            return new CoarseRun(
                    contender,
                    new Outcome(
                            contender.label(),
                            contender.code().system().points(),
                            integration,
                            drift,
                            Optional.empty()),
                    amplitudes,
                    states);
        }
    }

    /** What a closure's states depend on that the program chose, or that a later end may change. It names stored checkpoints. */
    public static Object identity(Problem problem, Closure closure) {
        if (!(closure instanceof SeriesClosure series)) {
            return List.of(
                    closure.coupling().name(),
                    closure.coupling().order(),
                    problem.grid().elements(),
                    problem.frames().every());
        }
        List<Object> choices = new ArrayList<>(List.of(
                series.coupling().theta().orElse(Polynomial.ZERO),
                series.walls().stream().map(Wall::order).toList(),
                problem.frames().every()));
        series.coupling().options().leading().ifPresent(choices::add);
        return choices;
    }

    public Errors errorsAgainst(List<double[]> reference, Problem problem) {
        return Errors.between(amplitudes, reference, problem);
    }

    /** The outcome, with its errors if there is a reference. A solution that has run away counts as blown up. */
    public Outcome judgedBy(Optional<FineRun> reference, Optional<Estimate> estimate) {
        Problem problem = contender.problem();
        Optional<List<double[]>> truth = reference.map(FineRun::amplitudes);
        return new Runaway(problem.frames(), List.of(problem.grid()))
                .judge(outcome, amplitudes, truth, estimate)
                .withErrors(truth.map(frames -> errorsAgainst(frames, problem)));
    }

    /** The fields, and in a medium their fluxes, in one frame at the centres of another grid. */
    public double[] rebuilt(Grid where, int frame) {
        return contender.code().rebuilt(where, contender.problem().frames().time(frame), states.get(frame));
    }

    public int lastFrame() {
        return states.size() - 1;
    }
}
