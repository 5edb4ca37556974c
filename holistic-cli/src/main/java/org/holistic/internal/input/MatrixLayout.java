package org.holistic.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the labels above and to the left of a matrix in text. */
final class MatrixLayout {
    private static final Pattern AXIS = Pattern.compile("(?i)[xy]([^0-9a-z][^0-9]*)?");
    private static final int LINES_COMPARED = 5;

    private final TextTable text;
    private final DataTable table;
    private final List<TextRows.Row> sample;
    private final List<String> doubts = new ArrayList<>();

    /** The first column that is not empty, and the one after the last. */
    final int left;

    final int right;

    /** The line that names or labels the columns. */
    final Optional<TextRows.Row> header;

    /** The table's first row of values. */
    final int top;

    /** What stands above the labels of the rows. */
    final String corner;

    /** Whether each row begins with a label. */
    final boolean labelled;

    MatrixLayout(TextTable text, DataTable table) {
        this.text = text;
        this.table = table;
        sample = text.layout().data();
        right = text.layout().cellsInARow();
        left = IntStream.range(0, right)
                .filter(column ->
                        sample.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .findFirst()
                .orElse(0);
        List<TextRows.Row> above =
                text.layout().above().stream().filter(row -> !row.isComment()).toList();
        List<TextRows.Row> wide = above.stream()
                .filter(row -> row.cells().size() == right || (isShort(row) && right - left > 2))
                .toList();
        Optional<TextRows.Row> numbers =
                last(wide.stream().filter(row -> labels(row, left + 1).isPresent()));
        Optional<TextRows.Row> given = numbers.or(() -> last(wide.stream()));
        boolean open = numbers.isEmpty() && table.rows() > 1;
        boolean bordered = open && isBordered();
        top = bordered || (open && given.filter(MatrixLayout::namesColumns).isEmpty() && firstRowIsLabels()) ? 1 : 0;
        header = top == 1 ? Optional.of(sample.get(0)) : given;
        // pandas may put the name of its index on a line of its own, below that of its columns.
        corner = last(above.stream())
                .filter(row -> numbers.isPresent() && row.cells().size() == 1)
                .or(() -> header.filter(row -> !isShort(row)))
                .map(row -> row.cell(left))
                .orElse("");
        labelled = bordered || (right - left > 1 && firstColumnIsLabels());
    }

    private static Optional<TextRows.Row> last(Stream<TextRows.Row> rows) {
        return rows.reduce((earlier, later) -> later);
    }

    /** R's header has no cell above the labels of the rows. */
    private boolean isShort(TextRows.Row row) {
        return row.cells().size() == right - 1;
    }

    /** The labels that a header gives to the columns from one on, if they are different numbers. */
    Optional<double[]> labels(TextRows.Row row, int first) {
        int size = row.cells().size();
        return size < right - first ? Optional.empty() : numbers(row.cells().subList(size - (right - first), size));
    }

    Optional<double[]> numbers(List<String> labels) {
        double[] numbers = labels.stream()
                .mapToDouble(label -> text.number(label.replaceFirst("^[xy] *= *", "")))
                .toArray();
        return Optional.of(numbers)
                .filter(all -> all.length > 0
                        && Arrays.stream(all).allMatch(Double::isFinite)
                        && Coordinates.distinct(all).length == all.length);
    }

    boolean cornerNamesAnAxis() {
        return AXIS.matcher(corner).matches();
    }

    /** What was decided from the numbers alone, in sentences. */
    List<String> doubts() {
        return doubts.isEmpty()
                ? List.of()
                : List.of(
                        "Evenly spaced, and so in doubt: " + String.join("; ", doubts) + ".",
                        "A header V1,V2,... settles it, with an empty cell above a column of labels.");
    }

    private boolean hasWordsAsLabels() {
        return table.count(left) == 0 && sample.stream().skip(1).noneMatch(row -> TextRows.isMissing(row.cell(left)));
    }

    /** Whether the first row and the first column are both labels. */
    private boolean isBordered() {
        TextRows.Row first = sample.get(0);
        Optional<double[]> labels = labels(first, left + 1);
        String cell = first.cell(left);
        if (!isShort(first) && right - left > 1 && AXIS.matcher(cell).matches()) {
            return true;
        } else if (labels.isEmpty()) {
            return false;
        }
        Margin column = margin(true, 1, left);
        Margin row = margin(false, 0, left + 1);
        boolean even = Coordinates.areEven(labels.get()) && Coordinates.areEven(column.values());
        if (isShort(first)) {
            return hasWordsAsLabels()
                    || column.isLabels(true)
                    || (even && (column.counts(0) || column.counts(1) || !Coordinates.areWhole(labels.get())));
        } else if (hasWordsAsLabels()) {
            return cell.isEmpty() || TextTable.isIndex(cell) || row.isLabels(true);
        } else if (TextRows.isMissing(cell)) {
            return even
                    && Math.max(labels.get().length, table.rows() - 1) > 2
                    && !(row.isContinued() && column.isContinued());
        } else if (!Numerals.isNumber(cell)) {
            // Otherwise the first cell is a value with a fault.
            return labels.get().length > 1 && isOrdered(labels.get()) && isOrdered(column.values());
        }
        // MATLAB's [0, x; y, A] has a number in its corner.
        boolean apart =
                !margin(true, 0, left).isInDoubt() && !margin(false, 0, left).isInDoubt();
        boolean bordered = even
                && ((row.isLabels(true) && column.isLabels(true))
                        || (apart && (row.isLabels(false) || column.isLabels(false))));
        if (bordered || (even && apart && row.isInDoubt() && column.isInDoubt())) {
            doubts.add("the first row and column, taken as " + (bordered ? "labels" : "data"));
        }
        return bordered;
    }

    /** Whether some numbers run one way, or are evenly spaced ones in any order. */
    private static boolean isOrdered(double[] numbers) {
        double[] sorted = Coordinates.distinct(numbers);
        return numbers.length == 1
                || Places.isMonotone(numbers)
                || (sorted.length == numbers.length && Coordinates.areEven(sorted));
    }

    private boolean firstRowIsLabels() {
        Margin row = margin(false, 0, left);
        // pandas numbers the columns from 0.
        return decide(row, row.counts(0), "line " + sample.get(0).line());
    }

    /** Whether a line is surely a header and no title: its cells differ only in their numbers, as V1 and V2 do. */
    private static boolean namesColumns(TextRows.Row row) {
        return row.cells().size() > 1
                && row.cells().stream()
                                .map(cell -> cell.replaceAll("[-0-9.]", ""))
                                .distinct()
                                .count()
                        == 1;
    }

    private boolean firstColumnIsLabels() {
        boolean unnamed = header.filter(this::isShort).isPresent();
        Margin column = margin(true, top, left);
        // A title may begin with such a word as "row" too.
        boolean named = (cornerNamesAnAxis() || TextTable.isIndex(corner))
                && (corner.isEmpty()
                        || header.flatMap(row -> labels(row, left + 1)).isPresent()
                        || Places.isStrictlyMonotone(column.values()));
        if (hasWordsAsLabels() || (header.isPresent() && named && !(unnamed && corner.isEmpty()))) {
            return true;
        } else if (header.filter(row -> top == 1 || namesColumns(row)).isPresent()) {
            return unnamed;
        }
        return decide(column, unnamed, "column " + (left + 1));
    }

    private boolean decide(Margin margin, boolean expected, String subject) {
        boolean labels = margin.isLabels(expected);
        if (labels || (margin.isInDoubt() && margin.values().length > 2)) {
            doubts.add(subject + ", taken as " + (labels ? "labels" : "data"));
        }
        return labels;
    }

    /** The first columns, or else the first rows, of what lies below and to the right of a cell. */
    private Margin margin(boolean ofColumns, int row, int column) {
        int lines = Math.min(LINES_COMPARED, ofColumns ? right - column : sample.size() - row);
        return new Margin(
                IntStream.range(0, lines)
                        .mapToObj(line -> ofColumns
                                ? IntStream.range(row, table.rows()).mapToDouble(k -> table.cell(k, column + line))
                                : IntStream.range(column, right).mapToDouble(k -> table.cell(row + line, k)))
                        .map(DoubleStream::toArray)
                        .toList(),
                IntStream.range(0, lines)
                        .mapToObj(line -> ofColumns
                                ? sample.stream().skip(row).map(each -> each.cell(column + line))
                                : IntStream.range(column, right).mapToObj(sample.get(row + line)::cell))
                        .map(Stream::toList)
                        .toList());
    }
}
