package org.holistic.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.stencil.Stencil;

/** All fields at one time, at evenly spaced places. */
public final class Snapshot {
    private final List<Symbol.Field> fields;
    private final double time;
    private final Grid grid;
    private final double[] rows;

    Snapshot(List<Symbol.Field> fields, double time, Grid grid, double[] rows) {
        this.fields = fields;
        this.time = time;
        this.grid = grid;
        this.rows = rows;
    }

    /** The snapshot with no more than so many places, each taking the value of the element that it lies in. */
    public Snapshot thinned(int most) {
        int count = Math.min(most, grid.elements());
        double[] kept = new double[Stencil.rows(fields) * count];
        Arrays.setAll(
                kept, k -> rows[k / count * grid.elements() + (int) ((k % count + 0.5) * grid.elements() / count)]);
        return new Snapshot(fields, time, grid.withElements(count), kept);
    }

    public List<Symbol.Field> fields() {
        return fields;
    }

    public double time() {
        return time;
    }

    public Grid grid() {
        return grid;
    }

    public Complex at(Symbol.Field field, int point) {
        int index = Stencil.firstRow(fields, field) * grid.elements() + point;
        return new Complex(rows[index], Stencil.rows(field) == 2 ? rows[index + grid.elements()] : 0);
    }

    DoubleStream values() {
        return Arrays.stream(rows);
    }
}
