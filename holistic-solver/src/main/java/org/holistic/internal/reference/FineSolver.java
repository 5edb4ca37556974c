package org.holistic.internal.reference;

import java.util.Optional;
import java.util.OptionalInt;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** A way to solve a problem to any accuracy, given enough points. */
public interface FineSolver {
    double LOOSEST_TOLERANCE = 1e-4;

    /** The size of one solve, and its error allowed in a step. */
    record Resolution(int points, double tolerance) {}

    /** Receives each frame as it is reached. The field may be kept, since later steps do not change it. */
    interface Observer {
        void frame(int index, FineField field);
    }

    static Optional<FineSolver> of(Problem problem) {
        boolean elements = ReferenceOptions.needsElements(problem.model());
        boolean layers = Layering.isLayered(problem.pde());
        return switch (problem.reference().method()) {
            case SPECTRAL -> Optional.of(elements ? new ElementSolver(problem, false) : new SpectralSolver(problem));
            case FINITE_DIFFERENCE ->
                Optional.of(layers ? new ElementSolver(problem, true) : new DifferenceSolver(problem));
            case SPLINES -> Optional.of(new SplineSolver(problem));
            case EXACT -> Optional.of(new ExactSolver(problem));
            case NONE -> Optional.empty();
        };
    }

    String name();

    /** The number of points to start refining from, or nothing if there is no error to refine away. */
    OptionalInt fewestPoints();

    /** The factor that turns a solve's difference from one on half the points into an estimate of its error. */
    double errorShare();

    /** Roughly how many nanoseconds each value of the state takes in one evaluation of the rates. It is never measured. */
    default double valueCost() {
        return 3;
    }

    /** The number of points that a solve really has when it is asked for so many. */
    default int usablePoints(int asked) {
        return asked;
    }

    Integration solve(Resolution resolution, Frames frames, Observer observer, StepMonitor monitor);
}
