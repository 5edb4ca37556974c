package org.holistic.internal.grid;

import java.util.List;
import org.hipparchus.complex.Complex;

/** Data known by their averages over cells: the slope of a polynomial through their integral, so each average is kept. */
public final class AveragedProfile implements Profile {
    private static final int EACH_SIDE = 3;

    private final Grid cells;
    private final List<Complex> averages;

    public AveragedProfile(Grid cells, List<Complex> averages) {
        this.cells = cells;
        this.averages = List.copyOf(averages);
    }

    @Override
    public Complex at(double x) {
        int all = cells.elements();
        double place = cells.wrapped(x);
        int own = cells.locate(place);
        int count = cells.periodic() ? 2 * EACH_SIDE + 1 : Math.min(all, 2 * EACH_SIDE + 1);
        int first = cells.periodic() ? own - EACH_SIDE : Math.max(0, Math.min(all - count, own - EACH_SIDE));
        double[] edges = new double[count + 1];
        edges[0] = cells.edge(Math.floorMod(first, all)) + cells.length() * Math.floorDiv(first, all);
        Complex[] differences = new Complex[count];
        for (int k = 0; k < count; k++) {
            edges[k + 1] = edges[k] + cells.width(first + k);
            differences[k] = averages.get(Math.floorMod(first + k, all));
        }
        // Newton's form of the integral, whose first divided differences are the averages.
        Complex slope = differences[0];
        double product = place - edges[0];
        double productSlope = 1;
        for (int degree = 1; degree < count; degree++) {
            for (int k = 0; k < count - degree; k++) {
                differences[k] = differences[k + 1].subtract(differences[k]).divide(edges[k + degree + 1] - edges[k]);
            }
            productSlope = productSlope * (place - edges[degree]) + product;
            product *= place - edges[degree];
            slope = slope.add(differences[0].multiply(productSlope));
        }
        return slope;
    }
}
