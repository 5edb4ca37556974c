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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.compare.CoarseRun;
import org.holistic.internal.compare.Comparison;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.compare.FineRun;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Sampling;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.print.ClosureDigest;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.TypedEquation;
import org.holistic.internal.reference.FineField;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Gathers what the pictures show of a run's solutions, and writes {@code field.csv}. */
public final class ViewRecorder {

    private final Problem problem;
    private final Sampling sampling;
    private final Map<Views.Kind, FrameBuffer> buffers = new EnumMap<>(Views.Kind.class);

    private ViewRecorder(Sampling sampling) {
        this.problem = sampling.problem();
        this.sampling = sampling;
    }

    /** Writes {@code field.csv}, any {@code probes.csv}, and the views. */
    public static void record(
            Comparison comparison,
            Sampling sampling,
            CoarseRun own,
            Map<String, CoarseRun> compared,
            Optional<CoarseRun> rival,
            Optional<FineRun> reference,
            Optional<ProbeSamples> probes,
            ResultFolder folder) {
        ViewRecorder recorder = new ViewRecorder(sampling);
        recorder.addPicture(Views.Kind.CLOSURE, own.amplitudes());
        reference.ifPresent(run -> recorder.addPicture(Views.Kind.REFERENCE, run.amplitudes()));
        rival.ifPresent(run -> recorder.addClassical(run.amplitudes()));
        recorder.addErrors(Views.Kind.CLOSURE_ERROR, comparison.holistic().errors());
        recorder.addErrors(Views.Kind.CLASSICAL_ERROR, comparison.classical().flatMap(Outcome::errors));
        recorder.addErrors(Views.Kind.REFERENCE_ERROR, comparison.reference().flatMap(Outcome::errors));
        recorder.addErrors(Views.Kind.ESTIMATED_ERROR, comparison.estimate().flatMap(Estimate::errors));
        recorder.addFields(own, reference, folder);
        MediumView.of(sampling.problem(), comparison.closure())
                .ifPresent(medium -> recorder.buffers.put(Views.Kind.MEDIUM, medium));
        probes.ifPresent(samples -> {
            samples.write(folder);
            recorder.buffers.putAll(samples.buffers());
        });
        Map<String, Map<Views.Kind, FrameBuffer>> others = new LinkedHashMap<>();
        compared.forEach((name, run) -> {
            ViewRecorder other = new ViewRecorder(sampling);
            other.addPicture(Views.Kind.CLOSURE, run.amplitudes());
            other.addProfiles(run);
            other.addErrors(
                    Views.Kind.CLOSURE_ERROR,
                    requireNonNull(comparison.scores().byName().get(name)).errors());
            others.put(name, other.buffers);
        });
        new Views(recorder.texts(comparison.closure()), recorder.buffers, others).write(folder);
    }

    private void addProfiles(CoarseRun run) {
        Grid grid = sampling.profiles();
        FrameBuffer profiles = FrameBuffer.on(run.contender().code().rebuiltQuantities(), grid);
        Arrays.stream(sampling.profileFrames())
                .filter(frame -> frame <= run.lastFrame())
                .forEach(frame -> profiles.add(problem.frames().time(frame), run.rebuilt(grid, frame)));
        buffers.put(Views.Kind.PROFILES, profiles);
    }

    /** Adds amplitudes through time at evenly spaced places, each of which takes the value of its element. */
    private void addPicture(Views.Kind kind, List<double[]> amplitudes) {
        Grid grid = problem.grid();
        add(
                kind,
                amplitudes,
                sampling.pictureFrames(),
                grid.evenly(
                        grid.unequal()
                                ? Sampling.PICTURE_COLUMNS
                                : Math.min(grid.elements(), Sampling.PICTURE_COLUMNS)));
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
        int[] elements =
                Arrays.stream(buffer.places()).mapToInt(problem.grid()::locate).toArray();
        Arrays.stream(frames)
                .filter(frame -> frame < amplitudes.size())
                .forEach(frame -> buffer.add(
                        problem.frames().time(frame),
                        FrameBuffer.select(amplitudes.get(frame), problem.grid().elements(), elements)));
        buffers.put(kind, buffer);
    }

    private void addErrors(Views.Kind kind, Optional<Errors> errors) {
        double[] values = errors.map(known ->
                        IntStream.range(0, known.count()).mapToDouble(known::at).toArray())
                .orElse(new double[0]);
        buffers.put(kind, ErrorSamples.of(problem.grid(), problem.frames(), values));
    }

    /** Adds the fields inside the elements, rebuilt and resolved. */
    private void addFields(CoarseRun own, Optional<FineRun> reference, ResultFolder folder) {
        List<Symbol.Field> quantities = own.contender().code().rebuiltQuantities();
        boolean withFluxes = quantities.size() > problem.pde().fields().size();
        addProfiles(own);
        reference.ifPresent(run ->
                buffers.putAll(Map.of(Views.Kind.FINE, run.picture(), Views.Kind.REFERENCE_PROFILES, run.profiles())));

        double end = problem.frames().time(own.lastFrame());
        Function<Grid, FrameBuffer> rebuilt = grid -> single(quantities, grid, end, own.rebuilt(grid, own.lastFrame()));
        Function<Grid, Optional<FrameBuffer>> resolved =
                grid -> reference.flatMap(FineRun::last).map(field -> {
                    Stream<FineField> parts =
                            Stream.concat(Stream.of(field), withFluxes ? field.flux().stream() : Stream.empty());
                    List<double[]> values =
                            parts.map(part -> part.on(grid, Amplitude.MIDPOINT)).toList();
                    return single(
                            quantities.subList(
                                    0, values.size() * problem.pde().fields().size()),
                            grid,
                            end,
                            joined(values));
                });
        if (withFluxes) {
            Grid detail = sampling.detail();
            buffers.put(Views.Kind.DETAIL, rebuilt.apply(detail));
            resolved.apply(detail).ifPresent(buffer -> buffers.put(Views.Kind.REFERENCE_DETAIL, buffer));
        }
        Grid fine = sampling.field();
        List<FrameBuffer> sides = Stream.concat(Stream.of(rebuilt.apply(fine)), resolved.apply(fine).stream())
                .toList();
        writeField(sides, fine, folder);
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
            csv.add(sides.get(0).times().get(0), joined(values));
        }
    }

    private static double[] joined(List<double[]> parts) {
        return parts.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private static FrameBuffer single(List<Symbol.Field> quantities, Grid grid, double time, double[] rows) {
        FrameBuffer buffer = FrameBuffer.on(quantities, grid);
        buffer.add(time, rows);
        return buffer;
    }

    private JsonValue texts(Closure closure) {
        Pde pde = problem.pde();
        ClosureDigest digest = ClosureDigest.of(closure);
        Map<String, Object> texts = Json.object(
                "name",
                problem.name(),
                "equations",
                pde.equations().stream()
                        .map(equation -> TypedEquation.latex(pde, equation))
                        .toList(),
                "elements",
                problem.grid().elements(),
                "waves",
                pde.equations().stream().anyMatch(equation -> equation.timeOrder() == 2),
                "about",
                digest.about(),
                "closure",
                digest.formulas(),
                "pieces",
                closure instanceof SeriesClosure && problem.grid().elements() <= Sampling.MOST_DISTINCT
                        ? problem.grid().elements()
                        : 1);
        return new JsonValue("", texts);
    }
}
