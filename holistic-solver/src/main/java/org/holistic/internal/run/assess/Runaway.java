package org.holistic.internal.run.assess;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.time.Frames;

/**
 * Finds a blow-up in frames that stayed short of overflow. A PDE may itself grow by any factor, so size alone says nothing.
 *
 * @param times the times of the frames
 * @param shape that of a row of a frame
 */
public record Runaway(Frames times, Shape shape) {
    /** A scheme this many times as large as the reference ever is has blown up. */
    private static final double BEYOND_REFERENCE = 1e3;

    /** With no reference, so has one that grew this much, if it then swings from element to element. */
    private static final double BEYOND_START = 1e8;

    /** The roughness of a wave eight elements long. */
    private static final double SWINGING = 0.15;

    /**
     * A scheme's outcome, marked as blown up if its frames ran away.
     *
     * @param estimate the estimate of the main closure's error. With no reference, one that is trusted shows that the
     *     growth is the PDE's own
     */
    public Outcome judge(
            Outcome outcome, List<double[]> frames, Optional<List<double[]>> reference, Optional<Estimate> estimate) {
        boolean confirmed = reference.isEmpty()
                && estimate.filter(own -> own.doubt().isEmpty()).isPresent();
        if (confirmed || !outcome.finished()) {
            return outcome;
        }
        OptionalInt first = reference.isPresent() ? against(frames, reference.get()) : alone(frames);
        return first.isPresent() ? outcome.blownUpAt(times.time(first.getAsInt())) : outcome;
    }

    /** The first frame that is far larger than any of the reference's, if the reference got that far. */
    private static OptionalInt against(List<double[]> frames, List<double[]> reference) {
        double peak = reference.stream().mapToDouble(Vectors::largest).reduce(0, Math::max);
        return firstAbove(
                frames.subList(0, Math.min(frames.size(), reference.size())), BEYOND_REFERENCE * (peak > 0 ? peak : 1));
    }

    private OptionalInt alone(List<double[]> frames) {
        double start = Vectors.largest(frames.get(0));
        return Errors.roughness(frames.get(frames.size() - 1), shape) > SWINGING
                ? firstAbove(frames, BEYOND_START * (start > 0 ? start : 1))
                : OptionalInt.empty();
    }

    private static OptionalInt firstAbove(List<double[]> frames, double limit) {
        return IntStream.range(0, frames.size())
                .filter(frame -> Vectors.largest(frames.get(frame)) > limit)
                .findFirst();
    }
}
