package org.holistic.internal.planar;

import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Pde;

/** The smooth closure in the plane. */
public record SplineModel(SmoothCoupling coupling) implements PlaneModel {
    @Override
    public String about() {
        return "Smooth closure of order " + coupling.order() + " (width " + coupling.width()
                + " along each axis). This is a Galerkin method,"
                + " not the paper's. Each field is a sum of products of B-splines of degree " + coupling.order()
                + " in x and in y, and the residual is made orthogonal to all such products.";
    }

    /** The closure before it is compiled. */
    public PlaneScheme scheme(PlaneProblem problem) {
        checkOrder(problem.pde());
        return PlaneGalerkin.scheme(problem.equations(), problem.start(), problem.constants(), coupling.order());
    }

    @Override
    public PlaneClosure derive(PlanePde equations, Optional<PlaneProblem> problem, Messages messages) {
        checkOrder(equations.pde());
        return new PlaneClosure.Products(equations, coupling);
    }

    private void checkOrder(Pde pde) {
        int least = PlaneGalerkin.leastDegree(pde);
        if (coupling.order() < least || coupling.order() > SmoothCoupling.HIGHEST_ORDER) {
            throw new InputException("closure.order: this equation takes splines of a degree from " + least + " to "
                    + SmoothCoupling.HIGHEST_ORDER);
        }
    }

    @Override
    public CompiledPlane closure(PlaneProblem problem) {
        return CompiledPlane.of(scheme(problem), problem.stepping().threads());
    }
}
