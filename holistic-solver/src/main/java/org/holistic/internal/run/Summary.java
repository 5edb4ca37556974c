package org.holistic.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.compare.Comparison;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Scores;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.Table;
import org.holistic.internal.run.diagnose.GridChoice;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.EstimateWording;
import org.holistic.internal.run.wording.Verdict;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Integration;

/** A run's {@code summary.json}. */
public final class Summary {
    public static final String FILE = "summary.json";

    private static final int FORMAT = 1;

    private Summary() {}

    /** A stored summary. */
    public static JsonValue read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            throw new InputException(folder + ": no " + FILE + " here, so this is no finished run");
        }
        return Disk.json(folder.resolve(FILE)).ofFormat(FORMAT);
    }

    /** Writes the summary. It lists the run's files and marks the run as finished, so it comes last. */
    public static void write(JsonValue summary, ResultFolder folder) {
        Map<String, Object> listed = editable(summary);
        listed.put("files", List.copyOf(folder.written()));
        folder.write(FILE, Json.write(listed));
        folder.removeJournals();
    }

    public static JsonValue of(Comparison comparison) {
        CompiledScheme code = comparison.simulation().code();
        Map<String, Object> summary = entries(
                comparison.scores(),
                problem(comparison),
                Json.object(
                        "terms", comparison.closure().size(),
                        "width", comparison.closure().coupling().width(),
                        "operations", code.operations(),
                        "operations_unfactored", code.plainOperations(),
                        "stable_rk4_step", comparison.simulation().stableStep()));
        put(summary, "timings", "kernel", code.running().name().toLowerCase(Locale.ROOT));
        return asStored(summary);
    }

    /** The same for any run, given the tables that describe its problem and its closure's cost. */
    public static JsonValue of(Scores scores, Map<String, Object> problem, Map<String, Object> closure) {
        return asStored(entries(scores, problem, closure));
    }

    private static Map<String, Object> entries(
            Scores scores, Map<String, Object> problem, Map<String, Object> closure) {
        Verdict verdict = new Verdict(scores);
        Map<String, Object> timings = new LinkedHashMap<>(scores.seconds());
        timings.putAll(byScheme(scores, outcome -> outcome.integration().seconds()));
        verdict.speedUp().ifPresent(ratio -> timings.put("speed_up", ratio));
        Table table = verdict.table();
        timings.put("table", Json.object("header", table.header(), "rows", table.rows()));
        timings.put("verdict", verdict.sentences());

        Map<String, Object> summary =
                Json.object("format", FORMAT, "status", verdict.failure().isEmpty() ? "done" : "failed");
        verdict.failure().ifPresent(reason -> summary.put("failure", reason));
        verdict.shortfall().ifPresent(sentence -> summary.put("shortfall", sentence));
        scores.front()
                .ifPresent(front -> summary.put(
                        "unresolved_front",
                        Json.object(
                                "field",
                                front.field(),
                                "x",
                                front.x(),
                                "time",
                                front.time(),
                                "roughness",
                                front.roughness())));
        summary.putAll(Json.object(
                "problem",
                problem,
                "closure",
                closure,
                "schemes",
                byScheme(scores, Summary::scheme),
                "errors",
                byScheme(scores, outcome -> errors(scores, outcome)),
                "invariants",
                byScheme(scores, outcome -> invariants(scores, outcome)),
                "steps",
                byScheme(scores, outcome -> outcome.integration().steps()),
                "timings",
                timings,
                "warnings",
                scores.warnings()));
        scores.estimate()
                .ifPresent(estimate -> summary.put(
                        "estimate",
                        Json.object(
                                "relative_l2",
                                        estimate.errors().map(Errors::last).orElse(Double.NaN),
                                "from", EstimateWording.method(estimate),
                                "trusted", estimate.doubt().isEmpty(),
                                "doubt", EstimateWording.doubt(estimate))));
        return summary;
    }

    /** The description, with what the run itself chose. */
    private static Map<String, Object> problem(Comparison comparison) {
        Map<String, Object> problem = new LinkedHashMap<>(comparison.problem().description());
        if (comparison.closure() instanceof SeriesClosure series) {
            put(
                    problem,
                    "closure",
                    "theta",
                    series.coupling().thetaValue().orElseThrow().doubleValue());
            series.wallOrder().ifPresent(order -> put(problem, "closure", "wall_order", order));
            List<Integer> leading = series.rules().stream()
                    .map(rule -> rule.split().order())
                    .distinct()
                    .toList();
            if (leading.size() == 1) {
                put(problem, "closure", "leading", leading.get(0));
            }
        }
        comparison
                .reference()
                .filter(outcome -> outcome.points() > 0)
                .ifPresent(o -> put(problem, "reference", "points", o.points()));
        return problem;
    }

    /** Sets a key in one table of a description. */
    public static void put(Map<String, Object> problem, String table, String key, Object value) {
        Map<Object, Object> entries = new LinkedHashMap<>((Map<?, ?>) problem.getOrDefault(table, Map.of()));
        entries.put(key, value);
        problem.put(table, entries);
    }

    private static Map<String, Object> byScheme(Scores scores, Function<Outcome, Object> value) {
        Map<String, Object> values = Json.object();
        scores.byName().forEach((name, outcome) -> values.put(name, value.apply(outcome)));
        return values;
    }

    private static Object scheme(Outcome outcome) {
        Integration integration = outcome.integration();
        Map<String, Object> scheme = Json.object(
                "name",
                outcome.label(),
                "points",
                outcome.points(),
                "integrator",
                integration.method(),
                "frames",
                integration.frames());
        integration.breakdown().ifPresent(breakdown -> scheme.put("breaks_down_at", breakdown.time()));
        return scheme;
    }

    private static Object errors(Scores scores, Outcome outcome) {
        Frames frames = scores.frames();
        return outcome.errors()
                .map(errors -> Json.object(
                        "time", frames.time(errors.count() - 1),
                        "relative_l2", errors.last(),
                        "max_abs", errors.lastPointwise(),
                        "worst_relative_l2", errors.worstUpTo(errors.count()),
                        "tracks_until", frames.time(errors.lastTracked())))
                .orElse(Map.of());
    }

    private static Object invariants(Scores scores, Outcome outcome) {
        Map<String, Object> fields = Json.object();
        for (Symbol.Field field : scores.fields()) {
            Map<String, Object> drifts = Json.object();
            for (Invariant invariant : Invariant.values()) {
                drifts.put(invariant.label() + "_drift", outcome.drift().of(field, invariant));
                drifts.put(
                        invariant.label() + "_conserved_by_pde",
                        scores.keeping(invariant).contains(field));
            }
            fields.put(field.name(), drifts);
        }
        return fields;
    }

    /** A summary with the outcome of the search for its grid, in numbers and as the verdict's last sentence. */
    public static JsonValue withGrid(JsonValue summary, GridChoice grid) {
        Map<String, Object> all = editable(summary);
        put(
                all,
                "timings",
                "verdict",
                Stream.concat(summary.get("timings", "verdict").texts().stream(), Stream.of(Wording.of(grid)))
                        .toList());

        all.put(
                "grid_search",
                Json.object(
                        "tolerance",
                        grid.tolerance(),
                        "met",
                        grid.isMet(),
                        "elements",
                        grid.elements(),
                        "estimated_error",
                        grid.error(),
                        "finest_tried",
                        grid.finestTried()));
        return asStored(all);
    }

    private static Map<String, Object> editable(JsonValue summary) {
        Map<String, Object> entries = Json.object();
        summary.members().forEach((key, member) -> entries.put(key, member.value()));
        return entries;
    }

    /** As it will be read back, so that a report drawn now is the same as one drawn later. */
    private static JsonValue asStored(Map<String, Object> entries) {
        return JsonValue.parse(Json.write(entries), FILE);
    }
}
