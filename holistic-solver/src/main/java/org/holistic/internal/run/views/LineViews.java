package org.holistic.internal.run.views;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.print.ClosureDigest;
import org.holistic.internal.print.Json;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Gathers the curves that the pictures show of a run on a line, and writes {@code field.csv}. */
final class LineViews {

    private final Problem problem;
    private final Sampling sampling;
    private final Map<Views.Kind, FrameBuffer> buffers = new EnumMap<>(Views.Kind.class);

    private LineViews(Sampling sampling, Map<Views.Kind, FrameBuffer> shared) {
        buffers.putAll(shared);
        this.problem = sampling.problem();
        this.sampling = sampling;
    }

    /** Writes {@code field.csv}, and gives the views with these curves added. */
    static Views record(Comparison comparison, Map<String, Run> runs, Views shared, ResultFolder folder) {
        Run own = requireNonNull(runs.get("holistic"));
        Closure closure = own.simulation().description().closure().orElseThrow();
        Sampling sampling = Sampling.of(comparison.problem(), own.amplitudes());
        Optional<Run> reference = Optional.ofNullable(runs.get("reference"));
        LineViews views = new LineViews(sampling, shared.buffers());
        views.addPicture(Views.Kind.CLOSURE, own.amplitudes());
        reference.ifPresent(run -> views.addPicture(Views.Kind.REFERENCE, run.amplitudes()));
        Optional.ofNullable(runs.get("classical")).ifPresent(run -> views.addClassical(run.amplitudes()));
        views.addFields(own, reference, folder);
        MediumView.of(sampling.problem(), closure).ifPresent(medium -> views.buffers.put(Views.Kind.MEDIUM, medium));
        Map<String, Map<Views.Kind, FrameBuffer>> others = new LinkedHashMap<>();
        shared.compared().forEach((name, errors) -> {
            Run run = requireNonNull(runs.get(name));
            LineViews other = new LineViews(sampling, errors);
            other.addPicture(Views.Kind.CLOSURE, run.amplitudes());
            other.addProfiles(run);
            others.put(name, other.buffers);
        });
        return shared.with(views.texts(closure), views.buffers, others);
    }

    private void addProfiles(Run run) {
        Grid grid = Sampling.profiles(problem.grid());
        Points centres = Points.onLine(grid.centres());
        buffers.put(
                Views.Kind.PROFILES,
                buffer(run, quantities(run), grid, sampling.profileFrames(), frame -> run.rebuilt(centres, frame)));
    }

    /** The fields, and in a medium then their fluxes. */
    private List<Symbol.Field> quantities(Run run) {
        return Stream.concat(problem.pde().fields().stream(), run.simulation().code().fluxes().stream())
                .toList();
    }

    /** Those of some frames that a run reached. */
    private static FrameBuffer buffer(
            Run run, List<Symbol.Field> quantities, Grid grid, int[] frames, IntFunction<double[]> values) {
        FrameBuffer buffer = FrameBuffer.on(quantities, grid);
        Arrays.stream(frames)
                .filter(frame -> frame <= run.lastFrame())
                .forEach(frame -> buffer.add(run.frames().time(frame), values.apply(frame)));
        return buffer;
    }

    /** A reference's fields at the centres of a grid, which a Fourier series gives faster than at any other points. */
    private FrameBuffer resolved(Run reference, Grid grid, int... frames) {
        Domain where = new Domain(grid);
        CompiledScheme code = reference.simulation().code();
        return buffer(reference, problem.pde().fields(), grid, frames, frame -> {
            double[] state = reference.states().get(frame);
            return code.amplitudes(where, Amplitude.MIDPOINT, reference.frames().time(frame), state);
        });
    }

    private FrameBuffer rebuilt(Run run, Grid grid, int frame) {
        return buffer(
                run, quantities(run), grid, new int[] {frame}, own -> run.rebuilt(Points.onLine(grid.centres()), own));
    }

    /** Adds amplitudes through time at evenly spaced places. */
    private void addPicture(Views.Kind kind, List<double[]> amplitudes) {
        add(kind, amplitudes, sampling.pictureFrames(), Sampling.cells(problem.grid(), Sampling.PICTURE_COLUMNS));
    }

    private void addClassical(List<double[]> amplitudes) {
        addPicture(Views.Kind.CLASSICAL, amplitudes);
        Grid grid = problem.grid();
        add(
                Views.Kind.CLASSICAL_PROFILES,
                amplitudes,
                sampling.profileFrames(),
                grid.withElements(Math.min(grid.elements(), 2000)));
    }

    private void add(Views.Kind kind, List<double[]> amplitudes, int[] frames, Grid places) {
        FrameBuffer buffer = FrameBuffer.on(problem.pde().fields(), places);
        buffer.addSampled(frames, problem.frames(), amplitudes, problem.domain());
        buffers.put(kind, buffer);
    }

    /** Adds the fields inside the elements, rebuilt and resolved. */
    private void addFields(Run own, Optional<Run> reference, ResultFolder folder) {
        addProfiles(own);
        reference.ifPresent(run -> {
            buffers.put(
                    Views.Kind.FINE,
                    resolved(run, problem.grid().evenly(Sampling.PICTURE_COLUMNS), sampling.pictureFrames()));
            buffers.put(
                    Views.Kind.REFERENCE_PROFILES,
                    resolved(run, Sampling.profiles(problem.grid()), sampling.profileFrames()));
        });
        int last = own.lastFrame();
        boolean withFluxes = !own.simulation().code().fluxes().isEmpty();
        Function<Grid, Optional<FrameBuffer>> truth = grid -> reference
                .filter(run -> run.lastFrame() >= last)
                .map(run -> withFluxes ? rebuilt(run, grid, last) : resolved(run, grid, last));
        if (withFluxes) {
            Grid detail = sampling.detail();
            buffers.put(Views.Kind.DETAIL, rebuilt(own, detail, last));
            truth.apply(detail).ifPresent(buffer -> buffers.put(Views.Kind.REFERENCE_DETAIL, buffer));
        }
        Grid fine = sampling.field();
        writeField(
                Stream.concat(Stream.of(rebuilt(own, fine, last)), truth.apply(fine).stream())
                        .toList(),
                fine,
                folder);
    }

    /** The fields come first, rebuilt and then resolved, and any fluxes after them in the same way. */
    private void writeField(List<FrameBuffer> sides, Grid grid, ResultFolder folder) {
        int count = problem.pde().fields().size();
        int length = StateLayout.rows(problem.pde().fields()) * grid.elements();
        List<String> columns = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (int group = 0; group < 2; group++) {
            for (int side = 0; side < sides.size() && sides.get(side).fields().size() > group * count; side++) {
                columns.addAll(FrameCsv.columns(
                        sides.get(side).fields().subList(group * count, (group + 1) * count),
                        side == 0 ? "" : "_reference"));
                values.add(Arrays.copyOfRange(sides.get(side).frames().get(0), group * length, (group + 1) * length));
            }
        }
        try (FrameCsv csv = new FrameCsv(folder.file("field.csv"), columns, new Domain(grid))) {
            csv.add(sides.get(0).times().get(0), Vectors.joined(values));
        }
    }

    private Map<String, Object> texts(Closure closure) {
        int elements = problem.grid().elements();
        return Json.object("elements", elements)
                .with("waves", problem.pde().equations().stream().anyMatch(equation -> equation.timeOrder() == 2))
                .with("closure", ClosureDigest.of(closure).formulas())
                .with("pieces", closure instanceof SeriesClosure && elements <= Sampling.MOST_DISTINCT ? elements : 1);
    }
}
