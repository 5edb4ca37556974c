package org.holistic.internal.run.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Some fields at some times on equal cells of a rectangle, as a picture shows them. */
public record PlaneBuffer(List<Symbol.Field> fields, Domain grid, List<Double> times, List<double[]> frames) {
    /** A buffer with no frames yet, with the grid's elements but at most so many cells along each axis. */
    public static PlaneBuffer covering(List<Symbol.Field> fields, Domain grid, int most) {
        return new PlaneBuffer(
                fields, new Domain(cells(grid.x(), most), cells(grid.y(), most)), new ArrayList<>(), new ArrayList<>());
    }

    private static Grid cells(Grid grid, int most) {
        return grid.evenly(grid.unequal() ? most : Math.min(most, grid.elements()));
    }

    /** Adds a frame that lies on another grid. Each cell takes the value of the element at its centre. */
    public void add(double time, double[] rows, Domain source) {
        int[] columns =
                Arrays.stream(grid.x().centres()).mapToInt(source.x()::locate).toArray();
        int[] lines =
                Arrays.stream(grid.y().centres()).mapToInt(source.y()::locate).toArray();
        int[] elements = new int[grid.elements()];
        Arrays.setAll(
                elements,
                cell -> lines[cell / columns.length] * source.x().elements() + columns[cell % columns.length]);
        times.add(time);
        frames.add(StateLayout.pick(rows, source.elements(), elements));
    }

    public int size() {
        return frames.size();
    }

    public Complex at(Symbol.Field field, int frame, int cell) {
        return new StateLayout(fields, grid.elements()).get(frames.get(frame), field, cell);
    }
}
