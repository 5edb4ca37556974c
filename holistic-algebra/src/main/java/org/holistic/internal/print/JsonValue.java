package org.holistic.internal.print;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.InputException;

/** A value read from JSON. Asking it for something that it is not is an error that names the place. */
public record JsonValue(String place, Object value) {
    /** Objects become maps, arrays lists, and null becomes NaN, as which {@link Json} would write it again. */
    public static JsonValue parse(String text, String origin) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            return new JsonValue(origin + ": ", read(parser, origin));
        } catch (JacksonException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw new InputException(origin + line + ": not valid JSON: "
                    + String.valueOf(e.getOriginalMessage()).replaceFirst("(?s)\\s*[(\n].*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object read(JsonParser parser, String origin) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == null) {
            throw new InputException(origin + ": the file is empty");
        } else if (token == JsonToken.START_OBJECT) {
            Map<String, Object> object = Json.object();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                object.put(key, read(parser, origin));
            }
            return object;
        } else if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser, origin));
            }
            return items;
        } else if (token == JsonToken.VALUE_NUMBER_INT) {
            return parser.getLongValue();
        } else if (token.isBoolean()) {
            return parser.getBooleanValue();
        } else if (token == JsonToken.VALUE_STRING) {
            return parser.getText();
        }
        return token == JsonToken.VALUE_NULL ? Double.NaN : parser.getDoubleValue();
    }

    public InputException error(String message) {
        return new InputException(place.replaceFirst("(: |\\.)$", "") + ": " + message);
    }

    /** The members of an object, in order. */
    public Map<String, JsonValue> members() {
        if (!(value instanceof Map<?, ?> map)) {
            throw error("expected an object");
        }
        Map<String, JsonValue> members = new LinkedHashMap<>();
        map.forEach((key, member) -> members.put(String.valueOf(key), new JsonValue(place + key + ".", member)));
        return members;
    }

    /** The member at a path of keys, if there is one. */
    public Optional<JsonValue> find(String... keys) {
        Optional<JsonValue> found = Optional.of(this);
        for (String key : keys) {
            found = found.flatMap(parent -> Optional.ofNullable(parent.members().get(key)));
        }
        return found;
    }

    /** The member at a path of keys. */
    public JsonValue get(String... keys) {
        JsonValue found = this;
        for (String key : keys) {
            JsonValue parent = found;
            found = parent.find(key).orElseThrow(() -> parent.error("'" + key + "' is missing"));
        }
        return found;
    }

    public List<JsonValue> items() {
        if (!(value instanceof List<?> list)) {
            throw error("expected a list");
        }
        return IntStream.range(0, list.size())
                .mapToObj(k -> new JsonValue(place + k + ".", list.get(k)))
                .toList();
    }

    public String text() {
        if (!(value instanceof String text)) {
            throw error("expected text");
        }
        return text;
    }

    public List<String> texts() {
        return items().stream().map(JsonValue::text).toList();
    }

    public double number() {
        if (!(value instanceof Number number)) {
            throw error("expected a number");
        }
        return number.doubleValue();
    }

    /** A whole number no larger in size than the limit. */
    public int whole(int limit) {
        if (number() != Math.rint(number()) || Math.abs(number()) > limit) {
            throw error("expected a whole number up to " + limit);
        }
        return (int) number();
    }

    public boolean isTrue() {
        return value.equals(true);
    }

    /** Refuses a stored file whose {@code format} is later than this release knows. */
    public JsonValue ofFormat(int latest) {
        if (get("format").number() > latest) {
            throw error("this file is for a later release of holistic; this one reads format " + latest);
        }
        return this;
    }
}
