package org.holistic.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Reads a matrix from a table with a row for each pixel, which holds x, y and the value in any order. */
final class LongTable {
    static final int COLUMNS = 3;

    /** In fewer rows than this, two columns of a matrix hold each pair of their values once too often by chance. */
    private static final int LEAST_ROWS = 6;

    /** From so many rows on, that is so rare that a grid with faults is known for one too. */
    static final int MANY_ROWS = 30;

    private LongTable() {}

    /** The matrix, if two columns are called x and y, or if two of three hold a grid. */
    static Optional<CellMatrix> read(DataTable table, String name) {
        ColumnRoles roles = new ColumnRoles(table);
        if (roles.free().size() == COLUMNS + 1 && table.countsRows(0) && !table.hasNames()) {
            roles.give(0, "row numbers");
        }
        OptionalInt x = roles.find(List.of("x", "col", "column"));
        OptionalInt y = roles.find(List.of("y", "row"));
        // A title may hold the words x and y too, but seldom has a word for each column.
        int last = table.width() - 1;
        boolean header = !table.name(last).isEmpty() && (table.count(last) > 0 || last < COLUMNS);
        if (header && x.isPresent() && y.isPresent() && roles.free().containsAll(List.of(x.getAsInt(), y.getAsInt()))) {
            return Optional.of(read(table, roles, name, x.getAsInt(), y.getAsInt()));
        }
        List<Integer> free = roles.free();
        for (int[] pair : free.size() == COLUMNS ? new int[][] {{0, 1}, {1, 2}, {0, 2}} : new int[0][]) {
            int first = free.get(pair[0]);
            int second = free.get(pair[1]);
            if (holdsGrid(table, first, second)) {
                boolean swap = x.orElse(-1) == second || y.orElse(-1) == first;
                return Optional.of(read(table, roles, name, swap ? second : first, swap ? first : second));
            }
        }
        return Optional.empty();
    }

    private static boolean holdsGrid(DataTable table, int first, int second) {
        int rows = table.rows();
        if (rows < LEAST_ROWS || Math.min(table.count(first), table.count(second)) < rows) {
            return false;
        }
        double[] a = table.realParts(first, table.allRows());
        double[] b = table.realParts(second, table.allRows());
        long across = Coordinates.distinct(a).length;
        long up = Coordinates.distinct(b).length;
        double faults = rows < MANY_ROWS ? 0 : 0.3 * rows;
        return Math.min(across, up) > 1
                && (double) Math.abs(across * up - rows) <= faults
                && (double) IntStream.range(0, rows)
                                .mapToObj(row -> List.of(a[row], b[row]))
                                .distinct()
                                .count()
                        >= rows - faults / 3;
    }

    private static CellMatrix read(DataTable table, ColumnRoles roles, String name, int xColumn, int yColumn) {
        roles.give(yColumn, "y");
        SampleColumns columns = new SampleColumns(table, roles, name, OptionalInt.of(roles.give(xColumn, "x")));
        Samples samples = columns.values(warning -> {});
        if (samples.isComplex()) {
            throw table.error("the values of a matrix must be real");
        }
        double[] xs = columns.places().orElseThrow();
        double[] ys = table.reals(yColumn, columns.rows());
        roles.read(yColumn, "y", ys);
        Coordinates x = Coordinates.of(xs, true, table.file() + ": x, in " + roles.label(xColumn) + ",");
        Coordinates y = Coordinates.of(ys, true, table.file() + ": y, in " + roles.label(yColumn) + ",");
        CellMatrix.checkSize(table.file(), (long) x.count() * y.count());
        double[] values = new double[x.count() * y.count()];
        Arrays.fill(values, Double.NaN);
        for (int k = 0; k < xs.length; k++) {
            int pixel = y.index(ys[k]) * x.count() + x.index(xs[k]);
            if (!Double.isNaN(values[pixel])) {
                throw table.error(columns.rows()[k], point(xs[k], ys[k]) + " is given twice; keep one row for it");
            }
            values[pixel] = samples.get(k).getReal();
        }
        for (int pixel = 0; pixel < values.length; pixel++) {
            if (Double.isNaN(values[pixel])) {
                throw table.error("no row has " + point(x.place(pixel % x.count()), y.place(pixel / x.count()))
                        + "; give a value at each of the " + x.count() + " by " + y.count() + " points of the grid");
            }
        }
        return new CellMatrix(table.file(), values, x, y, columns.note() + " They make " + CellMatrix.size(x, y) + ".");
    }

    private static String point(double x, double y) {
        return "x = " + Numbers.rounded(x, 6) + ", y = " + Numbers.rounded(y, 6);
    }
}
