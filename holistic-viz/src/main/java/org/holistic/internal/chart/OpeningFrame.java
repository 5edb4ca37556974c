package org.holistic.internal.chart;

import java.util.List;
import org.holistic.internal.print.JsonValue;

/** Chooses the frame that a player shows first. The initial data tell nothing of the schemes. */
final class OpeningFrame {
    private OpeningFrame() {}

    /**
     * The last frame in which the closure tracks the reference. With no reference it is the last of all, or that in which
     * a front was first unresolved, or one well before a blow-up.
     */
    static int among(List<Double> times, JsonValue summary) {
        double end = times.get(times.size() - 1);
        double time = summary.find("errors", "holistic", "tracks_until")
                .or(() -> summary.find("unresolved_front", "time"))
                .map(JsonValue::number)
                .orElse(summary.find("failure").isPresent() ? HeatMap.BEFORE_BLOW_UP * end : end);
        int reached = (int) times.stream().filter(own -> own <= time).count();
        return Math.min(times.size() - 1, Math.max(1, reached - 1));
    }
}
