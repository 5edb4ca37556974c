package org.holistic.internal.reference;

import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.PairStepper;
import org.holistic.internal.time.PiecewiseStepper;
import org.holistic.internal.time.StepMonitor;

/**
 * Fourier collocation as a rival of the coarse schemes: as many points as they have elements, and exponential steps to
 * the same tolerance. It does not remove aliasing.
 */
public final class FourierMethod {
    private final Problem problem;
    private final Grid grid;
    private final Fourier fourier;
    private final SpectralSystem system;

    public FourierMethod(Problem problem) {
        this.problem = problem;
        grid = problem.grid().evenly(problem.grid().elements());
        fourier = new Fourier(grid);
        system = new SpectralSystem(problem, grid, fourier);
    }

    /** It needs a ring with no medium. */
    public static boolean suits(Problem problem) {
        return !ReferenceOptions.needsElements(problem.model());
    }

    /** The floating-point operations of one evaluation, on all points. */
    public double operations() {
        return system.operations();
    }

    /** The observer gets each frame's amplitudes on the problem's grid. The work is counted in evaluations. */
    public Integration run(Integration.Observer observer, StepMonitor monitor) {
        return Integration.run(
                PiecewiseStepper.of(
                        new PairStepper(system, problem.stepping().tolerance(), PairStepper.EVALUATIONS),
                        problem.timeFeatures()),
                fourier.transform(problem.start().state(problem.pde(), grid, Amplitude.AVERAGE), Amplitude.AVERAGE),
                problem.frames(),
                (index, spectra) -> observer.frame(
                        index, fourier.field(problem.fieldsOf(spectra)).on(problem.grid(), problem.amplitude())),
                monitor);
    }
}
