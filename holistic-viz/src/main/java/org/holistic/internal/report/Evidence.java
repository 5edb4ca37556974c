package org.holistic.internal.report;

import java.util.Optional;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.wording.Verdict;
import org.holistic.internal.symbolic.syntax.Numbers;

/** What a run's summary says for and against its main closure's result. */
record Evidence(JsonValue summary) {
    private static final String CLOSURE = "holistic";
    private static final String CHECK =
            " Set reference.points to compare with a fine solution, or run again on more elements and compare.";

    /** Whether the closure broke down, left a front unresolved, or ended too far from the truth. */
    boolean isLost() {
        return summary.find("schemes", CLOSURE, "breaks_down_at").isPresent()
                || summary.find("unresolved_front").isPresent()
                || finalError().filter(error -> !(error < Errors.LOST)).isPresent();
    }

    /** The error in plain words. */
    String error() {
        return measured("relative_l2")
                .map(error -> "At t = " + Numbers.rounded(measured("time").orElseThrow(), 6)
                        + " it differs from the reference by " + percent(error) + "." + tracked(error))
                .or(() -> estimated()
                        .map(error -> "Its error is estimated at " + percent(error) + ", by comparison with "
                                + summary.get("estimate", "from").text() + "."))
                .orElse("Its error is unknown.");
    }

    /** How long a result that ends far from the reference was of use. */
    private String tracked(double finalError) {
        return measured("tracks_until")
                .filter(time -> time > 0 && !(finalError < Errors.LOST))
                .map(time -> " It is within " + percent(Errors.LOST) + " until t = " + Numbers.brief(time) + ".")
                .orElse("");
    }

    /** The run's own words on why it falls short. */
    Optional<String> shortfall() {
        return summary.find("shortfall")
                .map(JsonValue::text)
                .or(() -> summary.find("failure").map(reason -> "The run failed: " + reason.text() + "."));
    }

    /** The weightiest other reason for care, with what to do. */
    Optional<String> reservation() {
        boolean isMeasured = measured("time").isPresent();
        Optional<String> doubt =
                summary.find("estimate", "doubt").map(JsonValue::text).filter(text -> !text.isEmpty());
        if (finalError().isEmpty()) {
            return Optional.of("Nothing has checked it." + CHECK);
        } else if (!isMeasured && doubt.isPresent()) {
            return Optional.of("The estimate may be wrong: " + doubt.get() + "." + CHECK);
        } else if (isAbove(number("errors", "reference", "relative_l2"), Verdict.ACCEPTABLE)) {
            return Optional.of("The reference is itself uncertain by more than " + percent(Verdict.ACCEPTABLE)
                    + ". Raise reference.points, or set an earlier time.end.");
        } else if (isAbove(finalError(), Verdict.ACCEPTABLE)) {
            return Optional.of("That is above " + percent(Verdict.ACCEPTABLE) + ". Take more elements.");
        } else if (isAbove(measured("worst_relative_l2"), Errors.LOST)) {
            return Optional.of("Earlier in the run it differs by up to "
                    + percent(measured("worst_relative_l2").orElseThrow())
                    + ". Take more elements if you need those times.");
        }
        return summary.find("grid_search", "met")
                .filter(met -> !met.isTrue())
                .map(met -> "No grid that was tried reaches your tolerance. Set domain.elements for a finer one.");
    }

    private Optional<Double> finalError() {
        return measured("relative_l2").or(this::estimated);
    }

    /** One of the closure's figures against the reference, if more than the initial data were compared. */
    private Optional<Double> measured(String key) {
        return number("errors", CLOSURE, "time")
                .filter(time -> time > 0)
                .flatMap(time -> number("errors", CLOSURE, key));
    }

    private Optional<Double> estimated() {
        return number("estimate", "relative_l2").filter(Double::isFinite);
    }

    private Optional<Double> number(String... keys) {
        return summary.find(keys).map(JsonValue::number);
    }

    private static boolean isAbove(Optional<Double> error, double limit) {
        return error.filter(value -> value > limit).isPresent();
    }

    /** A share in a form that can be read at a glance, however large or small it is. */
    private static String percent(double share) {
        if (!(share < 10)) {
            return "more than 1000%";
        } else if (share < 1e-12) {
            return "no more than round-off";
        } else if (share < 1e-4) {
            String parts = Numbers.rounded(share * (share < 1e-7 ? 1e9 : 1e6), 2);
            return parts + (parts.equals("1") ? " part" : " parts") + " in a " + (share < 1e-7 ? "billion" : "million");
        }
        return Numbers.rounded(100 * share, 3) + "%";
    }
}
