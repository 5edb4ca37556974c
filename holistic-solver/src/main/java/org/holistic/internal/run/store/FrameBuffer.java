package org.holistic.internal.run.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Some quantities at some times and places, as a picture shows them. Each frame holds a row after a row. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record FrameBuffer(
        List<Symbol.Field> fields, double from, double to, double[] places, List<Double> times, List<double[]> frames) {
    /** A buffer with no frames yet, at a grid's centres. */
    public static FrameBuffer on(List<Symbol.Field> fields, Grid grid) {
        return new FrameBuffer(fields, grid.from(), grid.to(), grid.centres(), new ArrayList<>(), new ArrayList<>());
    }

    public void add(double time, double[] rows) {
        times.add(time);
        frames.add(rows);
    }

    public int size() {
        return frames.size();
    }

    public Complex at(Symbol.Field field, int frame, int point) {
        return new StateLayout(fields, places.length).get(frames.get(frame), field, point);
    }

    /** The buffer at some of its points. */
    public FrameBuffer select(int[] points) {
        double[] kept =
                Arrays.stream(points).mapToDouble(point -> places[point]).toArray();
        return new FrameBuffer(
                fields,
                from,
                to,
                kept,
                times,
                frames.stream()
                        .map(rows -> StateLayout.pick(rows, places.length, points))
                        .toList());
    }
}
