package org.holistic.internal.kernel;

import java.util.List;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.linear.Forces;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Equations that offer nothing but their rates. */
public record PlainSystem(
        List<? extends Symbol> quantities, Shape shape, int radius, double operations, Forces function)
        implements OdeSystem {
    @Override
    public void rates(double time, double[] state, double[] rates) {
        function.forces(time, state, rates);
    }
}
