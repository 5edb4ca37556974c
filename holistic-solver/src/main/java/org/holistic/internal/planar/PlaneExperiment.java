package org.holistic.internal.planar;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.compare.Beside;
import org.holistic.internal.compare.Compared;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Scores;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.WarningLog;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.views.PlaneViews;
import org.holistic.internal.run.wording.Messages;

/** Runs a problem in two dimensions: compile, integrate, compare. */
public final class PlaneExperiment {

    private final PlaneProblem problem;
    private final WarningLog warnings;
    private final Messages messages;
    private final PlanePlan plan;

    /** Compiles, and refuses a problem that cannot run. It writes nothing. */
    public PlaneExperiment(PlaneProblem problem, Messages outer) {
        this.problem = problem;
        warnings = new WarningLog(outer);
        messages = warnings.messages();
        plan = PlanePlan.of(problem, messages);
    }

    /** Writes the frames as it goes, and gives the summary. Each scheme goes as far as it can, whatever becomes of the others. */
    public JsonValue run(ResultFolder folder, FrameWriter.Format format) {
        PlaneStages stages = new PlaneStages(problem, folder, format, messages);
        Map<String, PlaneRun> runs = integrate(stages);
        PlaneRun closure = requireNonNull(runs.get("holistic"));
        Optional<PlaneRefinement.Solved> reference = stages.solveReference(closure);
        Scores scores = scores(runs, reference, stages.estimateError(closure, reference.isPresent()));
        Map<String, List<double[]>> frames = new LinkedHashMap<>();
        runs.forEach((name, run) -> frames.put(name, run.amplitudes()));
        reference.ifPresent(solved -> frames.put("reference", solved.amplitudes()));
        record(scores, frames, folder);
        return Summary.of(scores, description(), cost());
    }

    /** The runs of the closure, of those compared with it and of the classical scheme, by the names of their files. */
    private Map<String, PlaneRun> integrate(PlaneStages stages) {
        Optional<PlaneContender> classical =
                plan.rival().map(rival -> PlaneContender.of(problem, rival.label(), rival.code()));
        // On a larger grid the closure shares its own work among the threads, and leaves none for its rival.
        int threads = problem.grid().elements() < CompiledPlane.FEWEST_SHARED
                ? problem.stepping().threads()
                : 1;
        Map<String, PlaneRun> runs = new LinkedHashMap<>();
        try (Beside<Optional<PlaneRun>> rival =
                new Beside<>(threads, () -> classical.map(ready -> stages.integrate("classical", ready)))) {
            PlaneRun closure = stages.integrate("holistic", plan.holistic());
            runs.put("holistic", closure);
            problem.model().addFiles(closure, stages.folder());
            plan.compared()
                    .forEach((name, other) -> other.ifPresent(ready -> runs.put(name, stages.integrate(name, ready))));
            rival.result().ifPresent(run -> runs.put("classical", run));
        }
        return runs;
    }

    private Scores scores(
            Map<String, PlaneRun> runs, Optional<PlaneRefinement.Solved> reference, Optional<Estimate> estimate) {
        Function<String, Optional<Outcome>> judged = name -> Optional.ofNullable(runs.get(name))
                .map(run -> run.judgedBy(reference.map(PlaneRefinement.Solved::amplitudes), estimate));
        Optional<Outcome> classical = judged.apply("classical");
        classical
                .flatMap(Outcome::breakdown)
                .ifPresent(breakdown -> messages.found(new Finding.ClassicalBrokeDown(breakdown)));
        return new Scores(
                problem.frames(),
                problem.amplitude(),
                problem.pde().fields(),
                Map.of(),
                problem.model().coupling().name(),
                Optional.empty(),
                judged.apply("holistic").orElseThrow(),
                plan.compared().keySet().stream()
                        .map(name -> new Compared(name, judged.apply(name)))
                        .toList(),
                classical,
                problem.model().rivalKind(),
                Optional.empty(),
                reference.map(PlaneRefinement.Solved::outcome),
                estimate,
                Optional.empty(),
                Map.of("compile", plan.seconds()),
                warnings.all());
    }

    private void record(Scores scores, Map<String, List<double[]>> frames, ResultFolder folder) {
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, double[]> errors = new LinkedHashMap<>();
        scores.byName().forEach((name, outcome) -> {
            labels.put(name, outcome.label());
            outcome.errors().ifPresent(own -> errors.put(name, own.byFrame()));
        });
        scores.estimate().flatMap(Estimate::errors).ifPresent(own -> errors.put("estimate", own.byFrame()));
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
                Math.round(plan.holistic().code().system().operations()
                        / problem.grid().elements()),
                "stable_rk4_step",
                plan.holistic().stableStep());
    }
}
