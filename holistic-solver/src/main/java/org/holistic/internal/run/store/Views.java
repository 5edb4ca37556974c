package org.holistic.internal.run.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;

/**
 * All that a run's pictures and its page show, but for what {@code summary.json} holds. The file is a line of JSON that
 * describes the buffers, and then their numbers as little-endian doubles. The compared closures and then the classical
 * scheme's film come last, under keys of their own, so a reader that knows nothing of them still reads the rest.
 *
 * @param texts the run's name, and its equations and closure in LaTeX
 * @param compared the buffers of each compared closure, by name
 */
public record Views(
        JsonValue texts, Map<Views.Kind, FrameBuffer> buffers, Map<String, Map<Views.Kind, FrameBuffer>> compared) {
    public static final String FILE = "views.bin";

    private static final int FORMAT = 1;
    private static final String LAST = "further";
    private static final int LONGEST = 1 << 24;

    /** What a buffer shows. */
    public enum Kind {
        /** The closure's amplitudes through time, at evenly spaced places. */
        CLOSURE,
        /** The reference's amplitudes, likewise. */
        REFERENCE,
        /** The classical scheme's amplitudes, likewise. */
        CLASSICAL,
        /** The classical scheme's amplitudes in the frames of the profiles. */
        CLASSICAL_PROFILES,
        /** The reference itself through time. */
        FINE,
        /** The field inside the elements at a few times, the last frame among them. */
        PROFILES,
        REFERENCE_PROFILES,
        /** A medium's fields and fluxes over a few periods or layers, in the last frame. */
        DETAIL,
        REFERENCE_DETAIL,
        /** Errors through time, at a single place. */
        CLOSURE_ERROR,
        CLASSICAL_ERROR,
        REFERENCE_ERROR,
        ESTIMATED_ERROR,
        /** The coefficients: a frame of their least values near each place, and one of their greatest. */
        MEDIUM,
        /** The fields through time at the probes. */
        PROBES,
        REFERENCE_PROBES
    }

    /** The same views with more texts, and other buffers. */
    public Views with(
            Map<String, Object> more, Map<Kind, FrameBuffer> own, Map<String, Map<Kind, FrameBuffer>> others) {
        Map<String, Object> all = Json.object();
        texts.members().forEach((key, member) -> all.put(key, member.value()));
        all.putAll(more);
        return new Views(new JsonValue("", all), own, others);
    }

    public Optional<FrameBuffer> buffer(Kind kind) {
        return Optional.ofNullable(buffers.get(kind)).filter(buffer -> buffer.size() > 0);
    }

    /** One kind of buffer of each compared closure that has it, by name. */
    public Map<String, FrameBuffer> compared(Kind kind) {
        Map<String, FrameBuffer> found = new LinkedHashMap<>();
        compared.forEach((name, own) -> Optional.ofNullable(own.get(kind))
                .filter(buffer -> buffer.size() > 0)
                .ifPresent(buffer -> found.put(name, buffer)));
        return found;
    }

    private static Map<String, Object> described(Map<Kind, FrameBuffer> buffers) {
        return ViewFile.describe(
                buffers, buffer -> Json.object("from", buffer.from()).with("to", buffer.to()));
    }

    public void write(ResultFolder folder) {
        Map<String, Object> others = Json.object();
        Map<Kind, FrameBuffer> first = new LinkedHashMap<>(buffers);
        first.remove(Kind.CLASSICAL);
        Map<Kind, FrameBuffer> last = new LinkedHashMap<>(buffers);
        last.keySet().removeAll(first.keySet());
        List<FrameBuffer> all = new ArrayList<>(first.values());
        compared.forEach((name, own) -> {
            others.put(name, described(own));
            all.addAll(own.values());
        });
        all.addAll(last.values());
        Map<String, Object> header = Json.object("format", FORMAT)
                .with("texts", texts.value())
                .with("reels", described(first))
                .with("compared", others);
        header.put(LAST, described(last));
        ViewFile.write(folder.file(FILE), header, out -> {
            for (FrameBuffer buffer : all) {
                out.writeArray(buffer.places());
                for (double[] frame : buffer.frames()) {
                    out.write(frame);
                }
            }
        });
    }

    public static Views read(Path path) {
        return ViewFile.read(path, FORMAT, (header, in) -> {
            Map<Kind, FrameBuffer> buffers = read(header.get("reels").members(), in);
            Map<String, Map<Kind, FrameBuffer>> compared = new LinkedHashMap<>();
            for (Map.Entry<String, JsonValue> other :
                    ViewFile.members(header, "compared").entrySet()) {
                compared.put(other.getKey(), read(other.getValue().members(), in));
            }
            buffers.putAll(read(ViewFile.members(header, LAST), in));
            return new Views(header.get("texts"), buffers, compared);
        });
    }

    private static Map<Kind, FrameBuffer> read(Map<String, JsonValue> entries, DoubleFile in) throws IOException {
        return ViewFile.buffers(entries, Kind::valueOf, in, Views::empty);
    }

    private static FrameBuffer empty(JsonValue about, DoubleFile in) throws IOException {
        double from = about.get("from").number();
        double to = about.get("to").number();
        return FrameBuffer.atPlaces(ViewFile.fields(about.get("fields")), from, to, in.readArray(LONGEST));
    }
}
