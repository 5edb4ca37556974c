package org.holistic.internal.planar;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;

/** A problem's exact solution on its grid. */
final class ExactSurface {
    private ExactSurface() {}

    static double[] amplitudes(PlaneProblem problem, double time) {
        Map<Symbol.Field, Surface> surfaces = new HashMap<>();
        for (Symbol.Field field : problem.pde().fields()) {
            Formula formula = requireNonNull(problem.reference().exact().get(field.name()));
            surfaces.put(field, (x, y) -> formula.at(x, y, time));
        }
        return new Start(problem.grid(), surfaces).measure(problem.pde().fields(), problem.amplitude());
    }
}
