package org.holistic.internal.planar;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** A way to solve a problem in the plane to any accuracy, given enough points. */
public interface PlaneReference {
    /** One solve, ready to start. */
    interface Solve {
        /** The additions and multiplications of one evaluation of its rates. */
        double work();

        /** Gives each frame as the amplitudes on the problem's own grid. */
        Integration run(Frames frames, Integration.Observer amplitudes, StepMonitor monitor);
    }

    String name();

    /** The grids to solve on in turn, each finer than the last. */
    List<Domain> grids();

    /** The factor that turns a solve's difference from the one before into an estimate of its error. */
    default double errorShare() {
        return 0.5;
    }

    /** What limits its accuracy, if that is not just its number of points. */
    default Optional<String> floor() {
        return Optional.empty();
    }

    /** The tolerance is the error allowed in a step. */
    Solve on(Domain fine, double tolerance);
}
