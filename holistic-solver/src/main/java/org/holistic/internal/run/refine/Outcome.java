package org.holistic.internal.run.refine;

import java.util.Optional;
import java.util.function.Supplier;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;

/**
 * What one scheme did.
 *
 * @param about the phrase that names a rival in a sentence
 * @param errors its errors against the reference; for the reference itself, its own estimate
 */
public record Outcome(
        String label,
        Supplier<String> about,
        int points,
        Integration integration,
        Drift drift,
        Optional<Errors> errors) {

    public Outcome asReference() {
        return new Outcome("reference, " + label, about, points, integration, drift, errors);
    }

    public Outcome blownUpAt(double time) {
        return new Outcome(label, about, points, integration.blownUpAt(time), drift, errors);
    }

    /** Why it stopped before the end, if it did. */
    public Optional<Breakdown> breakdown() {
        return integration.breakdown();
    }

    public boolean finished() {
        return breakdown().isEmpty();
    }
}
