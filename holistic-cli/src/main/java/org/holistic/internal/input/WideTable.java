package org.holistic.internal.input;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Reads a matrix from text that has a line for each of its rows, in the order that any labels give. */
final class WideTable {
    /**
     * The rows or the columns of the file.
     *
     * @param axis x or y
     * @param place where their labels are, such as "line 1"
     */
    private record Side(String axis, String place, Optional<double[]> labels, Coordinates places) {
        int index(int position) {
            return labels.isPresent() ? places.index(labels.get()[position]) : position;
        }

        String role() {
            return place + " as "
                    + labels.map(given -> (places.given() ? axis : "numbers") + " from " + Numbers.rounded(given[0], 6)
                                    + " to " + Numbers.rounded(given[given.length - 1], 6))
                            .orElse("names");
        }
    }

    private final DataTable table;
    private final MatrixLayout layout;
    private final int firstColumn;
    private final Side across;
    private final Side down;

    WideTable(TextTable text, DataTable table) {
        this.table = table;
        layout = new MatrixLayout(text, table);
        firstColumn = layout.left + (layout.labelled ? 1 : 0);
        checkLabels();
        Optional<double[]> columnLabels = layout.header.flatMap(row -> layout.labels(row, firstColumn));
        // Whole numbers with gaps are what is left of an index after some rows are dropped.
        Optional<double[]> rowLabels = !layout.labelled
                ? Optional.empty()
                : layout.numbers(text.cells(layout.left).subList(layout.top, table.rows()))
                        .filter(labels -> layout.cornerNamesAnAxis()
                                || !Coordinates.areWhole(labels)
                                || Coordinates.areEven(Coordinates.distinct(labels)));
        // R calls a column of row numbers X when it reads it back.
        boolean rowsAreX = layout.cornerNamesAnAxis()
                && layout.corner.matches("[xX].*")
                && !(layout.corner.equals("X") && columnLabels.isEmpty() && table.countsRows(layout.left));
        String line = "line " + layout.header.map(TextRows.Row::line).orElse(0);
        across = side(rowsAreX ? "y" : "x", line, columnLabels, layout.right - firstColumn);
        down = side(rowsAreX ? "x" : "y", "column " + (layout.left + 1), rowLabels, table.rows() - layout.top);
    }

    /** Among labels that are numbers, a word is a fault, or heads a line of totals. */
    private void checkLabels() {
        if (layout.top == 1
                && layout.header
                        .filter(row -> row.cells().size() == layout.right)
                        .isPresent()) {
            IntStream.range(firstColumn, layout.right).forEach(column -> table.reals(column, new int[] {0}));
        }
        if (layout.labelled && 2 * table.count(layout.left) > table.rows()) {
            table.reals(layout.left, IntStream.range(layout.top, table.rows()).toArray());
        }
    }

    private Side side(String axis, String place, Optional<double[]> labels, int count) {
        String subject = table.file() + ": " + place + " is taken as " + axis + ", but";
        return new Side(
                axis,
                place,
                labels,
                labels.map(given -> Coordinates.of(given, arePlaces(given), subject))
                        .orElseGet(() -> Coordinates.numbering(count)));
    }

    /** Labels that count from 0 or 1 are places only if the corner names an axis. */
    private boolean arePlaces(double[] labels) {
        double[] sorted = Coordinates.distinct(labels);
        return (layout.cornerNamesAnAxis() && !layout.corner.equals("X"))
                || !(sorted[0] == 0 || sorted[0] == 1)
                || IntStream.range(0, sorted.length).anyMatch(k -> sorted[k] != sorted[0] + k);
    }

    CellMatrix matrix(String name) {
        int[] rows = IntStream.range(layout.top, table.rows()).toArray();
        int columns = across.places.count();
        CellMatrix.checkSize(table.file(), (long) rows.length * columns);
        boolean rowsAreX = down.axis.equals("x");
        double[] values = new double[rows.length * columns];
        for (int i = 0; i < columns; i++) {
            double[] cells = table.reals(firstColumn + i, rows);
            for (int j = 0; j < rows.length; j++) {
                int pixel = rowsAreX
                        ? across.index(i) * rows.length + down.index(j)
                        : down.index(j) * columns + across.index(i);
                values[pixel] = cells[j];
            }
        }
        Coordinates x = (rowsAreX ? down : across).places;
        Coordinates y = (rowsAreX ? across : down).places;
        StringJoiner note = new StringJoiner(" ");
        note.add(table.file() + ": " + CellMatrix.size(x, y)
                + (down.index(0) == 0 ? ", whose first row is the smallest " + down.axis : "")
                + (layout.header.isPresent() ? "; " + across.role() : "")
                + (layout.labelled ? "; " + down.role() : "") + ".");
        layout.doubts().forEach(note::add);
        if (columns == LongTable.COLUMNS && rows.length >= LongTable.MANY_ROWS) {
            note.add("If its columns are places and values, give them the header x,y," + name + ".");
        }
        return new CellMatrix(table.file(), values, x, y, note.toString());
    }
}
