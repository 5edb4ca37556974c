package org.holistic.internal.study.steady;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Measures states and their changes with each row in units of its own size, so that the fields' units do not matter. */
final class StateScale {
    private final OdeSystem system;
    private final double[] initialSizes;

    StateScale(OdeSystem system, double[] initial) {
        this.system = system;
        initialSizes = largestByRow(system, initial);
    }

    /** The size of each row. One that has all but vanished keeps its initial size, or else takes that of the others. */
    double[] sizes(double[] state) {
        double[] sizes = largestByRow(system, state);
        double overall = DoubleStream.concat(Arrays.stream(sizes), Arrays.stream(initialSizes))
                .reduce(0, Math::max);
        Arrays.setAll(sizes, row -> {
            double usual = initialSizes[row] > 1e-12 * overall ? initialSizes[row] : overall > 0 ? overall : 1;
            return sizes[row] > 1e-6 * usual ? sizes[row] : usual;
        });
        return sizes;
    }

    /** The real and imaginary parts of a field count together. */
    private static double[] largestByRow(OdeSystem system, double[] values) {
        double[] largest = new double[system.rows()];
        int points = system.points();
        for (int k = 0; k < values.length; k++) {
            largest[k / points] = Math.max(largest[k / points], Math.abs(values[k]));
        }
        int row = 0;
        for (Symbol quantity : system.quantities()) {
            int end = row + StateLayout.rows(quantity);
            Arrays.fill(largest, row, end, Math.max(largest[row], largest[end - 1]));
            row = end;
        }
        return largest;
    }

    /** The root mean square, with each row in units of its size. */
    double norm(double[] values, double[] sizes) {
        int points = system.points();
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            double relative = values[k] / sizes[k / points];
            sum += relative * relative;
        }
        return Math.sqrt(sum / values.length);
    }

    /** The norm of a step, in the sizes of the state that it leads to. */
    double change(double[] from, double[] to) {
        return norm(Vectors.plus(to, -1, from), sizes(to));
    }
}
