package org.holistic.internal.run.views;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holistic.internal.compare.Sampling;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.TypedEquation;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.run.store.PlaneBuffer;
import org.holistic.internal.run.store.PlaneFrames;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.run.store.VtkSeries;
import org.holistic.internal.symbolic.pde.Pde;

/** Stores what the pictures show of a run in two dimensions, and writes its files for ParaView. */
public final class PlaneViews {
    /** Matches the files that only a run in two dimensions, or its report, may write. */
    public static final String FILES = "y\\.npy|views-2d\\.bin|(snapshots|composite)-[^/]+\\.png|" + VtkSeries.FILES;

    private static final String CLOSURE = "holistic";
    private static final String REFERENCE = "reference";

    /** The errors that are not a compared closure's. */
    private static final Map<String, Views.Kind> ERRORS = Map.of(
            CLOSURE,
            Views.Kind.CLOSURE_ERROR,
            "classical",
            Views.Kind.CLASSICAL_ERROR,
            REFERENCE,
            Views.Kind.REFERENCE_ERROR,
            "estimate",
            Views.Kind.ESTIMATED_ERROR);

    private static final int STILLS = 4;
    private static final int STILL_CELLS = 320;
    private static final int FILM_FRAMES = 41;
    private static final int FILM_CELLS = 128;
    private static final int VTK_FRAMES = 21;

    /**
     * A finished run. Its schemes are "holistic", and where present "classical", "reference" and compared closures.
     *
     * @param about a paragraph on the closure
     * @param schemes the frames that each scheme reached
     * @param labels what to call each scheme
     * @param errors each scheme's relative error by frame; the reference's is an estimate, and one of the closure's is under "estimate"
     */
    public record Run(
            String name,
            Pde pde,
            String about,
            Domain grid,
            Frames frames,
            Map<String, List<double[]>> schemes,
            Map<String, String> labels,
            Map<String, double[]> errors) {
        private List<double[]> framesOf(String scheme) {
            return schemes.getOrDefault(scheme, List.of());
        }
    }

    private PlaneViews() {}

    public static void record(ResultFolder folder, Run run) {
        textsAndErrors(run).write(folder);
        Map<PlaneFrames.Kind, PlaneBuffer> buffers = new EnumMap<>(PlaneFrames.Kind.class);
        buffers.put(PlaneFrames.Kind.STILLS, sampled(run, CLOSURE, STILLS, STILL_CELLS));
        buffers.put(PlaneFrames.Kind.REFERENCE_STILLS, sampled(run, REFERENCE, STILLS, STILL_CELLS));
        buffers.put(PlaneFrames.Kind.FILM, sampled(run, CLOSURE, FILM_FRAMES, FILM_CELLS));
        buffers.put(PlaneFrames.Kind.REFERENCE_FILM, sampled(run, REFERENCE, FILM_FRAMES, FILM_CELLS));
        Map<String, PlaneBuffer> rivals = new TreeMap<>();
        run.schemes().keySet().stream()
                .filter(scheme -> !scheme.equals(CLOSURE) && !scheme.equals(REFERENCE))
                .forEach(scheme -> rivals.put(scheme, sampled(run, scheme, FILM_FRAMES, FILM_CELLS)));
        new PlaneFrames(buffers, rivals).write(folder);
        writeVtk(folder, run);
    }

    private static Views textsAndErrors(Run run) {
        Map<Views.Kind, FrameBuffer> own = new EnumMap<>(Views.Kind.class);
        Map<String, Map<Views.Kind, FrameBuffer>> compared = new TreeMap<>();
        run.errors().forEach((scheme, errors) -> {
            FrameBuffer buffer = ErrorSamples.of(run.grid().x(), run.frames(), errors);
            Views.Kind kind = ERRORS.get(scheme);
            if (kind == null) {
                compared.put(scheme, Map.of(Views.Kind.CLOSURE_ERROR, buffer));
            } else {
                own.put(kind, buffer);
            }
        });
        Map<String, Object> texts = Json.object(
                "name", run.name(),
                "equations",
                        run.pde().equations().stream()
                                .map(equation -> TypedEquation.latex(run.pde(), equation))
                                .toList(),
                "dimensions", 2,
                "labels", new TreeMap<>(run.labels()),
                "about", run.about(),
                "closure", List.of());
        return new Views(new JsonValue("", texts), own, compared);
    }

    /** A scheme's share of some frames that are spread over those which the closure reached. */
    private static PlaneBuffer sampled(Run run, String scheme, int mostFrames, int mostCells) {
        PlaneBuffer buffer = PlaneBuffer.covering(run.pde().fields(), run.grid(), mostCells);
        List<double[]> frames = run.framesOf(scheme);
        Arrays.stream(Sampling.spread(run.framesOf(CLOSURE).size(), mostFrames))
                .filter(frame -> frame < frames.size())
                .forEach(frame -> buffer.add(run.frames().time(frame), frames.get(frame), run.grid()));
        return buffer;
    }

    private static void writeVtk(ResultFolder folder, Run run) {
        VtkSeries series = new VtkSeries(folder, run.grid());
        for (int frame : Sampling.spread(run.framesOf(CLOSURE).size(), VTK_FRAMES)) {
            double[] closure = run.framesOf(CLOSURE).get(frame);
            Map<String, double[]> cells = named(run, "", closure);
            if (frame < run.framesOf(REFERENCE).size()) {
                double[] reference = run.framesOf(REFERENCE).get(frame);
                double[] difference = new double[closure.length];
                Arrays.setAll(difference, at -> closure[at] - reference[at]);
                cells.putAll(named(run, "_reference", reference));
                cells.putAll(named(run, "_difference", difference));
            }
            series.add(run.frames().time(frame), cells);
        }
        series.finish();
    }

    /** The rows of a frame, under the names of their CSV columns. */
    private static Map<String, double[]> named(Run run, String ending, double[] frame) {
        Map<String, double[]> rows = new LinkedHashMap<>();
        int length = run.grid().elements();
        for (String name : FrameCsv.columns(run.pde().fields(), ending)) {
            int start = rows.size() * length;
            rows.put(name, Arrays.copyOfRange(frame, start, start + length));
        }
        return rows;
    }
}
