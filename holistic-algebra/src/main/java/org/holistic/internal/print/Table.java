package org.holistic.internal.print;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of cells under a header. */
public record Table(List<String> header, List<List<String>> rows) {

    /** Aligned columns: the first to the left, the others to the right. */
    public String text() {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        StringJoiner lines = new StringJoiner("\n");
        for (List<String> row : all) {
            StringJoiner line = new StringJoiner("  ");
            for (int k = 0; k < row.size(); k++) {
                int column = k;
                int width = all.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElse(0);
                String padding = " ".repeat(width - row.get(k).length());
                line.add(k == 0 ? row.get(k) + padding : padding + row.get(k));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines.toString();
    }

    /** Comma-separated values, with quotes where a cell needs them. */
    public String csv() {
        UnaryOperator<String> quoted =
                cell -> cell.matches("(?s).*[,\"\n].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(quoted).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    public String markdown() {
        return Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .collect(Collectors.joining());
    }
}
