package org.holistic.internal.benchmarks;

import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.print.Table;

/** Tables as the docs hold them. */
final class Markdown {
    private Markdown() {}

    static String of(Table table) {
        return Stream.concat(
                        Stream.of(
                                table.header(),
                                Collections.nCopies(table.header().size(), "---")),
                        table.rows().stream())
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .collect(Collectors.joining());
    }
}
