package org.holistic.internal.method.choice;

import java.util.Arrays;
import org.holistic.internal.analysis.stability.WellPosedness;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;

/** A closure on a rectangle that refuses equations which are ill posed, or have no finite rates on the data. */
record CheckedOnRectangle(Method closure) implements Method {
    @Override
    public Simulation discretise(Problem problem, Shape grid, Listener listener) {
        for (Axis axis : Axis.values()) {
            WellPosedness.check(
                    problem.model().onRectangle().across(axis), problem.model().parameters());
        }
        Simulation simulation = closure.discretise(problem, grid, listener);
        double[] rates = new double[simulation.code().system().size()];
        simulation.code().system().rates(0, simulation.start().get(), rates);
        if (!Arrays.stream(rates).allMatch(Double::isFinite)) {
            throw problem.pde()
                    .error(
                            "the equations have no finite value on the initial data; look for a division by zero, or the root or logarithm of a negative number");
        }
        return simulation;
    }

    @Override
    public int order() {
        return closure.order();
    }
}
