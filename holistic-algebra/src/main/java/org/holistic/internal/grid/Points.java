package org.holistic.internal.grid;

import java.util.List;
import java.util.stream.IntStream;

/** Every combination of some rising places along each axis. Values at them lie in one row, with x varying fastest. */
public record Points(List<double[]> axes) {
    public static Points onLine(double[] places) {
        return new Points(List.of(places));
    }

    public double[] x() {
        return axes.get(0);
    }

    public Shape shape() {
        return new Shape(axes.stream().map(places -> places.length).toList());
    }

    /** The coordinates of one of the points. */
    public List<Double> place(int point) {
        Shape shape = shape();
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis)[shape.position(point, axis)])
                .toList();
    }

    /** The places along y; none on a line. */
    public double[] y() {
        return axes.size() > 1 ? axes.get(1) : new double[0];
    }
}
