package org.holistic.internal.run.views;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.method.composite.CellWindow;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.TypedEquation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Stores what the pictures and the page show of a run: its texts, errors and probes, and then curves or maps. */
public final class ViewRecorder {
    private static final int MOST_ERRORS = 2000;

    private ViewRecorder() {}

    /** The runs are those of the comparison, under the same names. */
    public static void record(
            Comparison comparison, Map<String, Run> runs, Optional<ProbeSamples> probes, ResultFolder folder) {
        Problem problem = comparison.problem();
        probes.ifPresent(samples -> samples.write(folder));
        Views shared = shared(comparison, probes);
        if (problem.domain().isLine()) {
            LineViews.record(comparison, runs, shared, folder).write(folder);
            return;
        }
        Map<String, String> labels = new TreeMap<>();
        comparison.byName().forEach((name, outcome) -> labels.put(name, outcome.label()));
        shared.with(
                        Json.object("dimensions", 2).with("labels", labels).with("closure", List.of()),
                        shared.buffers(),
                        shared.compared())
                .write(folder);
        Map<String, List<double[]>> frames = new LinkedHashMap<>();
        runs.forEach((name, run) -> frames.put(name, run.amplitudes()));
        new PlaneViews(problem.pde().fields(), problem.domain(), problem.frames(), frames).record(folder);
        Run closure = requireNonNull(runs.get("holistic"));
        if (closure.finished() && problem.model().composite().isPresent()) {
            EffectiveMedium medium = problem.model().composite().orElseThrow().effective();
            double[] last = closure.states().get(closure.lastFrame());
            CellWindow window = CellWindow.of(closure.simulation(), last, medium);
            List<String> names = List.copyOf(window.columns().keySet());
            try (FrameCsv csv = new FrameCsv(folder.file(CellWindow.FILE), names, window.grid())) {
                csv.add(
                        window.time(),
                        Vectors.joined(List.copyOf(window.columns().values())));
            }
        }
    }

    private static Views shared(Comparison comparison, Optional<ProbeSamples> probes) {
        Problem problem = comparison.problem();
        Map<Views.Kind, FrameBuffer> buffers = new EnumMap<>(Views.Kind.class);
        buffers.put(
                Views.Kind.CLOSURE_ERROR, errors(problem, comparison.holistic().errors()));
        buffers.put(
                Views.Kind.CLASSICAL_ERROR,
                errors(problem, comparison.classical().flatMap(Outcome::errors)));
        buffers.put(Views.Kind.REFERENCE_ERROR, errors(problem, comparison.referenceErrors()));
        buffers.put(
                Views.Kind.ESTIMATED_ERROR,
                errors(problem, comparison.estimate().flatMap(Estimate::errors)));
        Map<String, Map<Views.Kind, FrameBuffer>> compared = new LinkedHashMap<>();
        for (String name : comparison.compared().keySet()) {
            Optional.ofNullable(comparison.byName().get(name))
                    .map(outcome -> errors(problem, outcome.errors()))
                    .ifPresent(errors -> compared.put(name, Map.of(Views.Kind.CLOSURE_ERROR, errors)));
        }
        Map<String, Object> texts = Json.object("name", problem.name())
                .with(
                        "equations",
                        problem.pde().equations().stream()
                                .map(equation -> TypedEquation.latex(problem.pde(), equation))
                                .toList())
                .with("about", comparison.holistic().about().get());
        probes.ifPresent(samples -> {
            buffers.putAll(samples.buffers());
            texts.put("probes", samples.placesShown());
        });
        return new Views(new JsonValue("", texts), buffers, compared);
    }

    /** A buffer with a single place, from the error in some of the frames that a scheme reached. */
    private static FrameBuffer errors(Problem problem, Optional<Errors> errors) {
        FrameBuffer buffer = FrameBuffer.on(
                List.of(new Symbol.Field("error", Symbol.Kind.REAL, 0)),
                problem.grid().evenly(1));
        errors.map(Errors::ofSize)
                .ifPresent(known -> Arrays.stream(Sampling.spread(known.count(), MOST_ERRORS))
                        .forEach(frame -> buffer.add(problem.frames().time(frame), new double[] {known.at(frame)})));
        return buffer;
    }
}
