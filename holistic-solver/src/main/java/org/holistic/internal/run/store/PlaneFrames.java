package org.holistic.internal.run.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The frames that the pictures and the player of a run in two dimensions show. Its texts and errors are in {@link
 * Views}, whose layout this file shares: a line of JSON, and then little-endian doubles.
 *
 * @param rivals the films of the compared closures and the classical scheme, by name. They come last in the file.
 */
public record PlaneFrames(Map<PlaneFrames.Kind, PlaneBuffer> buffers, Map<String, PlaneBuffer> rivals) {
    public static final String FILE = "views-2d.bin";

    private static final int FORMAT = 1;
    private static final int MOST_CELLS_ALONG = 2048;

    /** What a buffer shows. The reference's has the closure's cells and times, but may end sooner. */
    public enum Kind {
        /** The closure's amplitudes at a few times, in detail. */
        STILLS,
        REFERENCE_STILLS,
        /** The same at more times, on fewer cells. */
        FILM,
        REFERENCE_FILM
    }

    public Optional<PlaneBuffer> buffer(Kind kind) {
        return Optional.ofNullable(buffers.get(kind)).filter(buffer -> buffer.size() > 0);
    }

    public void write(ResultFolder folder) {
        Map<String, Object> header =
                Json.object("format", FORMAT, "buffers", describe(buffers), "rivals", describe(rivals));
        List<PlaneBuffer> all = new ArrayList<>(buffers.values());
        all.addAll(rivals.values());
        ViewFile.write(folder.file(FILE), header, out -> {
            for (PlaneBuffer buffer : all) {
                for (double[] frame : buffer.frames()) {
                    out.write(frame);
                }
            }
        });
    }

    private static Map<String, Object> describe(Map<?, PlaneBuffer> buffers) {
        Map<String, Object> described = Json.object();
        buffers.forEach((name, buffer) -> described.put(
                name.toString(),
                Json.object(
                        "fields", ViewFile.describe(buffer.fields()),
                        "x", describe(buffer.grid().x()),
                        "y", describe(buffer.grid().y()),
                        "times", buffer.times())));
        return described;
    }

    private static Map<String, Object> describe(Grid grid) {
        return Json.object("from", grid.from(), "to", grid.to(), "cells", grid.elements());
    }

    public static PlaneFrames read(Path path) {
        return ViewFile.read(path, FORMAT, (header, in) -> {
            Map<Kind, PlaneBuffer> buffers = new EnumMap<>(Kind.class);
            for (Map.Entry<String, JsonValue> entry :
                    header.get("buffers").members().entrySet()) {
                buffers.put(Kind.valueOf(entry.getKey()), read(entry.getValue(), in));
            }
            if (!buffers.keySet().containsAll(List.of(Kind.STILLS, Kind.FILM))) {
                throw header.error("the closure's frames are missing");
            }
            Map<String, PlaneBuffer> rivals = new LinkedHashMap<>();
            for (Map.Entry<String, JsonValue> entry : header.find("rivals")
                    .map(JsonValue::members)
                    .orElse(Map.of())
                    .entrySet()) {
                rivals.put(entry.getKey(), read(entry.getValue(), in));
            }
            return new PlaneFrames(buffers, rivals);
        });
    }

    private static PlaneBuffer read(JsonValue about, DoubleFile in) throws IOException {
        List<Symbol.Field> fields = ViewFile.fields(about.get("fields"));
        Domain grid = new Domain(grid(about.get("x")), grid(about.get("y")));
        List<Double> times =
                about.get("times").items().stream().map(JsonValue::number).toList();
        List<double[]> frames = new ArrayList<>();
        while (frames.size() < times.size()) {
            frames.add(in.read(StateLayout.rows(fields) * grid.elements()));
        }
        return new PlaneBuffer(fields, grid, times, frames);
    }

    private static Grid grid(JsonValue about) {
        Grid grid = new Grid(
                about.get("from").number(),
                about.get("to").number(),
                about.get("cells").whole(MOST_CELLS_ALONG));
        if (grid.elements() < 1 || !(grid.length() > 0)) {
            throw about.error("expected an interval with cells");
        }
        return grid;
    }
}
