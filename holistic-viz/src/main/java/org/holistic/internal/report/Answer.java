package org.holistic.internal.report;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.wording.Remark;

/**
 * What a report opens with. It needs only a run's summary, so runs of earlier releases have one too.
 *
 * @param error the error in plain words
 * @param reason why the result is not simply to be trusted
 * @param warnings the run's warnings, but for any that the reason repeats
 */
record Answer(Trust trust, String error, Optional<Remark> reason, List<Remark> warnings) {
    enum Trust {
        FULL("Trust this result"),
        PARTIAL("Take care with this result"),
        NONE("Do not trust this result");

        final String heading;

        Trust(String heading) {
            this.heading = heading;
        }
    }

    static Answer of(JsonValue summary) {
        Evidence evidence = new Evidence(summary);
        Optional<Remark> found = evidence.shortfall().or(evidence::reservation).map(Remark::of);
        String said = found.map(Remark::observation).orElse("");
        List<Remark> warnings = summary.get("warnings").texts().stream()
                .map(Remark::of)
                .filter(warning -> !said.contains(warning.observation()))
                .toList();
        Optional<Remark> reason = found.or(() -> warnings.stream()
                .filter(Remark::castsDoubt)
                .findFirst()
                .map(warning ->
                        new Remark("The error is small, but the run gave a warning.", "Read the warnings below.")));
        Trust trust = reason.isEmpty() ? Trust.FULL : Trust.PARTIAL;
        return new Answer(evidence.isLost() ? Trust.NONE : trust, evidence.error(), reason, warnings);
    }
}
