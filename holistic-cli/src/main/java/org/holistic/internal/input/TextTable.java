package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Rational;

/** Reads a table of numbers from text, with perhaps a title, a header and comments, into arrays. */
final class TextTable implements DataTable.Origin {
    private static final Pattern INDEX = Pattern.compile("(?i)|index|#|no\\.?|id|layer|row|unnamed.*");
    /** Fewer values than this equal their own count too often by chance. */
    private static final int LEAST_COUNT = 8;

    private static final int MOST_COLUMNS = 1_000_000;

    private final Path file;
    private final TextRows.Scan text;
    private final TextLayout layout;
    private final DataTable.Limit limit;
    private final Numerals numerals = new Numerals();
    private final double[][] real;
    private final Map<Integer, double[]> imaginary = new HashMap<>();
    private int[] lines = new int[0];
    private int rows;
    /** 1 if the first row of numbers turns out to be a count or a header. */
    private int skipped;

    static DataTable read(
            Path file, String typed, Collection<String> expected, DataTable.Limit limit, Consumer<String> warnings) {
        String text = TextRows.withPairsJoined(typed);
        char separator = TextRows.separator(text);
        TextRows.Scan rows = TextRows.split(file, text, separator);
        List<TextRows.Row> head = TextLayout.head(rows);
        Optional<TextRows.Scan> sideways = TextLayout.sideways(head);
        rows = sideways.orElse(rows);
        TextLayout layout = TextLayout.of(file, sideways.map(TextLayout::head).orElse(head), expected);
        if (separator == ',' && sideways.isEmpty() && layout.mayBeDecimalCommas()) {
            if (!layout.isSurelyDecimalCommas(expected)) {
                throw new InputException(file + ", line " + layout.data().get(0).line()
                        + ": this could be two columns, or one with decimal commas; add a header line");
            }
            rows = TextRows.split(file, text, ';');
            layout = TextLayout.of(file, TextLayout.head(rows), expected);
        }
        TextTable table = new TextTable(file, rows, layout, limit);
        if (layout.header().isEmpty() && table.rows > 2 && table.firstLineIsNoData(warnings)) {
            table.skipped = 1;
        }
        return table.table();
    }

    /** Reads rows as rows and every line of numbers as data, for a reader of matrices to make its own sense of. */
    static TextTable asWritten(Path file, String text, Collection<String> expected, DataTable.Limit limit) {
        TextRows.Scan rows = TextRows.split(file, text, TextRows.separator(text));
        List<TextRows.Row> head = TextLayout.head(rows);
        for (TextRows.Row row : head) {
            if (row.cells().size() > MOST_COLUMNS) {
                throw new InputException(file + ", line " + row.line() + ": a row of a matrix is limited to "
                        + MOST_COLUMNS + " values");
            }
        }
        return new TextTable(file, rows, TextLayout.of(file, head, expected), limit);
    }

    private TextTable(Path file, TextRows.Scan text, TextLayout layout, DataTable.Limit limit) {
        this.file = file;
        this.text = text;
        this.layout = layout;
        this.limit = limit;
        real = new double[layout.width()][0];
        layout.data().forEach(row -> row.cells().forEach(numerals::learnFrom));
        int marks;
        // A late cell may show which mark is the decimal one, and so change what the earlier ones mean.
        do {
            marks = numerals.marksKnown();
            rows = 0;
            scan(this::add);
        } while (marks != numerals.marksKnown());
    }

    /** The same text read again, without its first line of numbers. */
    DataTable withoutFirstRow() {
        TextTable rest = new TextTable(file, text, layout, limit);
        rest.skipped = 1;
        return rest.table();
    }

    TextLayout layout() {
        return layout;
    }

    /** The value of a cell by the file's decimal mark, or NaN. */
    double number(String cell) {
        return numerals.complexOrNaN(cell).getReal();
    }

    /** Hands the arrays over, and so is asked for once. */
    DataTable table() {
        List<DataTable.Column> columns = new ArrayList<>();
        for (int k = 0; k < real.length; k++) {
            double[] parts = imaginary.remove(k);
            real[k] = Arrays.copyOfRange(real[k], skipped, rows);
            columns.add(new DataTable.Column(
                    k < layout.header().size() ? layout.header().get(k) : "",
                    real[k],
                    parts == null ? null : Arrays.copyOfRange(parts, skipped, rows)));
        }
        return new DataTable(file, columns, this);
    }

    /** Visits each row of data. */
    private void scan(Consumer<TextRows.Row> visitor) {
        int[] seen = {0};
        text.whileTrue(row -> {
            if (seen[0]++ >= layout.above().size() && !row.isComment()) {
                visitor.accept(row);
            }
            return true;
        });
    }

    private void add(TextRows.Row row) {
        if (rows == lines.length) {
            grow();
        }
        lines[rows] = row.line();
        for (int k = 0; k < real.length; k++) {
            real[k][rows] = numerals.plain(row.cell(k));
            if (Double.isNaN(real[k][rows])) {
                Complex value = numerals.complexOrNaN(row.cell(k));
                real[k][rows] = value.getReal();
                if (!value.isNaN() && value.getImaginary() != 0) {
                    imaginary.computeIfAbsent(k, column -> new double[lines.length])[rows] = value.getImaginary();
                }
            }
        }
        for (int k = real.length; k < row.cells().size(); k++) {
            if (Numerals.isNumber(row.cell(k))) {
                throw new InputException(
                        file + ", line " + row.line()
                                + ": more numbers than the other rows have columns; is a comma both separator and decimal mark?");
            }
        }
        rows++;
    }

    private void grow() {
        int capacity = Math.min(2 * rows + 4, Math.min(limit.rows(), DataTable.MOST_NUMBERS / real.length));
        if (capacity == rows) {
            throw new InputException(file + ": "
                    + (rows == limit.rows()
                            ? limit.message()
                            : "a data file is limited to " + DataTable.MOST_NUMBERS + " numbers"));
        }
        lines = Arrays.copyOf(lines, capacity);
        Arrays.setAll(real, k -> Arrays.copyOf(real[k], capacity));
        imaginary.replaceAll((k, parts) -> Arrays.copyOf(parts, capacity));
    }

    /** A first line may be a count of the rows, or the numbers that pandas gives to columns. A doubt is a warning. */
    private boolean firstLineIsNoData(Consumer<String> warnings) {
        TextRows.Row first = layout.data().get(0);
        List<TextRows.Row> rest = layout.data().subList(1, layout.data().size());
        Predicate<TextRows.Row> decimals = row -> row.cells().stream().allMatch(cell -> cell.matches(".*[.eE].*"));
        String doubt;
        boolean noData;
        if (first.cells().equals(List.of(String.valueOf(rows - 1)))) {
            doubt = "the count of the rows";
            noData = real.length > 1 || (rows > LEAST_COUNT && rest.stream().anyMatch(decimals));
        } else if (TextLayout.countsFromZero(first.cells())
                && (real.length == 1 || rest.stream().allMatch(decimals))) {
            doubt = "a header from pandas";
            // pandas writes a zero among its data as 0.0.
            noData = !rest.isEmpty() && rest.get(0).cell(0).equals("0.0");
        } else {
            return false;
        }
        warnings.accept(file + ", line " + first.line() + ": '" + String.join(",", first.cells()) + "' is taken as "
                + (noData ? doubt + ", and not as data" : "data, though it could be " + doubt)
                + ". A line of column names would settle it.");
        return noData;
    }

    @Override
    public String place(int row) {
        return "line " + lines[row + skipped];
    }

    @Override
    public String fault(int row, int column) {
        return numerals.fault(cells(column).get(row));
    }

    @Override
    public List<Rational> exact(int column) {
        return cells(column).stream().map(numerals::exact).toList();
    }

    /** A column as it is written. */
    List<String> cells(int column) {
        List<String> cells = new ArrayList<>();
        scan(row -> cells.add(row.cell(column)));
        return cells.subList(skipped, cells.size());
    }

    /** Whether a column's name is one that row numbers get. */
    static boolean isIndex(String name) {
        return INDEX.matcher(name).matches();
    }

    @Override
    public boolean labelsIndex() {
        return !layout.header().isEmpty() && isIndex(layout.header().get(0));
    }
}
