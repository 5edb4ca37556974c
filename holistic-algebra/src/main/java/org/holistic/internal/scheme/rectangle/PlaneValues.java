package org.holistic.internal.scheme.rectangle;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.PlaneGrid;
import org.holistic.internal.grid.PlaneStart;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Amplitudes on a grid in the plane, a row after a row: how they are measured, and how they change grids. */
public final class PlaneValues {
    private PlaneValues() {}

    /** Takes lines of values on one grid, which follow each other, to lines on another. */
    public interface LineMap {
        double[] apply(double[] lines, Grid from, Grid to);
    }

    /** The amplitudes of some quantities. Averages are taken by a Gauss rule. */
    public static double[] measure(PlaneStart data, List<Symbol.Field> quantities, Amplitude amplitude) {
        PlaneGrid grid = data.grid();
        int points = amplitude == Amplitude.MIDPOINT ? 1 : grid.elements() > 4096 ? 4 : 6;
        Quadrature x = Quadrature.gauss(grid.x(), new double[0], points);
        Quadrature y = Quadrature.gauss(grid.y(), new double[0], points);
        StateLayout layout = new StateLayout(quantities, grid.elements());
        double[] values = new double[layout.size()];
        for (Symbol.Field quantity : quantities) {
            PlaneStart.Surface surface = data.surface(quantity);
            for (int element = 0; element < grid.elements(); element++) {
                int i = element % x.pieces();
                int j = element / x.pieces();
                Complex sum = Complex.ZERO;
                for (int k = 0; k < points * points; k++) {
                    sum = sum.add(surface.at(x.x(i, k % points), y.x(j, k / points))
                            .multiply(x.weight(i, k % points) * y.weight(j, k / points)));
                }
                layout.add(values, quantity, element, sum.divide(x.length(i) * y.length(j)));
            }
        }
        return values;
    }

    /** Applies a map along x, and then along y. */
    public static double[] mapped(double[] values, PlaneGrid from, PlaneGrid to, LineMap map) {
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
