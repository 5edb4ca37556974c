package org.holistic.internal.method.composite;

import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.DispersiveClosure;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;

/** A composite's rival: the effective tensor alone, on the same splines as the closure so that the grid's error is the same. */
public record TensorAlone(CompositeEquation composite, int degree) implements Method {
    @Override
    public Simulation discretise(Problem open, Shape grid, Listener listener) {
        Problem problem = open.on(grid);
        return Simulation.of(
                problem,
                Description.of("effective tensor alone, width " + (2 * degree + 1), problem, grid)
                        .saying("the effective tensor alone"),
                new CompositeSchemes(composite, problem)
                        .compiled(DispersiveClosure.leading(composite.effective()), degree));
    }

    @Override
    public int order() {
        return 2 * degree;
    }
}
