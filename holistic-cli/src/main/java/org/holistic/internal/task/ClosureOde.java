package org.holistic.internal.task;

import java.util.List;
import java.util.function.BiFunction;
import org.holistic.InputException;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A closure as ordinary differential equations dy/dt = f(t, y), in one dimension or two. It serves one thread.
 *
 * @param start the state at t = 0
 * @param amplitudes gives the frame of the fields for a time and a state
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ClosureOde(
        OdeSystem system,
        double[] start,
        List<Symbol.Field> fields,
        Centres centres,
        BiFunction<Double, double[], double[]> amplitudes) {
    public ClosureOde {
        if (system.hasConstraints()) {
            throw constrained();
        }
    }

    static InputException constrained() {
        return new InputException(
                "equation: with a constraint the closure has no form dy/dt = f(t, y); run the problem instead");
    }

    public double[] rates(double time, double[] state) {
        double[] rates = new double[system.size()];
        system.rates(time, checked(state), rates);
        return rates;
    }

    /** The amplitudes of a real field, or of one part of a complex one. */
    public double[] field(String name, double time, double[] state) {
        return new FieldColumns(FrameCsv.columns(fields, "")).select(name, amplitudes.apply(time, checked(state)));
    }

    private double[] checked(double[] state) {
        if (state.length != system.size()) {
            throw new InputException("the state has " + state.length + " values, but the closure has " + system.size());
        }
        return state;
    }
}
