package org.holistic.internal.compare;

import java.util.Optional;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;

/**
 * What one scheme did.
 *
 * @param errors its errors against the reference; for the reference itself, its own estimate
 */
public record Outcome(String label, int points, Integration integration, Drift drift, Optional<Errors> errors) {

    public Outcome withErrors(Optional<Errors> measured) {
        return new Outcome(label, points, integration, drift, measured);
    }

    Outcome blownUpAt(double time) {
        return new Outcome(label, points, integration.blownUpAt(time), drift, errors);
    }

    /** Why it stopped before the end, if it did. */
    public Optional<Breakdown> breakdown() {
        return integration.breakdown();
    }

    public boolean finished() {
        return breakdown().isEmpty();
    }
}
