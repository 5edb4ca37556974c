package org.holistic.internal.run.refine;

import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.time.Breakdown;

/**
 * A closure's error, estimated with no reference from its distance to a better closure.
 *
 * @param doubt why the estimate cannot be trusted, if it cannot
 */
public record Estimate(Better better, Optional<Errors> errors, Optional<Doubt> doubt) {
    /** No estimate, since the better closure was refused. */
    public static Estimate refused(Better better, InputException refusal) {
        return new Estimate(better, Optional.empty(), Optional.of(new Refused(refusal)));
    }

    /** No estimate, since the better closure did not reach the end. */
    public static Estimate brokeDown(Better better, Breakdown breakdown) {
        return new Estimate(better, Optional.empty(), Optional.of(new BrokeDown(breakdown)));
    }

    /** What the closure was compared with. */
    public sealed interface Better {}

    /** The same closure on more elements. */
    public record FinerGrid(Shape grid) implements Better {}

    /** A closure of a higher order on the same elements. */
    public record HigherOrder(int order) implements Better {}

    /** A reason not to trust an estimate, or for there being none. */
    public sealed interface Doubt {}

    /** The better closure was refused. */
    public record Refused(InputException refusal) implements Doubt {}

    /** The better closure did not reach the end. */
    public record BrokeDown(Breakdown breakdown) implements Doubt {}

    /** Ways in which the distance between two solutions says nothing of their error. */
    public enum Blindness implements Doubt {
        /** They have parted altogether. */
        PARTED,
        /** They leave out the same terms. */
        SAME_TRUNCATION,
        /** Neither holds the fast waves that data set off in layers. */
        FAST_WAVES,
        /** They solve the same effective equation of a composite. */
        SAME_EFFECTIVE_EQUATION,

        /** They have the same order at the walls. */
        SAME_WALLS,
        /** They differ from one element to the next. */
        UNRESOLVED
    }
}
