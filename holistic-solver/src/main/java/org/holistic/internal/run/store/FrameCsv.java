package org.holistic.internal.run.store;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A CSV file with a row for each frame and point. Every number reads back exactly. */
public final class FrameCsv implements FrameWriter {
    /** The places of a grid up to this size are turned into text only once. */
    private static final int MOST_REMEMBERED = 100_000;

    private final Writer out;
    private final Grid grid;
    private final List<String> places;

    /** What follows x in each line of points along x: its y, or in one dimension nothing. */
    private final List<String> lines;

    public FrameCsv(Path file, List<String> columns, Domain domain) {
        out = Disk.get(() -> Files.newBufferedWriter(file));
        grid = domain.x();
        lines = domain.isLine()
                ? List.of("")
                : Arrays.stream(domain.y().centres())
                        .mapToObj(y -> "," + Numbers.exact(y))
                        .toList();
        places = IntStream.range(0, Math.min(MOST_REMEMBERED, grid.elements()))
                .mapToObj(this::place)
                .toList();
        Disk.run(() -> out.write("t," + String.join(",", domain.names()) + "," + String.join(",", columns) + "\n"));
    }

    private String place(int point) {
        return Numbers.exact(grid.centre(point));
    }

    /** A column for each real field and two for each complex one, with an ending after the field's name. */
    public static List<String> columns(List<Symbol.Field> fields, String ending) {
        return fields.stream()
                .flatMap(field -> StateLayout.rows(field) == 1
                        ? Stream.of(field.name() + ending)
                        : Stream.of(field.name() + ending + "_re", field.name() + ending + "_im"))
                .toList();
    }

    @Override
    public void add(double time, double[] rows) {
        String start = Numbers.exact(time) + ",";
        Disk.run(() -> {
            StringBuilder text = new StringBuilder();
            int points = grid.elements() * lines.size();
            for (int point = 0; point < points; point++) {
                int column = point % grid.elements();
                text.append(start)
                        .append(column < places.size() ? places.get(column) : place(column))
                        .append(lines.get(point / grid.elements()));
                for (int at = point; at < rows.length; at += points) {
                    text.append(',').append(Numbers.exact(rows[at]));
                }
                if (text.append('\n').length() > 30_000) {
                    out.append(text);
                    text.setLength(0);
                }
            }
            out.append(text).flush();
        });
    }

    @Override
    public void close() {
        Disk.run(out::close);
    }
}
