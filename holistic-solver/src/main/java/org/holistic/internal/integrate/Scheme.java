package org.holistic.internal.integrate;

import java.util.List;
import org.holistic.internal.analysis.Linearisation;
import org.holistic.internal.analysis.Modes;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.problem.Frames;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.Stepping;
import org.holistic.internal.stencil.CompiledStencil;
import org.holistic.internal.stencil.KernelChoice;
import org.holistic.internal.stencil.Stencil;
import org.holistic.internal.stencil.StencilOperator;

/** A stencil of a PDE's rates on a periodic grid, ready to be stepped. */
public record Scheme(StencilOperator operator, double stableStep) {

    /** Compiles the rates, and finds their stability limit about the problem's initial data. */
    public static Scheme of(Problem problem, List<Polynomial> rates, Grid grid) {
        Stencil stencil = Stencil.ofEvolution(problem.pde(), rates, problem.constants(grid));
        StencilOperator operator = new CompiledStencil(stencil, KernelChoice.AUTO).on(grid.centres());
        double limit = problem.start().typicalStates(problem.pde()).stream()
                .map(Linearisation.of(stencil))
                .filter(Linearisation::isFinite)
                .mapToDouble(new Modes(grid.elements(), grid.spacing())::stableStep)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        return new Scheme(operator, limit);
    }

    public Stepper stepper(Stepping stepping, double[] start, Frames frames) {
        return Steppers.of(OdeSystem.of(operator), stepping, start, frames.endTime(), stableStep);
    }
}
