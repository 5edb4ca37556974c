package org.holistic.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.stencil.Stencil;
import org.holistic.internal.syntax.Numbers;

/** A CSV file with a row for each frame and point. Every number reads back exactly. */
public final class FrameCsv implements AutoCloseable {
    private final Writer out;
    private final Grid grid;

    FrameCsv(Path file, List<String> columns, Grid grid) throws IOException {
        this.out = Files.newBufferedWriter(file);
        this.grid = grid;
        out.write("t,x," + String.join(",", columns) + "\n");
    }

    /** A column for each real field and two for each complex one, with an ending after the field's name. */
    public static List<String> columns(List<Symbol.Field> fields, String ending) {
        return fields.stream()
                .flatMap(field -> Stencil.rows(field) == 1
                        ? Stream.of(field.name() + ending)
                        : Stream.of(field.name() + ending + "_re", field.name() + ending + "_im"))
                .toList();
    }

    /** Writes a frame through to the file, so that an interrupted run keeps it. */
    public void add(double time, double[] rows) {
        String start = Numbers.exact(time) + ",";
        try {
            for (int point = 0; point < grid.elements(); point++) {
                out.write(start);
                out.write(Numbers.exact(grid.centre(point)));
                for (int at = point; at < rows.length; at += grid.elements()) {
                    out.write(',');
                    out.write(Numbers.exact(rows[at]));
                }
                out.write('\n');
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
