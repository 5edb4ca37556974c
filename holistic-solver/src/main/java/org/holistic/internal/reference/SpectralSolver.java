package org.holistic.internal.reference;

import java.util.OptionalInt;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.PiecewiseStepper;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;

/** Fourier collocation in space, with exponential time stepping. */
record SpectralSolver(Problem problem) implements FineSolver {
    @Override
    public String name() {
        return "spectral";
    }

    @Override
    public OptionalInt fewestPoints() {
        return OptionalInt.of(Fourier.pointsToResolve(problem));
    }

    /** No rate of convergence is assumed: data with a kink give a slow one. */
    @Override
    public double errorShare() {
        return 1;
    }

    @Override
    public Integration solve(Resolution resolution, Frames frames, Observer observer, StepMonitor monitor) {
        Grid grid = problem.grid().evenly(resolution.points());
        Fourier fourier = new Fourier(grid);
        // Averages carry the right mass even across a jump, where samples do not.
        double[] spectra =
                fourier.transform(problem.start().state(problem.pde(), grid, Amplitude.AVERAGE), Amplitude.AVERAGE);
        Stepper stepper = new ExponentialStepper(new SpectralSystem(problem, grid, fourier), resolution.tolerance());
        return Integration.run(
                PiecewiseStepper.of(stepper, problem.timeFeatures()),
                spectra,
                frames,
                (index, state) -> observer.frame(index, fourier.field(problem.fieldsOf(state))),
                monitor);
    }
}
