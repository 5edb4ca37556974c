package org.holistic.internal.scheme.spline;

import org.holistic.internal.grid.Grid;

/**
 * The functions of which splines are made within an element: 1, its integral, the integral of that, and so on, each from
 * the element's left edge. With plain integrals they are x^m/m!; a medium gives each integration a weight.
 */
public interface Powers {
    /** The values at an element's right edge of the first count + 1 functions, as they are after so many integrations. */
    double[] atRightEdge(int element, int count);

    /** Overwrites the values with an x-derivative of the functions after the last integration, at a place from 0 to 1. */
    void values(int element, double place, int derivative, double[] values);

    /** Ordinary powers. */
    record Plain(Grid grid) implements Powers {
        @Override
        public double[] atRightEdge(int element, int count) {
            double[] values = new double[count + 1];
            values(element, 1, 0, values);
            return values;
        }

        @Override
        public void values(int element, double place, int derivative, double[] values) {
            double distance = place * grid.width(element);
            for (int m = 0; m < values.length; m++) {
                values[m] = m < derivative ? 0 : m == derivative ? 1 : values[m - 1] * distance / (m - derivative);
            }
        }
    }
}
