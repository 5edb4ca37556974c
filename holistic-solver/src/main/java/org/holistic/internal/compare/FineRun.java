package org.holistic.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.reference.FineField;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Trajectory;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/**
 * A reference solved at one resolution, with its amplitudes on the closure's grid on disk.
 *
 * @param last the field in the last frame that the closure reached, if the reference reached it too
 */
public record FineRun(
        FineSolver.Resolution resolution,
        Outcome outcome,
        Trajectory amplitudes,
        Supplier<FrameBuffer> pictureFrames,
        Supplier<FrameBuffer> profileFrames,
        Optional<FineField> last) {
    static FineRun of(
            Problem problem,
            FineSolver solver,
            FineSolver.Resolution resolution,
            Sampling sampling,
            ResultFolder folder,
            StepMonitor monitor) {
        List<Symbol.Field> fields = problem.pde().fields();
        Frames frames = problem.frames().first(sampling.referenceFrames());

        Grid own = problem.grid().evenly(Math.max(resolution.points(), 64));
        Trajectory amplitudes = folder.trajectory();
        Drift drift = new Drift(fields, own::width);
        PictureFrames picture = new PictureFrames(
                problem.pde(),
                resolution.points(),
                problem.grid().evenly(Sampling.PICTURE_COLUMNS),
                sampling.pictureFrames());
        PictureFrames profiles =
                new PictureFrames(problem.pde(), resolution.points(), sampling.profiles(), sampling.profileFrames());
        List<FineField> last = new ArrayList<>();
        FineSolver.Observer observer = (index, field) -> {
            double time = frames.time(index);
            double[] found = field.on(problem.grid(), problem.amplitude());
            amplitudes.add(index == 0 && solver.fewestPoints().isPresent() ? problem.initialAmplitudes(found) : found);
            drift.add(field.on(own, Amplitude.AVERAGE), field.on(own, Amplitude.MIDPOINT));
            picture.offer(index, time, field);
            profiles.offer(index, time, field);
            if (index == sampling.frames() - 1) {
                last.add(field);
            }
        };
        new EquationTraits(problem).limitPace(monitor);
        Integration integration = solver.solve(resolution, frames, observer, monitor);
        Outcome outcome =
                new Outcome("reference, " + solver.name(), resolution.points(), integration, drift, Optional.empty());
        return new FineRun(
                resolution,
                outcome,
                amplitudes,
                picture,
                profiles,
                last.stream().findFirst());
    }

    /** The field through time, for a space-time picture. */
    public FrameBuffer picture() {
        return pictureFrames.get();
    }

    /** The field at a few times, for curves along x. */
    public FrameBuffer profiles() {
        return profileFrames.get();
    }

    /** The same solve, with an estimate of its own error. */
    FineRun estimated(Errors estimate) {
        return new FineRun(
                resolution, outcome.withErrors(Optional.of(estimate)), amplitudes, pictureFrames, profileFrames, last);
    }
}
