package org.holistic.internal.print;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of cells under a header. */
public record Table(List<String> header, List<List<String>> rows) {

    /** Aligned columns: the first to the left, the others to the right. */
    public String text() {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = new int[all.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : all) {
            for (int k = 0; k < row.size(); k++) {
                widths[k] = Math.max(widths[k], row.get(k).length());
            }
        }
        StringJoiner lines = new StringJoiner("\n");
        for (List<String> row : all) {
            StringJoiner line = new StringJoiner("  ");
            for (int k = 0; k < row.size(); k++) {
                String padding = " ".repeat(widths[k] - row.get(k).length());
                line.add(k == 0 ? row.get(k) + padding : padding + row.get(k));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines.toString();
    }

    /** A spreadsheet would take such a cell for a formula, or as with 1/2 for a date, unless it is a number. */
    private static final Pattern MISREAD = Pattern.compile("(?s)\\s*([-+=@].*|[0-9]+([-/:][0-9]+)+)");

    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\r\n]");

    private static String csvCell(String cell) {
        String text = MISREAD.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Comma-separated values, with quotes where a cell needs them, and an apostrophe to keep text as text. */
    public String csv() {
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Table::csvCell).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }
}
