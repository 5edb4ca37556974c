package org.holistic.internal.reference;

import java.util.Optional;
import java.util.OptionalInt;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** The user's formula for the solution. */
record ExactSolver(Problem problem) implements FineSolver {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public OptionalInt fewestPoints() {
        return OptionalInt.empty();
    }

    @Override
    public double errorShare() {
        return 0;
    }

    @Override
    public Integration solve(Resolution resolution, Frames frames, Observer observer, StepMonitor monitor) {
        for (int frame = 0; frame < frames.count(); frame++) {
            observer.frame(frame, FineField.exact(problem, frames.time(frame)));
            monitor.report((frame + 1.0) / frames.count());
        }
        return new Integration("formula", 0, 0, 0, frames.count(), false, Optional.empty());
    }
}
