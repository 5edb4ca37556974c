package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.InputException;

/**
 * Where the data begin in rows of text, and what their columns are called, as the first rows show it.
 *
 * @param above the rows that come before the data
 * @param header the columns' names, or none
 * @param cellsInARow those of the first row that lacks no number
 * @param data the first rows of data
 */
record TextLayout(List<TextRows.Row> above, List<String> header, int cellsInARow, List<TextRows.Row> data) {
    private static final int SAMPLE = 1000;
    private static final int SAMPLE_CELLS = 200_000;
    private static final int LEAST_SAMPLE = 10;
    private static final int MOST_SIDEWAYS_ROWS = 3;
    private static final Pattern WHOLE_PAIR = Pattern.compile("[-+−]?[0-9]+(;[0-9]+([eE][-+]?[0-9]+)?)?");

    int width() {
        return Math.max(header.size(), cellsInARow);
    }

    /** The rows up to the thousandth with data, or fewer if they are long. */
    static List<TextRows.Row> head(TextRows.Scan rows) {
        List<TextRows.Row> head = new ArrayList<>();
        int[] withData = {0};
        long[] cells = {0};
        rows.whileTrue(row -> {
            head.add(row);
            withData[0] += row.holdsData() ? 1 : 0;
            cells[0] += row.cells().size();
            return withData[0] < (cells[0] < SAMPLE_CELLS ? SAMPLE : LEAST_SAMPLE) && head.size() < 100 * SAMPLE;
        });
        return head;
    }

    /** The columns as rows, if the data are a few long rows under no header, as MATLAB writes a row vector. */
    static Optional<TextRows.Scan> sideways(List<TextRows.Row> head) {
        List<TextRows.Row> data = head.stream().filter(TextRows.Row::holdsData).toList();
        boolean sideways = !data.isEmpty()
                && data.size() <= MOST_SIDEWAYS_ROWS
                && head.stream()
                        .allMatch(row -> row.holdsData()
                                || row.isComment()
                                || row.cells().size() == 1)
                && data.stream()
                        .allMatch(row ->
                                row.cells().stream().filter(Numerals::isNumber).count() > 2L * data.size());
        if (!sideways) {
            return Optional.empty();
        }
        int length = data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        return Optional.of(visitor -> {
            boolean more = true;
            for (int k = 0; more && k < length; k++) {
                int column = k;
                more = visitor.test(new TextRows.Row(
                        data.get(0).line(),
                        data.stream().map(row -> row.cell(column)).toList()));
            }
        });
    }

    static TextLayout of(Path file, List<TextRows.Row> head, Collection<String> expected) {
        List<TextRows.Row> data = head.stream().filter(TextRows.Row::holdsData).toList();
        if (data.isEmpty()) {
            throw new InputException(file + ": no numbers found");
        }
        int[] numeric = IntStream.range(
                        0,
                        data.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
                .filter(column -> 2
                                * data.stream()
                                        .filter(row -> Numerals.isNumber(row.cell(column)))
                                        .count()
                        >= data.size())
                .toArray();
        // A title may hold a number, so all lines above the last line of words that precedes a full row are preamble.
        TextRows.Row full = data.stream()
                .filter(row -> Arrays.stream(numeric).allMatch(column -> Numerals.isNumber(row.cell(column))))
                .findFirst()
                .orElse(data.get(0));
        List<TextRows.Row> above = head.subList(0, head.indexOf(full));
        List<TextRows.Row> words = above.stream()
                .filter(row -> !row.holdsData()
                        || namesNumberedColumns(row, expected)
                        || isTitle(row, row.equals(head.get(0)), full))
                .toList();
        int preamble = words.isEmpty() ? 0 : above.lastIndexOf(words.get(words.size() - 1)) + 1;
        List<String> header = header(words, expected, numeric.length);
        List<TextRows.Row> rows =
                head.stream().skip(preamble).filter(row -> !row.isComment()).toList();
        // R leaves out the name of its column of row numbers.
        if (!header.isEmpty()
                && header.size() == full.cells().size() - 1
                && rows.size() > 2
                && IntStream.range(0, rows.size())
                        .allMatch(k -> rows.get(k).cell(0).equals(String.valueOf(k + 1)))) {
            header = Stream.concat(Stream.of(""), header.stream()).toList();
        }
        return new TextLayout(head.subList(0, preamble), header, full.cells().size(), rows);
    }

    /** Whether a line with a number in it is mostly words, and unlike a row of data with a fault. */
    private static boolean isTitle(TextRows.Row row, boolean opensFile, TextRows.Row full) {
        long numbers = row.cells().stream().filter(Numerals::isNumber).count();
        int[] words = IntStream.range(0, row.cells().size())
                .filter(k ->
                        !row.cell(k).isEmpty() && !Numerals.isNumber(row.cell(k)) && !TextRows.isMissing(row.cell(k)))
                .filter(k -> k >= full.cells().size() || Numerals.isNumber(full.cell(k)))
                .toArray();
        return numbers > 0
                && words.length > 0
                && (opensFile || !Numerals.isNumber(row.cell(0)))
                && (row.cells().size() == full.cells().size()
                        ? words.length >= Math.max(2, numbers)
                        : words.length >= numbers
                                || (words[0] == 0
                                        && row.cells().size() < full.cells().size()));
    }

    /** pandas numbers the columns that have no names, as in {@code ,0} or {@code x,0}. */
    private static boolean namesNumberedColumns(TextRows.Row row, Collection<String> expected) {
        return (row.cell(0).isEmpty() || expected.stream().anyMatch(name -> ColumnRoles.isName(row.cell(0), name)))
                && countsFromZero(row.cells().subList(1, row.cells().size()));
    }

    static boolean countsFromZero(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).equals(String.valueOf(k)));
    }

    /** The line that holds the most expected names, or else the last that is wide enough. */
    private static List<String> header(List<TextRows.Row> words, Collection<String> expected, int columns) {
        List<String> header = List.of();
        long best = 0;
        for (TextRows.Row row : words.subList(Math.max(0, words.size() - SAMPLE), words.size())) {
            List<String> cells = new ArrayList<>(row.cells());
            cells.set(0, cells.get(0).replaceFirst("^[#%/]+\\s*", ""));
            if (row.isComment() && cells.get(0).isEmpty() && cells.size() > columns) {
                cells.remove(0);
            }
            if (row.holdsData()) {
                Collections.fill(cells.subList(1, cells.size()), "");
            }
            long named = cells.stream()
                    .filter(cell -> expected.stream().anyMatch(name -> ColumnRoles.isName(cell, name)))
                    .count();
            boolean title = row.holdsData() && !namesNumberedColumns(row, expected);
            if (!title && named >= best && (named > 0 || (!row.isComment() && cells.size() >= columns))) {
                header = cells;
                best = named;
            }
        }
        return header;
    }

    /** One column with decimal commas looks like two columns of whole numbers. */
    boolean mayBeDecimalCommas() {
        return header.size() < 2
                && data.stream()
                        .allMatch(row -> WHOLE_PAIR
                                .matcher(String.join(";", row.cells()))
                                .matches())
                && data.stream().anyMatch(row -> row.cells().size() == 2);
    }

    /** A single expected name shows it, and so do 0,05 and -0,5. */
    boolean isSurelyDecimalCommas(Collection<String> expected) {
        return (header.size() == 1 && expected.stream().anyMatch(name -> ColumnRoles.isName(header.get(0), name)))
                || data.stream()
                        .anyMatch(row ->
                                row.cell(1).matches("0[0-9]+.*") || row.cell(0).matches("[-−]0"));
    }
}
