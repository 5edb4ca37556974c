package org.holistic.internal.reference;

import java.util.OptionalInt;
import org.holistic.InputException;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.galerkin.SpectralElements;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.PiecewiseStepper;
import org.holistic.internal.time.Simulation;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;
import org.holistic.internal.time.Steppers;

/** Spectral elements with an edge at every interface, for equations of the second order. */
public final class ElementSolver implements FineSolver {
    private static final int DEGREE = 4;

    /** With this many layers, a node at each interface is a fair first solve. */
    private static final int MANY_LAYERS = 1000;

    private final Problem problem;
    private final boolean linear;
    private final FineGrids grids;

    /** Linear elements are conservative finite differences. */
    public ElementSolver(Problem problem, boolean linear) {
        this.problem = problem;
        this.linear = linear;
        grids = new FineGrids(problem);
    }

    @Override
    public String name() {
        return linear ? "finite differences, width 3" : "spectral elements";
    }

    @Override
    public OptionalInt fewestPoints() {
        return OptionalInt.of(grids.firstSize(grids.pieces() / grids.periods() >= MANY_LAYERS ? 1 : 2, 32));
    }

    @Override
    public double errorShare() {
        return linear ? 1.0 / 3 : 1.0 / 7;
    }

    @Override
    public int usablePoints(int asked) {
        long each = Math.max(1, Math.round((double) asked / (double) grids.pieces()));
        long usable = grids.pieces() * (linear || each <= 2 ? each : (each + DEGREE - 1) / DEGREE * DEGREE);
        if (usable > 50_000_000) {
            throw new InputException(
                    "reference.method: this medium has too many layers to resolve; set it to \"none\"");
        }
        return (int) usable;
    }

    private int degree(int points) {
        return linear ? 1 : (int) Math.min(DEGREE, points / grids.pieces());
    }

    /** The scheme with a usable number of points. */
    public WeakScheme scheme(int points) {
        return SpectralElements.scheme(problem.weak(grids.of(points / degree(points))), degree(points));
    }

    /** The fields of one of its states. */
    public static FineField field(WeakScheme scheme, CompiledScheme code, double time, double[] state) {
        return SchemeField.of(scheme, code, time, state);
    }

    @Override
    public Integration solve(Resolution resolution, Frames frames, Observer observer, StepMonitor monitor) {
        int points = resolution.points();
        WeakScheme scheme = scheme(points);
        CompiledScheme code = CompiledScheme.of(scheme);
        double[] state = Simulation.initialState(code, problem.start());
        Stepper stepper;
        if (problem.grid().periodic() && BlochStepper.suits(problem.pde(), code.system(), grids.periods())) {
            WeakScheme sample = SpectralElements.scheme(
                    problem.weak(grids.firstPeriods(points / degree(points), 3)), degree(points));
            stepper = new BlochStepper(CompiledScheme.of(sample).system(), (int) grids.periods());
        } else {
            stepper = Steppers.of(
                    code.system(),
                    problem.stepping().adaptive(resolution.tolerance()),
                    state,
                    frames.every().doubleValue(),
                    Double.POSITIVE_INFINITY);
        }
        return Integration.run(
                PiecewiseStepper.of(stepper, problem.timeFeatures()),
                state,
                frames,
                (index, values) -> observer.frame(index, field(scheme, code, frames.time(index), values)),
                monitor);
    }

    @Override
    public double valueCost() {
        return problem.pde().isLinear() ? 8 : 12;
    }
}
