package org.holistic.internal.run.assess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.wording.Remark;

/**
 * How far a run's answer can be trusted. It is decided once and stored, and the terminal, the page and the library show the same.
 *
 * @param error the error in plain words
 * @param reasons why the answer is not simply to be trusted, the weightiest first
 * @param notes the run's other warnings, which cast no doubt on it
 */
public record Assessment(String error, List<Reason> reasons, List<Remark> notes) {
    /** The levels, from the best to the worst. */
    public enum Level {
        TRUST("Trust this result"),
        TAKE_CARE("Take care with this result"),
        DO_NOT_TRUST("Do not trust this result");

        private final String heading;

        Level(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }

    /** The kinds of reason, the weightiest first. */
    public enum Cause {
        UNRESOLVED_FRONT(Level.DO_NOT_TRUST),
        BREAKDOWN(Level.DO_NOT_TRUST),
        LOST(Level.DO_NOT_TRUST),
        UNSEEN_ERROR(Level.DO_NOT_TRUST),
        LARGE_ERROR(Level.TAKE_CARE),
        REFERENCE_BREAKDOWN(Level.TAKE_CARE),
        UNCHECKED(Level.TAKE_CARE),
        DOUBTFUL_ESTIMATE(Level.TAKE_CARE),
        UNCERTAIN_REFERENCE(Level.TAKE_CARE),
        EARLIER_ERROR(Level.TAKE_CARE),
        TOLERANCE_MISSED(Level.TAKE_CARE),
        WARNING(Level.TAKE_CARE);

        private final Level level;

        Cause(Level level) {
            this.level = level;
        }
    }

    /** One reason, with what to do about it. */
    public record Reason(Cause cause, Remark remark) {
        public Reason(Cause cause, String observation, String advice) {
            this(cause, new Remark(observation, advice));
        }
    }

    public Assessment {
        reasons = reasons.stream().sorted(Comparator.comparing(Reason::cause)).toList();
    }

    public Level level() {
        return reasons.isEmpty() ? Level.TRUST : reasons.get(0).cause.level;
    }

    /** The first reason, if it says that the answer falls short and not merely that it is in doubt. */
    public Optional<String> shortfall() {
        return reasons.stream()
                .findFirst()
                .filter(reason -> reason.cause.compareTo(Cause.UNCHECKED) < 0)
                .map(reason -> reason.remark.text());
    }

    /** The assessment in a few lines. */
    public String text() {
        return level().heading + ".\n" + error + "\n"
                + reasons.stream()
                        .map(Reason::remark)
                        .map(remark -> remark.opening() + "\n"
                                + (remark.advice().isEmpty() ? "" : "  What to do: " + remark.advice() + "\n"))
                        .collect(Collectors.joining());
    }

    public Map<String, Object> json() {
        Stream<?> ofReasons = reasons.stream()
                .map(reason -> Json.object("cause", spelling(reason.cause))
                        .with("text", reason.remark.observation())
                        .with("advice", reason.remark.advice()));
        Stream<?> ofNotes = notes.stream()
                .map(note -> Json.object("text", note.observation()).with("advice", note.advice()));
        return Json.object("level", spelling(level()))
                .with("error", error)
                .with("reasons", ofReasons.toList())
                .with("notes", ofNotes.toList());
    }

    /** The assessment that a run's summary holds.  */
    public static Assessment in(JsonValue summary) {
        JsonValue stored = summary.get("assessment");
        Function<JsonValue, Remark> remark =
                item -> new Remark(item.get("text").text(), item.get("advice").text());
        Function<JsonValue, Cause> cause = name -> Arrays.stream(Cause.values())
                .filter(known -> spelling(known).equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.error("this run is from a later release of holistic"));
        return new Assessment(
                stored.get("error").text(),
                stored.get("reasons").items().stream()
                        .map(item -> new Reason(cause.apply(item.get("cause")), remark.apply(item)))
                        .toList(),
                stored.get("notes").items().stream().map(remark).toList());
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
