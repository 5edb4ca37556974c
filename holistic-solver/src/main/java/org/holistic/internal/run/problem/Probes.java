package org.holistic.internal.run.problem;

import java.util.List;
import org.holistic.internal.symbolic.polynomial.Rational;

/**
 * The places at which a run records its fields between the frames too.
 *
 * @param places rising values of x
 * @param perFrame the number of samples in the time between two frames
 */
public record Probes(List<Double> places, int perFrame) {
    private static final double USUAL_SAMPLES = 1000;

    /** The power of ten that makes about a thousand samples. It seldom changes when a run is extended. */
    public static int usualPerFrame(Frames frames) {
        return (int) Math.pow(10, Math.max(0, Math.rint(Math.log10(USUAL_SAMPLES / (frames.count() - 1)))));
    }

    public double[] at() {
        return places.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The times of the samples. Every frame is one of them. */
    public Frames times(Frames frames) {
        Rational every = frames.every().over(Rational.of(perFrame));
        int whole = (frames.count() - 2) * perFrame;
        double rest = frames.end().over(every).doubleValue() - whole;
        int last = (int) Math.max(1, Math.min(perFrame, Math.ceil(rest - 1e-6)));
        return new Frames(every, frames.end(), whole + last + 1);
    }
}
