package org.holistic.internal.planar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.compare.Compared;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Scores;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Preflight;
import org.holistic.internal.experiment.Summary;
import org.holistic.internal.integrate.StepMonitor;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.store.FrameWriter;
import org.holistic.internal.store.ResultFolder;
import org.holistic.internal.views.PlaneViews;
import org.holistic.internal.wording.Messages;
import org.holistic.internal.wording.Wording;

/** Runs a problem in two dimensions: compile, integrate, compare. */
public final class PlaneExperiment {
    private final PlaneProblem problem;
    private final List<String> warnings = new ArrayList<>();
    private final Messages messages;
    private final PlaneContender holistic;
    private final Map<String, Optional<PlaneContender>> compared = new LinkedHashMap<>();
    private final Optional<PlaneModel.Rival> rival;
    private final double seconds;

    /** Compiles, and refuses a problem that cannot run. It writes nothing. */
    public PlaneExperiment(PlaneProblem problem, Messages outer) {
        this.problem = problem;
        messages = Messages.of(outer, message -> {
            warnings.add(message);
            outer.warn(message);
        });
        long start = System.nanoTime();
        holistic = PlaneContender.checkedClosure(problem, messages);
        seconds = (System.nanoTime() - start) / 1e9;

        Preflight.checkStep(
                problem.stepping(),
                problem.frames(),
                problem.grid().isTorus(),
                problem::timeFeatures,
                holistic.stableStep(),
                messages);
        if (!Set.of(ReferenceOptions.Method.NONE, ReferenceOptions.Method.EXACT)
                .contains(problem.reference().method())) {
            problem.model().reference(problem);
        }
        problem.compared().stream()
                .filter(model -> !model.coupling().equals(problem.model().coupling()))
                .forEach(model -> compared.put(
                        model.coupling().name(),
                        unlessRefused(
                                model.coupling().name() + ": not compared: ",
                                () -> PlaneContender.of(
                                        problem,
                                        model,
                                        messages.about(model.coupling().name())))));
        rival = problem.reference()
                .classical()
                .flatMap(form -> unlessRefused(
                        "no classical scheme: ", () -> problem.model().rival(problem)));
    }

    private <T> Optional<T> unlessRefused(String warning, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException refusal) {
            messages.warn(warning + Wording.of(refusal));
            return Optional.empty();
        }
    }

    /** Writes the frames as it goes, and gives the summary. Each scheme goes as far as it can, whatever becomes of the others. */
    public JsonValue run(ResultFolder folder, FrameWriter.Format format) {
        Map<String, PlaneRun> runs = new LinkedHashMap<>();
        PlaneRun closure = integrate("holistic", holistic, folder, format);
        runs.put("holistic", closure);
        problem.model().addFiles(closure, folder);
        compared.forEach(
                (name, other) -> other.ifPresent(ready -> runs.put(name, integrate(name, ready, folder, format))));
        rival.ifPresent(own -> runs.put(
                "classical",
                integrate("classical", PlaneContender.of(problem, own.label(), own.code()), folder, format)));
        Optional<PlaneRefinement.Solved> reference = new PlaneRefinement(problem, closure, folder, messages).solve();
        reference.ifPresent(solved -> {
            try (FrameWriter writer =
                    format.open(folder, "reference", problem.pde().fields(), problem.grid())) {
                IntStream.range(0, solved.amplitudes().size())
                        .forEach(k -> writer.add(
                                problem.frames().time(k), solved.amplitudes().get(k)));
            }
        });
        boolean estimates = problem.reference()
                .estimator()
                .isWanted(reference.isPresent(), closure.outcome().finished());
        problem.model().unseenByEstimate().filter(warning -> estimates).ifPresent(messages::warn);
        Scores scores = scores(
                runs,
                reference,
                estimates ? Optional.of(PlaneSearch.estimate(closure, folder, messages)) : Optional.empty());
        Map<String, List<double[]>> frames = new LinkedHashMap<>();
        runs.forEach((name, run) -> frames.put(name, run.amplitudes()));
        reference.ifPresent(solved -> frames.put("reference", solved.amplitudes()));
        record(scores, frames, folder);
        return Summary.of(scores, description(), cost());
    }

    private PlaneRun integrate(String name, PlaneContender contender, ResultFolder folder, FrameWriter.Format format) {
        Object identity = List.of(
                contender.label(),
                problem.grid().x().elements(),
                problem.grid().y().elements(),
                problem.frames().every());
        try (FrameWriter writer = format.open(folder, name, problem.pde().fields(), problem.grid())) {
            return PlaneRun.of(
                    contender,
                    folder.trajectory(),
                    writer::add,
                    new StepMonitor(
                            name,
                            problem.frames().endTime(),
                            messages,
                            folder.journal(name, identity, true),
                            Double.POSITIVE_INFINITY));
        }
    }

    private Scores scores(
            Map<String, PlaneRun> runs, Optional<PlaneRefinement.Solved> reference, Optional<Estimate> estimate) {
        Function<String, Optional<Outcome>> judged = name -> Optional.ofNullable(runs.get(name))
                .map(run -> run.judgedBy(reference.map(PlaneRefinement.Solved::amplitudes)));
        Optional<Outcome> classical = judged.apply("classical");
        classical
                .flatMap(outcome -> outcome.integration().breakdown())
                .ifPresent(breakdown -> messages.found(new Finding.ClassicalBrokeDown(breakdown)));
        return new Scores(
                problem.frames(),
                problem.amplitude(),
                problem.pde().fields(),
                Map.of(),
                problem.model().coupling().name(),
                Optional.empty(),
                judged.apply("holistic").orElseThrow(),
                compared.keySet().stream()
                        .map(name -> new Compared(name, judged.apply(name)))
                        .toList(),
                classical,
                problem.model().rivalKind(),
                Optional.empty(),
                reference.map(PlaneRefinement.Solved::outcome),
                estimate,
                Optional.empty(),
                Map.of("compile", seconds),
                List.copyOf(warnings));
    }

    private void record(Scores scores, Map<String, List<double[]>> frames, ResultFolder folder) {
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, double[]> errors = new LinkedHashMap<>();
        scores.byName().forEach((name, outcome) -> {
            labels.put(name, outcome.label());
            outcome.errors().ifPresent(own -> errors.put(name, byFrame(own)));
        });
        scores.estimate().flatMap(Estimate::errors).ifPresent(own -> errors.put("estimate", byFrame(own)));
        PlaneViews.record(
                folder,
                new PlaneViews.Run(
                        problem.name(),
                        problem.pde(),
                        problem.model().about(),
                        problem.grid(),
                        problem.frames(),
                        frames,
                        labels,
                        errors));
    }

    /** The description, with the grid that the run took. */
    private Map<String, Object> description() {
        Map<String, Object> description = new LinkedHashMap<>(problem.description());
        Summary.put(
                description,
                "domain",
                "elements",
                List.of(problem.grid().x().elements(), problem.grid().y().elements()));
        return description;
    }

    private Map<String, Object> cost() {
        return Json.object(
                "width",
                problem.model().coupling().width(),
                "operations",
                holistic.code().operations(),
                "stable_rk4_step",
                holistic.stableStep());
    }

    private static double[] byFrame(Errors errors) {
        return IntStream.range(0, errors.count()).mapToDouble(errors::at).toArray();
    }
}
