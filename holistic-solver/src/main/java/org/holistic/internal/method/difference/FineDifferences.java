package org.holistic.internal.method.difference;

import java.util.OptionalDouble;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.fourier.FourierMethod;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.time.Stepping;

/** Centred differences on equal elements of a line, as a reference. */
public record FineDifferences(int width) implements Method {
    /** Rules of this order are stable on a fine grid, where higher ones need checking. */
    private static final int WALL_ORDER = 4;

    @Override
    public Simulation discretise(Problem problem, Shape shape, Listener listener) {
        Grid grid = problem.grid().evenly(shape.size());
        Constants constants = problem.constants(grid);
        CentredDifferences differences = new CentredDifferences(width / 2, Spacing.EQUAL);
        boolean regular =
                problem.start().on(grid).singularSides(problem.pde(), constants).isEmpty();
        Stencil stencil = differences
                .stencil(problem.pde(), CentredDifferences.Form.ADVECTIVE, constants)
                .between(differences
                        .wallRules(problem.pde(), problem.model().geometry().boundary())
                        .upTo(regular ? WALL_ORDER : WallOrder.LOWEST));
        Simulation simulation = Simulation.of(
                problem,
                Description.ofSize("finite differences, width " + width, problem, shape),
                differences.scheme(problem.pde(), grid, stencil, Amplitude.MIDPOINT));
        // A size that the user fixed is for comparing costs, so it uses the closure's integrator.
        Stepping.Integrator integrator = problem.stepping().method();
        Simulation.StepperSource alike = (asked, start, interval) -> {
            Stepping stepping = new Stepping(integrator, OptionalDouble.empty(), asked.tolerance(), asked.threads());
            return simulation.steppers().of(stepping, start, interval);
        };
        return problem.reference().points().isEmpty() ? simulation : simulation.steppedBy(alike);
    }

    @Override
    public int order() {
        return width - 1;
    }

    @Override
    public Shape coarsest(Problem problem) {
        return problem.grid().periodic()
                ? FourierMethod.REFERENCE.coarsest(problem)
                : Shape.line(Math.max(32, Math.min(problem.grid().elements(), 2048)));
    }
}
