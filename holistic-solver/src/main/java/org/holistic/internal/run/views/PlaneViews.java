package org.holistic.internal.run.views;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.run.store.PlaneFrames;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.VtkSeries;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Frames;

/**
 * Stores the maps that the pictures show of a run on a rectangle, and writes its files for ParaView.
 *
 * @param schemes the frames that each scheme reached: "holistic", and where present "classical", "reference" and compared closures
 */
public record PlaneViews(List<Symbol.Field> fields, Domain grid, Frames times, Map<String, List<double[]>> schemes) {
    /** Matches the files that only a run in two dimensions, or its report, may write. */
    public static final String FILES = "y\\.npy|views-2d\\.bin|(snapshots|composite)-[^/]+\\.png|" + VtkSeries.FILES;

    private static final String CLOSURE = "holistic";
    private static final String REFERENCE = "reference";

    private static final int STILLS = 4;
    private static final int STILL_CELLS = 320;
    private static final int FILM_FRAMES = 41;
    private static final int FILM_CELLS = 128;
    private static final int VTK_FRAMES = 21;

    private List<double[]> framesOf(String scheme) {
        return schemes.getOrDefault(scheme, List.of());
    }

    public void record(ResultFolder folder) {
        Map<PlaneFrames.Kind, FrameBuffer> buffers = new EnumMap<>(PlaneFrames.Kind.class);
        buffers.put(PlaneFrames.Kind.STILLS, sampled(CLOSURE, STILLS, STILL_CELLS));
        buffers.put(PlaneFrames.Kind.REFERENCE_STILLS, sampled(REFERENCE, STILLS, STILL_CELLS));
        buffers.put(PlaneFrames.Kind.FILM, sampled(CLOSURE, FILM_FRAMES, FILM_CELLS));
        buffers.put(PlaneFrames.Kind.REFERENCE_FILM, sampled(REFERENCE, FILM_FRAMES, FILM_CELLS));
        Map<String, FrameBuffer> rivals = new TreeMap<>();
        schemes.keySet().stream()
                .filter(scheme -> !scheme.equals(CLOSURE) && !scheme.equals(REFERENCE))
                .forEach(scheme -> rivals.put(scheme, sampled(scheme, FILM_FRAMES, FILM_CELLS)));
        new PlaneFrames(buffers, rivals).write(folder);
        writeVtk(folder);
    }

    /** A scheme's share of some frames that are spread over those which the closure reached. */
    private FrameBuffer sampled(String scheme, int mostFrames, int mostCells) {
        FrameBuffer buffer =
                FrameBuffer.on(fields, Sampling.cells(grid.x(), mostCells), Sampling.cells(grid.y(), mostCells));
        buffer.addSampled(Sampling.spread(framesOf(CLOSURE).size(), mostFrames), times, framesOf(scheme), grid);
        return buffer;
    }

    private void writeVtk(ResultFolder folder) {
        VtkSeries series = new VtkSeries(folder, grid);
        for (int frame : Sampling.spread(framesOf(CLOSURE).size(), VTK_FRAMES)) {
            double[] closure = framesOf(CLOSURE).get(frame);
            Map<String, double[]> cells = named("", closure);
            if (frame < framesOf(REFERENCE).size()) {
                double[] reference = framesOf(REFERENCE).get(frame);
                double[] difference = new double[closure.length];
                Arrays.setAll(difference, at -> closure[at] - reference[at]);
                cells.putAll(named("_reference", reference));
                cells.putAll(named("_difference", difference));
            }
            series.add(times.time(frame), cells);
        }
        series.finish();
    }

    /** The rows of a frame, under the names of their CSV columns. */
    private Map<String, double[]> named(String ending, double[] frame) {
        Map<String, double[]> rows = new LinkedHashMap<>();
        int length = grid.elements();
        for (String name : FrameCsv.columns(fields, ending)) {
            int start = rows.size() * length;
            rows.put(name, Arrays.copyOfRange(frame, start, start + length));
        }
        return rows;
    }
}
