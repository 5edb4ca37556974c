package org.holistic.internal.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes maps, lists, strings, numbers and booleans as JSON. A number that is not finite becomes null. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** A value that is written on one line. */
    public record Compact(Object value) {}

    private Json() {}

    /** The members of an object, in the order in which they were added. */
    public static final class Members extends LinkedHashMap<String, Object> {
        private static final long serialVersionUID = 1;

        /** Adds a member, and returns this object. */
        public Members with(String key, Object value) {
            put(key, value);
            return this;
        }
    }

    public static Members object() {
        return new Members();
    }

    public static Members object(String key, Object value) {
        return object().with(key, value);
    }

    /** An object with one member for each item, in order. */
    public static <T> Map<String, Object> keyed(List<T> items, Function<T, String> key, Function<T, Object> value) {
        Map<String, Object> object = new LinkedHashMap<>();
        items.forEach(item -> object.put(key.apply(item), value.apply(item)));
        return object;
    }

    public static String write(Object value) {
        return write(value, true) + "\n";
    }

    private static String write(Object value, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            Separators spaced = separators
                    .withObjectEntrySpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER);
            json.setPrettyPrinter(new DefaultPrettyPrinter(indented ? separators : spaced)
                    .withObjectIndenter(indented ? lines : null)
                    .withArrayIndenter(indented ? lines : null));
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Compact compact) {
            json.writeRawValue(write(compact.value, false));
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }
}
