package org.holistic.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.run.assess.Evidence;
import org.holistic.internal.run.wording.Remark;

/** Gives an assessment to the summary of an earlier release, which stored only numbers and whole sentences. */
record OldSummary(JsonValue summary) {
    private static final String CLOSURE = "holistic";
    private static final String NO_ACTION = "No action is needed";

    /** Those releases opened their advice with one of these words. */
    private static final Pattern ADVICE =
            Pattern.compile("(?<=\\.) (?=(" + NO_ACTION + "|Check|If|Leave|Lower|Make|Raise|Remove|Set|Take|To)\\b)");

    /** A warning on another scheme opens with its name, and one on the reference's error is weighed by the numbers. */
    private static final Pattern NO_DOUBT = Pattern.compile(
            "([a-z-]+|no classical scheme|the reference is too coarse to judge the closure): .*", Pattern.DOTALL);

    Assessment assessment() {
        List<Assessment.Reason> found = new ArrayList<>(breakdown().stream().toList());
        Optional<Evidence.FinalError> measured = measured();
        summary.find("estimate", "doubt")
                .map(JsonValue::text)
                .filter(doubt -> measured.isEmpty() && !doubt.isEmpty())
                .map(Evidence::doubtOfEstimate)
                .ifPresent(found::add);
        String said = summary.find("shortfall").map(JsonValue::text).orElse("");
        Map<Boolean, List<Remark>> byDoubt = summary.get("warnings").texts().stream()
                .map(OldSummary::split)
                .filter(warning -> !said.contains(warning.observation()))
                .collect(Collectors.partitioningBy(warning -> !warning.advice().startsWith(NO_ACTION)
                        && !NO_DOUBT.matcher(warning.observation()).matches()));
        byDoubt.getOrDefault(true, List.of())
                .forEach(warning -> found.add(new Assessment.Reason(Assessment.Cause.WARNING, warning)));
        Optional<Evidence.Search> search = summary.find("grid_search")
                .map(grid -> new Evidence.Search(
                        grid.get("tolerance").number(), grid.get("met").isTrue()));
        double ofReference = number("errors", "reference", "relative_l2").orElse(0.0);
        List<Remark> notes = byDoubt.getOrDefault(false, List.of());
        Evidence.Remedy remedy = Evidence.Remedy.MORE_ELEMENTS;
        return new Evidence(found, measured.or(this::estimated), ofReference, search, remedy, notes).assessment();
    }

    private Optional<Assessment.Reason> breakdown() {
        Optional<Assessment.Cause> cause = summary.find("unresolved_front")
                .map(front -> Assessment.Cause.UNRESOLVED_FRONT)
                .or(() -> summary.find("schemes", CLOSURE, "breaks_down_at").map(time -> Assessment.Cause.BREAKDOWN))
                .or(() -> summary.find("failure").map(failure -> Assessment.Cause.REFERENCE_BREAKDOWN));
        String words = summary.find("shortfall")
                .map(JsonValue::text)
                .orElseGet(() -> "The run failed"
                        + summary.find("failure")
                                .map(failure -> ": " + failure.text())
                                .orElse("") + ".");
        return cause.map(known -> new Assessment.Reason(known, split(words)));
    }

    /** Nothing if only the initial data were compared. */
    private Optional<Evidence.FinalError> measured() {
        Function<String, Double> figure = key -> number("errors", CLOSURE, key).orElse(0.0);
        double size = figure.apply("relative_l2");
        double worst = figure.apply("worst_relative_l2");
        return number("errors", CLOSURE, "time")
                .filter(time -> time > 0)
                .map(time -> new Evidence.FinalError(
                        time, size, worst, figure.apply("tracks_until"), Optional.empty(), "size"));
    }

    private Optional<Evidence.FinalError> estimated() {
        double end = number("problem", "time", "end").orElse(0.0);
        Optional<String> from = summary.find("estimate", "from").map(JsonValue::text);
        return number("estimate", "relative_l2")
                .filter(Double::isFinite)
                .map(size -> new Evidence.FinalError(end, size, size, 0, from, "size"));
    }

    private Optional<Double> number(String... keys) {
        return summary.find(keys).map(JsonValue::number);
    }

    private static Remark split(String text) {
        Matcher gap = ADVICE.matcher(text);
        return gap.find()
                ? new Remark(text.substring(0, gap.start()), text.substring(gap.end()))
                : new Remark(text, "");
    }
}
