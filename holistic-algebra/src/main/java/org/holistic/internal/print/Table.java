package org.holistic.internal.print;

import java.util.List;
import java.util.StringJoiner;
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
}
