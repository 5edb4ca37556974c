package org.holistic.internal.medium.cell;

import java.util.Collection;
import java.util.function.DoubleBinaryOperator;

/**
 * A coefficient over one cell of a periodic composite.
 *
 * @param values the coefficient at shares of the cell's width and height, each from 0 up to but not including 1
 * @param columns the pixels across, of which a mesh should have a multiple; 1 for a formula
 */
public record CellPattern(DoubleBinaryOperator values, int columns, int rows) {
    /** The most pixels that a cell may have. */
    public static final int MOST_PIXELS = 2048 * 2048;

    public static CellPattern of(DoubleBinaryOperator formula) {
        return new CellPattern(formula, 1, 1);
    }

    public static CellPattern constant(double value) {
        return of((x, y) -> value);
    }

    /** Takes the values row by row, from the smallest y, and keeps the array. */
    public static CellPattern ofPixels(double[] pixels, int columns) {
        int rows = pixels.length / columns;
        return new CellPattern((x, y) -> pixels[((int) (y * rows)) * columns + (int) (x * columns)], columns, rows);
    }

    /** A function of some other patterns, whose pixels it inherits. Where these differ, the finest count. */
    public static CellPattern derived(DoubleBinaryOperator values, Collection<CellPattern> sources) {
        return new CellPattern(
                values,
                sources.stream().mapToInt(CellPattern::columns).max().orElse(1),
                sources.stream().mapToInt(CellPattern::rows).max().orElse(1));
    }

    /** The value at any place, in units of the periods. */
    public double at(double x, double y) {
        return values.applyAsDouble(share(x), share(y));
    }

    static double share(double place) {
        return Math.min(place - Math.floor(place), 1 - 1e-14);
    }
}
