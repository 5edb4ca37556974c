package org.holistic.internal.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many values an array has along each axis. The first axis varies fastest, and further rows may follow the last. */
public record Shape(List<Integer> counts) {
    public static Shape line(int count) {
        return new Shape(List.of(count));
    }

    public int dimensions() {
        return counts.size();
    }

    /** The count along an axis, which is 1 along any that it does not have. */
    public int count(int axis) {
        return axis < dimensions() ? counts.get(axis) : 1;
    }

    public int size() {
        return stride(dimensions());
    }

    /** How far apart two neighbours along an axis lie in the array. */
    public int stride(int axis) {
        int stride = 1;
        for (int k = 0; k < axis; k++) {
            stride = Math.multiplyExact(stride, counts.get(k));
        }
        return stride;
    }

    /** The position along an axis of the value at an index. */
    public int position(int index, int axis) {
        return index / stride(axis) % count(axis);
    }

    /** The index at which each line along an axis begins, in a range that holds whole rows. */
    public int[] lines(int axis, int from, int to) {
        int stride = stride(axis);
        int block = stride * count(axis);
        return IntStream.range(0, (to - from) / count(axis))
                .map(line -> from + line / stride * block + line % stride)
                .toArray();
    }

    /** Overwrites a line with the values along an axis from one of the {@link #lines} on. */
    public void copyLine(double[] values, int axis, int start, double[] line) {
        int stride = stride(axis);
        for (int k = 0; k < line.length; k++) {
            line[k] = values[start + k * stride];
        }
    }

    /** Replaces every line along an axis by its image, which has a given length. */
    public double[] mapLines(double[] values, int axis, int length, UnaryOperator<double[]> image) {
        int stride = stride(axis);
        int[] starts = lines(axis, 0, values.length);
        double[] line = new double[count(axis)];
        double[] result = new double[starts.length * length];
        for (int k = 0; k < starts.length; k++) {
            copyLine(values, axis, starts[k], line);
            double[] mapped = image.apply(line);
            for (int j = 0, at = k / stride * stride * length + k % stride; j < length; j++, at += stride) {
                result[at] = mapped[j];
            }
        }
        return result;
    }

    /** The shape with so many values along the first axis, and the others in proportion. */
    public Shape resized(int first) {
        return new Shape(IntStream.range(0, dimensions())
                .mapToObj(axis -> axis == 0
                        ? first
                        : (int) Math.max(Math.min(2, count(axis)), Math.round((double) first * count(axis) / count(0))))
                .toList());
    }

    /** Every count times a factor, rounded up. */
    public Shape scaled(double factor) {
        return new Shape(counts.stream()
                .map(count -> (int) Math.ceil(count * factor - 1e-9))
                .toList());
    }

    /** The count along the shortest axis. */
    public int least() {
        return Collections.min(counts);
    }

    /** The size, which may be past what an array can hold. */
    public double volume() {
        return counts.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b);
    }

    public Shape withCount(int axis, int count) {
        List<Integer> changed = new ArrayList<>(counts);
        changed.set(axis, count);
        return new Shape(List.copyOf(changed));
    }

    /** The counts as a user reads them: "12", or "12 by 8". */
    @Override
    public String toString() {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(" by "));
    }
}
