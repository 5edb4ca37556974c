package org.holistic.internal.grid;

import java.util.function.IntToDoubleFunction;

/** A row of elements. Numbers beyond its ends stand for periodic copies, or at a wall for mirror images. */
public interface Mesh {
    int elements();

    double centre(int element);

    double width(int element);

    /** So many consecutive elements of this mesh, numbered from 0. */
    default Mesh window(int first, int count) {
        return of(count, element -> centre(first + element), element -> width(first + element));
    }

    static Mesh of(int count, IntToDoubleFunction centres, IntToDoubleFunction widths) {
        return new Mesh() {
            @Override
            public int elements() {
                return count;
            }

            @Override
            public double centre(int element) {
                return centres.applyAsDouble(element);
            }

            @Override
            public double width(int element) {
                return widths.applyAsDouble(element);
            }
        };
    }

    /** Points on a ring, for formulas that need no widths. */
    static Mesh of(double[] points) {
        return of(points.length, point -> points[Math.floorMod(point, points.length)], point -> Double.NaN);
    }
}
