package org.holistic.internal.scheme.rectangle;

import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;

/** Amplitudes on a grid in the plane, a row after a row: how they are measured, and how they change grids. */
public final class PlaneValues {
    private PlaneValues() {}

    /** Takes lines of values on one grid, which follow each other, to lines on another. */
    public interface LineMap {
        double[] apply(double[] lines, Grid from, Grid to);
    }

    /** Applies a map along x, and then along y. */
    public static double[] mapped(double[] values, Domain from, Domain to, LineMap map) {
        double[] columns = transposed(
                map.apply(values, from.x(), to.x()), to.x().elements(), from.y().elements());
        return transposed(
                map.apply(columns, from.y(), to.y()), to.y().elements(), to.x().elements());
    }

    /** Exchanges the axes of each row, which holds so many lines of so many values. */
    public static double[] transposed(double[] values, int length, int lines) {
        double[] result = new double[values.length];
        for (int first = 0; first < values.length; first += length * lines) {
            for (int line = 0; line < lines; line++) {
                for (int k = 0; k < length; k++) {
                    result[first + k * lines + line] = values[first + line * length + k];
                }
            }
        }
        return result;
    }
}
