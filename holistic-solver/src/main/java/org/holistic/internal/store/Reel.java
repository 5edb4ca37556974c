package org.holistic.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.stencil.Stencil;

/** Some quantities at some times and places, as a picture shows them. Each frame holds a row after a row. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Reel(
        List<Symbol.Field> fields, double from, double to, double[] places, List<Double> times, List<double[]> frames) {
    /** A reel with no frames yet, at a grid's centres. */
    public static Reel on(List<Symbol.Field> fields, Grid grid) {
        return new Reel(fields, grid.from(), grid.to(), grid.centres(), new ArrayList<>(), new ArrayList<>());
    }

    public void add(double time, double[] rows) {
        times.add(time);
        frames.add(rows);
    }

    public int size() {
        return frames.size();
    }

    public Complex at(Symbol.Field field, int frame, int point) {
        int index = Stencil.firstRow(fields, field) * places.length + point;
        double[] rows = frames.get(frame);
        return new Complex(rows[index], Stencil.rows(field) == 2 ? rows[index + places.length] : 0);
    }

    /** The reel at some of its points. */
    public Reel select(int[] points) {
        double[] kept =
                Arrays.stream(points).mapToDouble(point -> places[point]).toArray();
        return new Reel(
                fields,
                from,
                to,
                kept,
                times,
                frames.stream().map(rows -> select(rows, places.length, points)).toList());
    }

    /** Some points of each row, for rows of the given length. */
    public static double[] select(double[] rows, int length, int[] points) {
        double[] kept = new double[rows.length / length * points.length];
        Arrays.setAll(kept, k -> rows[k / points.length * length + points[k % points.length]]);
        return kept;
    }
}
