package org.holistic.internal.method.galerkin;

import java.util.function.BiFunction;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.tensor.CompiledTensorScheme;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.symbolic.pde.Pde;

/** Products of B-splines in x and in y, on a rectangle. This is the smooth closure there, and on finer grids a reference. */
public record ProductSplines(int degree, BiFunction<Problem, Shape, Description> description) implements Method {
    public static ProductSplines closure(Coupling coupling) {
        String about = "Smooth closure of order " + coupling.order() + " (width " + coupling.width()
                + " along each axis). This is a Galerkin method,"
                + " not the paper's. Each field is a sum of products of B-splines of degree " + coupling.order()
                + " in x and in y, and the residual is made orthogonal to all such products.";
        return new ProductSplines(
                coupling.order(),
                (problem, grid) -> Description.of(Description.label(coupling), problem, grid)
                        .saying(about));
    }

    /** A higher degree than the closure's, so that the two do not share their errors. */
    public static ProductSplines reference(Coupling closure) {
        return new ProductSplines(
                Math.max(5, Math.min(8, closure.order() + 1)),
                (problem, grid) -> Description.ofSize("fine splines", problem, grid));
    }

    /** Refuses a degree that the equations do not take. */
    public void check(Pde pde) {
        int least = PlaneGalerkin.leastDegree(pde);
        if (degree < least || degree > SmoothCoupling.HIGHEST_ORDER) {
            throw new InputException("closure.order: this equation takes splines of a degree from " + least + " to "
                    + SmoothCoupling.HIGHEST_ORDER);
        }
    }

    @Override
    public Simulation discretise(Problem open, Shape grid, Listener listener) {
        check(open.pde());
        Problem problem = open.on(grid);
        PlaneScheme scheme = PlaneGalerkin.scheme(
                problem.model().onRectangle(), problem.start(), problem.constants(problem.grid()), degree);
        return Simulation.of(
                problem,
                description.apply(problem, grid),
                new CompiledTensorScheme(scheme, problem.stepping().threads()));
    }

    @Override
    public int order() {
        return 2 * degree;
    }
}
