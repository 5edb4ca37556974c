package org.holistic.internal.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A grid in the plane, and the initial data on its rectangle. A quantity with no data starts at zero. */
public record PlaneStart(PlaneGrid grid, Map<Symbol.Field, Surface> surfaces) {
    /** A function of the place. */
    public interface Surface {
        Surface ZERO = (x, y) -> Complex.ZERO;

        Complex at(double x, double y);
    }

    public Surface surface(Symbol.Field quantity) {
        return surfaces.getOrDefault(quantity, Surface.ZERO);
    }

    public PlaneStart on(PlaneGrid other) {
        return new PlaneStart(other, surfaces);
    }

    /** An expression on the data, without their slopes, at some hundreds of places. */
    public List<Complex> samples(Polynomial expression, Constants constants) {
        List<Complex> values = new ArrayList<>();
        for (double y : grid.y().evenly(24).centres()) {
            Polynomial onLine = expression.substitute(Symbol.Own.Y, Polynomial.of(Rational.ofDecimal(y)));
            for (double x : grid.x().evenly(24).centres()) {
                Map<Symbol.Field, Complex> state = new HashMap<>();
                surfaces.forEach((quantity, surface) -> state.put(quantity, surface.at(x, y)));
                values.add(new UniformState(state, x).evaluator(constants).value(onLine));
            }
        }
        return values;
    }
}
