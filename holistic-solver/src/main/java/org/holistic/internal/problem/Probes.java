package org.holistic.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.time.Frames;

/**
 * The places at which a run records its fields between the frames too.
 *
 * @param places the coordinates of each
 * @param perFrame the number of samples in the time between two frames
 */
public record Probes(List<List<Double>> places, int perFrame) {
    private static final double USUAL_SAMPLES = 1000;

    /** The power of ten that makes about a thousand samples. It seldom changes when a run is extended. */
    public static int usualPerFrame(Frames frames) {
        return (int) Math.pow(10, Math.max(0, Math.rint(Math.log10(USUAL_SAMPLES / (frames.count() - 1)))));
    }

    /** Every combination of the places' coordinates. */
    public Points points() {
        return new Points(IntStream.range(0, places.get(0).size())
                .mapToObj(axis -> places.stream()
                        .mapToDouble(place -> place.get(axis))
                        .sorted()
                        .distinct()
                        .toArray())
                .toList());
    }

    /** Picks the values at the places from those at the {@link #points}, a row after a row. */
    public UnaryOperator<double[]> picker() {
        Points points = points();
        Shape shape = points.shape();
        int[] picked = places.stream()
                .mapToInt(place -> IntStream.range(0, place.size())
                        .map(axis -> shape.stride(axis)
                                * Arrays.binarySearch(points.axes().get(axis), place.get(axis)))
                        .sum())
                .toArray();
        return values -> StateLayout.pick(values, shape.size(), picked);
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
