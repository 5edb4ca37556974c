package org.holistic.internal.method.difference;

import java.util.function.BiFunction;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.tensor.CompiledTensorScheme;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.PlaneDifferences;

/** Centred differences along each axis of a rectangle. */
public record ProductDifferences(int radius, BiFunction<Problem, Shape, Description> description) implements Method {
    public static ProductDifferences rival(int radius) {
        return new ProductDifferences(
                radius,
                (problem, grid) -> Description.of("classical, width " + (2 * radius + 1), problem, grid)
                        .saying("finite differences of the same width"));
    }

    public static ProductDifferences reference(int width) {
        return new ProductDifferences(
                width / 2, (problem, grid) -> Description.ofSize("finite differences, width " + width, problem, grid));
    }

    @Override
    public Simulation discretise(Problem open, Shape grid, Listener listener) {
        Problem problem = open.on(grid);
        PlaneScheme scheme = PlaneDifferences.scheme(
                problem.model().onRectangle(), problem.start(), problem.constants(problem.grid()), radius);
        return Simulation.of(
                problem,
                description.apply(problem, grid),
                new CompiledTensorScheme(scheme, problem.stepping().threads()));
    }

    @Override
    public int order() {
        return 2 * radius;
    }
}
