package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Where some quantities lie in one array. A real quantity takes one row of the points, and a complex one takes two, its
 * real part first. The rows follow each other.
 */
public record StateLayout(List<? extends Symbol> quantities, int points) {
    /** The layout of an array that holds these quantities and nothing else. */
    public static StateLayout of(List<? extends Symbol> quantities, double[] values) {
        return new StateLayout(quantities, values.length / rows(quantities));
    }

    /** The number of real rows that a symbol's values take. */
    public static int rows(Symbol symbol) {
        Symbol.Field field = Symbol.fieldOf(symbol);
        return field != null && field.kind() != Symbol.Kind.REAL ? 2 : 1;
    }

    public static int rows(List<? extends Symbol> symbols) {
        int rows = 0;
        for (Symbol symbol : symbols) {
            rows += rows(symbol);
        }
        return rows;
    }

    public int rows() {
        return rows(quantities);
    }

    public static int firstRow(List<? extends Symbol> symbols, Symbol symbol) {
        return rows(symbols.subList(0, symbols.indexOf(symbol)));
    }

    public int size() {
        return rows() * points;
    }

    /** The index of a quantity's first value. */
    public int start(Symbol quantity) {
        return firstRow(quantities, quantity) * points;
    }

    /** The index after its last value. */
    public int end(Symbol quantity) {
        return start(quantity) + rows(quantity) * points;
    }

    public Complex get(double[] values, Symbol quantity, int point) {
        int index = start(quantity) + point;
        return new Complex(values[index], rows(quantity) == 2 ? values[index + points] : 0);
    }

    /** Adds to one value. A real quantity takes only the real part. */
    public void add(double[] values, Symbol quantity, int point, Complex value) {
        int index = start(quantity) + point;
        values[index] += value.getReal();
        if (rows(quantity) == 2) {
            values[index + points] += value.getImaginary();
        }
    }

    /** The rows of some of the quantities; the array itself if they are all of them. */
    public double[] select(double[] values, List<? extends Symbol> wanted) {
        if (wanted.equals(quantities)) {
            return values;
        }
        StateLayout kept = new StateLayout(wanted, points);
        double[] rows = new double[kept.size()];
        for (Symbol quantity : wanted) {
            System.arraycopy(values, start(quantity), rows, kept.start(quantity), rows(quantity) * points);
        }
        return rows;
    }

    /** The images of some quantities' rows, one after another. */
    public double[] mapped(
            double[] values, List<Symbol.Field> wanted, BiFunction<Symbol.Field, double[], double[]> image) {
        return wanted.stream()
                .flatMapToDouble(quantity -> Arrays.stream(
                        image.apply(quantity, Arrays.copyOfRange(values, start(quantity), end(quantity)))))
                .toArray();
    }

    /** Some points of each row, for rows of the given length. */
    public static double[] pick(double[] rows, int length, int[] points) {
        double[] kept = new double[rows.length / length * points.length];
        Arrays.setAll(kept, k -> rows[k / points.length * length + points[k % points.length]]);
        return kept;
    }
}
