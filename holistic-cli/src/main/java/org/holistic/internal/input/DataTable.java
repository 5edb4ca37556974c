package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The columns of numbers in a data file, as arrays with their names. What they mean is for {@link ColumnRoles}. A cell that
 * holds no finite number is NaN, and is refused only when its column is asked for.
 */
final class DataTable {
    /** Rows times columns. */
    static final int MOST_NUMBERS = 20_000_000;

    /** The most rows that a reader can use, and the words that refuse more. */
    record Limit(int rows, String message) {}

    /** One column. Its arrays are shared, and nobody changes them. */
    static final class Column {
        final String name;
        final double[] real;
        final double @Nullable [] imaginary;

        /** The name is empty if the file gives none. */
        Column(String name, double[] real, double @Nullable [] imaginary) {
            this.name = name;
            this.real = real;
            this.imaginary = imaginary;
        }
    }

    /** What only the file's own format can say. */
    interface Origin {
        /** Where a row is, such as "line 7". */
        String place(int row);

        /** Why a cell is no finite real number. */
        String fault(int row, int column);

        /** A column of real numbers as they were written, so that 1/3 is a third. */
        List<Rational> exact(int column);

        /** Whether the first column is labelled as pandas and R label their row numbers. */
        default boolean labelsIndex() {
            return false;
        }

        /** Whether the format puts places in the first column, whatever its name. */
        default boolean beginsWithPlaces() {
            return false;
        }

        /** The part of the file that the table is, such as "the last of 11 frames", if it is not all. */
        default Optional<String> part() {
            return Optional.empty();
        }
    }

    private final Path file;
    private final List<Column> columns;
    private final Origin origin;

    DataTable(Path file, List<Column> columns, Origin origin) {
        this.file = file;
        this.columns = columns;
        this.origin = origin;
    }

    /** Reads text, a well log or a NumPy array. Of several lines above the data, the header is the one with the expected names. */
    static DataTable read(Path file, Collection<String> expected, Limit limit, Consumer<String> warnings) {
        byte[] bytes = TextFile.bytes(file, TextFile.MOST_MEGABYTES);
        if (NpyArray.isNpy(bytes)) {
            return NpyTable.read(file, NpyArray.parse(file, bytes), limit, warnings);
        }
        String text = TextFile.text(file, bytes);
        return LasTable.isLas(text)
                ? LasTable.read(file, text, limit)
                : TextTable.read(file, text, expected, limit, warnings);
    }

    Path file() {
        return file;
    }

    Origin origin() {
        return origin;
    }

    int width() {
        return columns.size();
    }

    int rows() {
        return columns.get(0).real.length;
    }

    String name(int column) {
        return columns.get(column).name;
    }

    boolean hasNames() {
        return columns.stream().anyMatch(column -> !column.name.isEmpty());
    }

    /** The real part of one cell, which need not be finite. */
    double cell(int row, int column) {
        return columns.get(column).real[row];
    }

    /** How many of a column's cells are numbers. */
    int count(int column) {
        return (int)
                Arrays.stream(columns.get(column).real).filter(Double::isFinite).count();
    }

    /** Whether a column is 0, 1, 2, ... or 1, 2, 3, .... */
    boolean countsRows(int column) {
        double[] values = columns.get(column).real;
        return (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(row -> values[row] == values[0] + row);
    }

    int[] allRows() {
        return IntStream.range(0, rows()).toArray();
    }

    /** Some rows of a column that must be real. */
    double[] reals(int column, int[] rows) {
        double[] imaginary = columns.get(column).imaginary;
        for (int row : rows) {
            if (imaginary != null && imaginary[row] != 0) {
                throw fault(row, column);
            }
        }
        return realParts(column, rows);
    }

    /** Some rows of a column, with NaN for each that holds no number, or one that stands for none. */
    double[] withGaps(int column, int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> columns.get(column).real[row])
                .map(value -> Double.isFinite(value) && !MissingValues.isMarker(value) ? value : Double.NaN)
                .toArray();
    }

    double[] realParts(int column, int[] rows) {
        return finite(columns.get(column).real, column, rows);
    }

    double[] imaginaryParts(int column, int[] rows) {
        double[] imaginary = columns.get(column).imaginary;
        return imaginary == null ? new double[rows.length] : finite(imaginary, column, rows);
    }

    private double[] finite(double[] all, int column, int[] rows) {
        double[] chosen = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            chosen[k] = all[rows[k]];
            if (!Double.isFinite(chosen[k])) {
                throw fault(rows[k], column);
            }
        }
        return chosen;
    }

    /** A whole real column as fractions, which costs far more than {@link #reals}. */
    List<Rational> exact(int column) {
        reals(column, allRows());
        return origin.exact(column);
    }

    private InputException fault(int row, int column) {
        return error(row, origin.fault(row, column) + " in column " + (column + 1));
    }

    InputException error(String message) {
        return new InputException(file + ": " + message);
    }

    InputException error(int row, String message) {
        return new InputException(file + ", " + origin.place(row) + ": " + message);
    }
}
