package org.holistic.internal.task;

import org.holistic.InputException;
import org.holistic.internal.grid.Points;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.run.store.FrameCsv;

/**
 * A closure as ordinary differential equations dy/dt = f(t, y), in one dimension or two. It serves one thread.
 */
public record ClosureOde(Simulation simulation) {
    public ClosureOde {
        if (simulation.code().system().hasConstraints()) {
            throw constrained();
        }
    }

    static InputException constrained() {
        return new InputException(
                "equation: with a constraint the closure has no form dy/dt = f(t, y); run the problem instead");
    }

    public OdeSystem system() {
        return simulation.code().system();
    }

    /** The state at t = 0. It is only lent. */
    public double[] start() {
        return simulation.start().get();
    }

    public Points centres() {
        return simulation.code().domain().centres();
    }

    public double[] rates(double time, double[] state) {
        double[] rates = new double[system().size()];
        system().rates(time, checked(state), rates);
        return rates;
    }

    /** The amplitudes of a real field, or of one part of a complex one. */
    public double[] field(String name, double time, double[] state) {
        return new FieldColumns(FrameCsv.columns(simulation.problem().pde().fields(), ""))
                .select(name, simulation.amplitudes(time, checked(state)));
    }

    private double[] checked(double[] state) {
        if (state.length != system().size()) {
            throw new InputException(
                    "the state has " + state.length + " values, but the closure has " + system().size());
        }
        return state;
    }
}
