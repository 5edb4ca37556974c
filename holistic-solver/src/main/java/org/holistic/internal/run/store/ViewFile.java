package org.holistic.internal.run.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.holistic.InputException;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The layout of the files that plots are drawn from: a line of JSON, and then the doubles that it describes. */
final class ViewFile {
    /** Writes the numbers. */
    interface Content {
        void write(DoubleFile out) throws IOException;
    }

    /** Reads them. */
    interface Reading<T> {
        T read(JsonValue header, DoubleFile in) throws IOException;
    }

    private ViewFile() {}

    static void write(Path path, Map<String, Object> header, Content content) {
        Disk.run(() -> {
            Files.writeString(path, Json.write(new Json.Compact(header)));
            try (FileChannel file = FileChannel.open(path, StandardOpenOption.APPEND)) {
                DoubleFile out = new DoubleFile(file);
                content.write(out);
                out.flush();
            }
        });
    }

    static <T> T read(Path path, int latestFormat, Reading<T> reading) {
        try (BufferedReader text = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1);
                FileChannel file = FileChannel.open(path)) {
            byte[] line = Objects.toString(text.readLine(), "").getBytes(StandardCharsets.ISO_8859_1);
            JsonValue header = JsonValue.parse(new String(line, StandardCharsets.UTF_8), path.toString())
                    .ofFormat(latestFormat);
            return reading.read(header, new DoubleFile(file.position(line.length + 1L)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(path + (Files.exists(path) ? ": damaged, or cannot be read" : ": no such file"));
        }
    }

    static List<Map<String, Object>> describe(List<Symbol.Field> fields) {
        return fields.stream()
                .map(f -> Json.object("name", f.name(), "complex", StateLayout.rows(f) == 2))
                .toList();
    }

    static List<Symbol.Field> fields(JsonValue described) {
        return described.items().stream()
                .map(f -> new Symbol.Field(
                        f.get("name").text(), f.get("complex").isTrue() ? Symbol.Kind.COMPLEX : Symbol.Kind.REAL, 0))
                .toList();
    }
}
