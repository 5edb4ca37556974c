package org.holistic.internal.grid;

import org.hipparchus.complex.Complex;

/** Data at the centres of equal cells that cover a rectangle, and between them the cubic through the nearest along each axis. */
public final class SampledSurface implements Surface {
    private static final int POINTS = 4;

    private final Domain cells;
    private final double[] values;

    /** The samples that count at one place along an axis. On a ring the first may lie past an end. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Neighbours(int first, double[] weights) {
        static Neighbours of(Grid axis, double place) {
            int count = axis.periodic() ? POINTS : Math.min(POINTS, axis.elements());
            double index = (place - axis.from()) / axis.spacing() - 0.5;
            int centred = (int) Math.floor(index) - count / 2 + 1;
            int first = axis.periodic() ? centred : Math.max(0, Math.min(axis.elements() - count, centred));
            double[] weights = new double[count];
            for (int k = 0; k < count; k++) {
                weights[k] = 1;
                for (int other = 0; other < count; other++) {
                    weights[k] *= other == k ? 1 : (index - first - other) / (k - other);
                }
            }
            return new Neighbours(first, weights);
        }
    }

    /** It keeps the values, in which x varies fastest. */
    public SampledSurface(Domain cells, double[] values) {
        this.cells = cells;
        this.values = values;
    }

    @Override
    public Complex at(double x, double y) {
        Neighbours alongX = Neighbours.of(cells.x(), x);
        Neighbours alongY = Neighbours.of(cells.y(), y);
        int columns = cells.x().elements();
        double sum = 0;
        for (int j = 0; j < alongY.weights.length; j++) {
            int line = Math.floorMod(alongY.first + j, cells.y().elements()) * columns;
            for (int i = 0; i < alongX.weights.length; i++) {
                sum += alongY.weights[j] * alongX.weights[i] * values[line + Math.floorMod(alongX.first + i, columns)];
            }
        }
        return new Complex(sum);
    }
}
