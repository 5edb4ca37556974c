package org.holistic.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holistic.internal.derive.Amplitude;
import org.holistic.internal.derive.Progress;
import org.holistic.internal.integrate.Integration;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Frames;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.store.RunFolder;
import org.holistic.internal.store.Trajectory;

/** A reference solved at one resolution, with its amplitudes on the closure's grid on disk. */
record FineRun(Outcome outcome, Trajectory amplitudes, Views views) {

    static FineRun of(
            Problem problem,
            FineSolver solver,
            FineSolver.Resolution resolution,
            Sampling sampling,
            RunFolder folder,
            Progress progress) {
        List<Symbol.Field> fields = problem.pde().fields();
        Frames frames = problem.frames().first(sampling.frames());
        int[] pictureFrames = sampling.pictureFrames();
        int[] profileFrames = sampling.profileFrames();
        Grid picture = problem.grid().withElements(Sampling.PICTURE_COLUMNS);
        Grid own = problem.grid().withElements(Math.max(resolution.points(), 64));
        Trajectory amplitudes = folder.trajectory();
        Drift drift = new Drift(fields);
        List<Snapshot> fine = new ArrayList<>();
        List<Snapshot> profiles = new ArrayList<>();
        FineSolver.Observer observer = (index, field) -> {
            double time = frames.time(index);
            amplitudes.add(field.on(problem.grid(), problem.amplitude()));
            drift.add(field.on(own, Amplitude.MIDPOINT));
            if (Arrays.binarySearch(pictureFrames, index) >= 0) {
                fine.add(new Snapshot(fields, time, picture, field.on(picture, Amplitude.MIDPOINT)));
            }
            if (Arrays.binarySearch(profileFrames, index) >= 0) {
                profiles.add(
                        new Snapshot(fields, time, sampling.fine(), field.on(sampling.fine(), Amplitude.MIDPOINT)));
            }
        };
        Integration integration = solver.solve(resolution, frames, observer, progress);
        return new FineRun(
                new Outcome("reference, " + solver.name(), resolution.points(), integration, drift, Optional.empty()),
                amplitudes,
                new Views(Views.coarse(problem, sampling, amplitudes), fine, profiles));
    }

    FineRun estimated(Errors estimate) {
        return new FineRun(outcome.withErrors(Optional.of(estimate)), amplitudes, views);
    }
}
