package org.holistic.internal.run.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Frames;

/**
 * Some quantities at some times and places, as a picture shows them. Each frame holds a row after a row.
 *
 * @param grid what the picture spans, with an element for each value in a row
 * @param places where the values lie along x. On a line they need not be at the grid's centres.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record FrameBuffer(
        List<Symbol.Field> fields, Domain grid, double[] places, List<Double> times, List<double[]> frames) {
    /** A buffer with no frames yet, at the centres of a grid along each axis. */
    public static FrameBuffer on(List<Symbol.Field> fields, Grid... axes) {
        return new FrameBuffer(fields, new Domain(axes), axes[0].centres(), new ArrayList<>(), new ArrayList<>());
    }

    /** The same at any places on a line. */
    public static FrameBuffer atPlaces(List<Symbol.Field> fields, double from, double to, double[] places) {
        return new FrameBuffer(
                fields, new Domain(new Grid(from, to, places.length)), places, new ArrayList<>(), new ArrayList<>());
    }

    public double from() {
        return grid.x().from();
    }

    public double to() {
        return grid.x().to();
    }

    public void add(double time, double[] rows) {
        times.add(time);
        frames.add(rows);
    }

    /** Adds those of some frames that a scheme reached on another grid. Each cell takes the value of the element at its centre. */
    public void addSampled(int[] wanted, Frames when, List<double[]> amplitudes, Domain source) {
        int[] elements = {0};
        for (int axis = source.dimensions() - 1; axis >= 0; axis--) {
            Grid along = source.axes().get(axis);
            double[] centres = grid.axes().get(axis).centres();
            elements = Arrays.stream(elements)
                    .flatMap(line -> Arrays.stream(centres).mapToInt(x -> line * along.elements() + along.locate(x)))
                    .toArray();
        }
        for (int frame : wanted) {
            if (frame < amplitudes.size()) {
                add(when.time(frame), StateLayout.pick(amplitudes.get(frame), source.elements(), elements));
            }
        }
    }

    public int size() {
        return frames.size();
    }

    public StateLayout layout() {
        return new StateLayout(fields, grid.elements());
    }

    public Complex at(Symbol.Field field, int frame, int point) {
        return layout().get(frames.get(frame), field, point);
    }
}
