package org.holistic.internal.run.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;

/**
 * The frames that the pictures and the player of a run in two dimensions show. Its texts and errors are in {@link
 * Views}, whose layout this file shares: a line of JSON, and then little-endian doubles.
 *
 * @param rivals the films of the compared closures and the classical scheme, by name. They come last in the file.
 */
public record PlaneFrames(Map<PlaneFrames.Kind, FrameBuffer> buffers, Map<String, FrameBuffer> rivals) {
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

    public Optional<FrameBuffer> buffer(Kind kind) {
        return Optional.ofNullable(buffers.get(kind)).filter(buffer -> buffer.size() > 0);
    }

    public void write(ResultFolder folder) {
        Map<String, Object> header =
                Json.object("format", FORMAT).with("buffers", describe(buffers)).with("rivals", describe(rivals));
        List<FrameBuffer> all = new ArrayList<>(buffers.values());
        all.addAll(rivals.values());
        ViewFile.write(folder.file(FILE), header, out -> {
            for (FrameBuffer buffer : all) {
                for (double[] frame : buffer.frames()) {
                    out.write(frame);
                }
            }
        });
    }

    private static Map<String, Object> describe(Map<?, FrameBuffer> buffers) {
        return ViewFile.describe(
                buffers,
                buffer -> Json.object("x", describe(buffer.grid().x()))
                        .with("y", describe(buffer.grid().y())));
    }

    private static Map<String, Object> describe(Grid grid) {
        return Json.object("from", grid.from()).with("to", grid.to()).with("cells", grid.elements());
    }

    public static PlaneFrames read(Path path) {
        return ViewFile.read(path, FORMAT, (header, in) -> {
            Map<Kind, FrameBuffer> buffers =
                    ViewFile.buffers(header.get("buffers").members(), Kind::valueOf, in, PlaneFrames::empty);
            if (!buffers.keySet().containsAll(List.of(Kind.STILLS, Kind.FILM))) {
                throw header.error("the closure's frames are missing");
            }
            return new PlaneFrames(
                    buffers,
                    ViewFile.buffers(ViewFile.members(header, "rivals"), name -> name, in, PlaneFrames::empty));
        });
    }

    private static FrameBuffer empty(JsonValue about, DoubleFile in) {
        return FrameBuffer.on(ViewFile.fields(about.get("fields")), grid(about.get("x")), grid(about.get("y")));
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
