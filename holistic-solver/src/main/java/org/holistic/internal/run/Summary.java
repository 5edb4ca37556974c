package org.holistic.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.Table;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.run.assess.Breakdowns;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.run.assess.Evidence;
import org.holistic.internal.run.assess.Verdict;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Frames;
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
        return upgraded(Disk.json(folder.resolve(FILE)).ofFormat(FORMAT));
    }

    /** A summary of any release, with all that this one's have. */
    public static JsonValue upgraded(JsonValue stored) {
        if (stored.find("assessment").isPresent()) {
            return stored;
        }
        Map<String, Object> entries = editable(stored);
        entries.put("assessment", new OldSummary(stored).assessment().json());
        return new JsonValue(stored.place(), entries);
    }

    /** The sentences of the verdict, but for the one that the assessment holds. */
    public static List<String> verdict(JsonValue summary) {
        Optional<String> said = summary.find("shortfall").map(JsonValue::text);
        return summary.get("timings", "verdict").texts().stream()
                .filter(sentence -> said.filter(sentence::equals).isEmpty())
                .toList();
    }

    /** Writes the summary. It lists the run's files and marks the run as finished, so it comes last. */
    public static void write(JsonValue summary, ResultFolder folder) {
        Map<String, Object> listed = editable(summary);
        listed.put("files", List.copyOf(folder.written()));
        folder.write(FILE, Json.write(listed));
        folder.removeJournals();
    }

    public static JsonValue of(Comparison comparison) {
        Assessment assessment = Evidence.of(comparison).assessment();
        Optional<String> failure = new Breakdowns(comparison).failure();
        Map<String, Object> summary = Json.object("format", FORMAT)
                .with("status", failure.isEmpty() ? "done" : "failed")
                .with("assessment", assessment.json());
        failure.ifPresent(reason -> summary.put("failure", reason));
        assessment.shortfall().ifPresent(sentence -> summary.put("shortfall", sentence));
        comparison
                .front()
                .ifPresent(front -> summary.put(
                        "unresolved_front", front(front, comparison.problem().domain())));
        summary.putAll(Json.object("problem", problem(comparison))
                .with("closure", closure(comparison.simulation()))
                .with("schemes", byScheme(comparison, Summary::scheme))
                .with("errors", byScheme(comparison, outcome -> errors(comparison, outcome)))
                .with("invariants", invariants(comparison))
                .with(
                        "steps",
                        byScheme(comparison, outcome -> outcome.integration().steps()))
                .with("timings", timings(comparison, assessment))
                .with("warnings", comparison.warnings()));
        comparison.estimate().ifPresent(estimate -> summary.put("estimate", estimate.json()));
        comparison.grid().ifPresent(grid -> summary.put("grid_search", grid.json()));
        return asStored(summary);
    }

    private static Map<String, Object> front(Finding.UnresolvedFront front, Domain domain) {
        Map<String, Object> entries = Json.object("field", front.field());
        for (int axis = 0; axis < domain.dimensions(); axis++) {
            entries.put(domain.names().get(axis), front.place().get(axis));
        }
        entries.putAll(Json.object("time", front.time()).with("roughness", front.roughness()));
        return entries;
    }

    /** Operations are those of one evaluation of the rates, for each element. */
    private static Map<String, Object> closure(Simulation simulation) {
        CompiledScheme code = simulation.code();
        int elements = code.domain().elements();
        Map<String, Object> entries = Json.object();
        simulation.description().closure().ifPresent(closure -> entries.put("terms", closure.size()));
        entries.putAll(
                Json.object("width", simulation.problem().model().coupling().width())
                        .with("operations", Math.round(code.system().operations() / elements))
                        .with("operations_unfactored", Math.round(code.plainOperations() / elements))
                        .with("stable_rk4_step", simulation.stableStep().get()));
        return entries;
    }

    private static Map<String, Object> timings(Comparison comparison, Assessment assessment) {
        Verdict verdict = new Verdict(comparison);
        Map<String, Object> timings = new LinkedHashMap<>(comparison.seconds());
        timings.putAll(byScheme(comparison, outcome -> outcome.integration().seconds()));
        verdict.speedUp().ifPresent(ratio -> timings.put("speed_up", ratio));
        Table table = verdict.table();
        timings.put("table", Json.object("header", table.header()).with("rows", table.rows()));
        timings.put(
                "verdict",
                Stream.concat(assessment.shortfall().stream(), verdict.sentences().stream())
                        .toList());
        comparison
                .simulation()
                .code()
                .running()
                .ifPresent(kernel -> timings.put("kernel", kernel.name().toLowerCase(Locale.ROOT)));
        return timings;
    }

    /** The description, with what the run itself chose. */
    private static Map<String, Object> problem(Comparison comparison) {
        Map<String, Object> problem = new LinkedHashMap<>(comparison.problem().description());
        comparison.simulation().description().series().ifPresent(series -> {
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
        });
        comparison
                .reference()
                .filter(outcome ->
                        outcome.points() > 0 && comparison.problem().domain().isLine())
                .ifPresent(o -> put(problem, "reference", "points", o.points()));
        return problem;
    }

    /** Sets a key in one table of a description. */
    private static void put(Map<String, Object> problem, String table, String key, Object value) {
        Map<Object, Object> entries = new LinkedHashMap<>((Map<?, ?>) problem.getOrDefault(table, Map.of()));
        entries.put(key, value);
        problem.put(table, entries);
    }

    private static Map<String, Object> byScheme(Comparison comparison, Function<Outcome, Object> value) {
        Map<String, Object> values = Json.object();
        comparison.byName().forEach((name, outcome) -> values.put(name, value.apply(outcome)));
        return values;
    }

    private static Object scheme(Outcome outcome) {
        Integration integration = outcome.integration();
        Map<String, Object> scheme = Json.object("name", outcome.label())
                .with("points", outcome.points())
                .with("integrator", integration.method())
                .with("frames", integration.frames());
        integration.breakdown().ifPresent(breakdown -> scheme.put("breaks_down_at", breakdown.time()));
        return scheme;
    }

    private static Object errors(Comparison comparison, Outcome outcome) {
        if (outcome.errors().isEmpty()) {
            return Map.of();
        }
        Frames frames = comparison.problem().frames();
        Errors errors = outcome.errors().orElseThrow();
        return Json.object("time", frames.time(errors.count() - 1))
                .with("relative_l2", errors.ofSize().last())
                .with("relative_to_variation", errors.last())
                .with("max_abs", errors.lastPointwise())
                .with("worst_relative_l2", errors.ofSize().worstUpTo(errors.count()))
                .with("tracks_until", frames.time(errors.ofSize().lastTracked()));
    }

    private static Map<String, Object> invariants(Comparison comparison) {
        Map<Invariant, List<Symbol.Field>> kept = new EnumMap<>(Invariant.class);
        Arrays.stream(Invariant.values()).forEach(invariant -> kept.put(invariant, comparison.keeping(invariant)));
        return byScheme(comparison, outcome -> {
            Map<String, Object> fields = Json.object();
            for (Symbol.Field field : comparison.problem().pde().fields()) {
                Map<String, Object> drifts = Json.object();
                kept.forEach((invariant, keeping) -> {
                    drifts.put(invariant.label() + "_drift", outcome.drift().of(field, invariant));
                    drifts.put(invariant.label() + "_conserved_by_pde", keeping.contains(field));
                });
                fields.put(field.name(), drifts);
            }
            return fields;
        });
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
