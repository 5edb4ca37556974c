package org.holistic.internal.run.assess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.print.Table;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A comparison as a table, with a row for each scheme. */
record SchemeTable(Comparison comparison) {
    Table table() {
        Map<String, Function<Outcome, String>> columns = new LinkedHashMap<>();
        columns.put("scheme", Outcome::label);
        columns.put("points", outcome -> outcome.points() > 0 ? String.valueOf(outcome.points()) : "-");
        columns.put("integrator", outcome -> outcome.integration().method());
        columns.put(
                "steps",
                outcome -> outcome.points() > 0
                        ? String.valueOf(outcome.integration().steps())
                        : "-");
        columns.put(
                "time",
                o -> o.points() > 0
                        ? String.format(Locale.ROOT, "%.3f s", o.integration().seconds())
                        : "-");
        columns.put("error", this::error);
        if (comparison.outcomes().stream()
                .filter(o -> !isReference(o))
                .anyMatch(o -> o.errors()
                        .map(Errors::ofSize)
                        .filter(Errors::losesTrack)
                        .isPresent())) {
            columns.put(
                    "tracks to t",
                    o -> o.errors().map(Errors::ofSize).map(this::trackedTime).orElse("-"));
        }
        for (Invariant invariant : Invariant.values()) {
            List<Symbol.Field> fields = comparison.keeping(invariant);
            if (!fields.isEmpty()) {
                columns.put(invariant.label() + " drift", o -> drift(o, fields, invariant));
            }
        }
        if (columns.keySet().stream().noneMatch(name -> name.endsWith("drift"))) {
            columns.put("mass change", o -> drift(o, comparison.problem().pde().fields(), Invariant.MASS));
        }
        List<List<String>> rows = comparison.outcomes().stream()
                .map(outcome -> columns.values().stream()
                        .map(cell -> cell.apply(outcome))
                        .toList())
                .toList();
        return new Table(List.copyOf(columns.keySet()), rows);
    }

    private String error(Outcome outcome) {
        boolean estimated = isReference(outcome);
        if (!outcome.finished() && !estimated && !outcome.equals(comparison.holistic())) {
            return "failed";
        }
        Optional<Errors> estimate = comparison
                .estimate()
                .flatMap(Estimate::errors)
                .map(Errors::ofSize)
                .filter(own -> outcome.equals(comparison.holistic()));
        return outcome.errors()
                .map(Errors::ofSize)
                .filter(errors -> errors.count() > 1)
                .map(errors -> (estimated ? "~" : "") + Numbers.scientific(errors.last()))
                .or(() -> estimate.map(errors -> "~" + Numbers.scientific(errors.last())))
                .orElse("-");
    }

    private boolean isReference(Outcome outcome) {
        return comparison.reference().filter(outcome::equals).isPresent();
    }

    private static String drift(Outcome outcome, List<Symbol.Field> fields, Invariant invariant) {
        return Numbers.scientific(fields.stream()
                .mapToDouble(field -> outcome.drift().of(field, invariant))
                .reduce(0, Math::max));
    }

    String trackedTime(Errors errors) {
        return Numbers.brief(comparison.problem().frames().time(errors.lastTracked()));
    }
}
