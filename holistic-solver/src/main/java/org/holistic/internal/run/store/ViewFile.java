package org.holistic.internal.run.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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

    /** The header's entry for each buffer, given the members that say where a buffer lies. */
    static Map<String, Object> describe(Map<?, FrameBuffer> buffers, Function<FrameBuffer, Map<String, Object>> where) {
        Map<String, Object> described = Json.object();
        buffers.forEach((name, buffer) -> {
            Map<String, Object> entry = Json.object("fields", describe(buffer.fields()));
            entry.putAll(where.apply(buffer));
            entry.put("times", buffer.times());
            described.put(name.toString(), entry);
        });
        return described;
    }

    private static List<Json.Members> describe(List<Symbol.Field> fields) {
        return fields.stream()
                .map(f -> Json.object("name", f.name()).with("complex", StateLayout.rows(f) == 2))
                .toList();
    }

    /** Reads the buffers that some entries describe. The reading makes one with no frames from its entry. */
    static <K> Map<K, FrameBuffer> buffers(
            Map<String, JsonValue> entries, Function<String, K> key, DoubleFile in, Reading<FrameBuffer> empty)
            throws IOException {
        Map<K, FrameBuffer> buffers = new LinkedHashMap<>();
        for (Map.Entry<String, JsonValue> entry : entries.entrySet()) {
            FrameBuffer buffer = empty.read(entry.getValue(), in);
            for (JsonValue time : entry.getValue().get("times").items()) {
                buffer.add(time.number(), in.read(buffer.layout().size()));
            }
            buffers.put(key.apply(entry.getKey()), buffer);
        }
        return buffers;
    }

    /** The members under a key that a file may lack. */
    static Map<String, JsonValue> members(JsonValue header, String key) {
        return header.find(key).map(JsonValue::members).orElse(Map.of());
    }

    static List<Symbol.Field> fields(JsonValue described) {
        return described.items().stream()
                .map(f -> new Symbol.Field(
                        f.get("name").text(), f.get("complex").isTrue() ? Symbol.Kind.COMPLEX : Symbol.Kind.REAL, 0))
                .toList();
    }
}
