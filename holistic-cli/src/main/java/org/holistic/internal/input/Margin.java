package org.holistic.internal.input;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The first row or column of a matrix, which may be labels though nothing marks it as such.
 *
 * @param lines that line of numbers, and up to four after it
 * @param cells the first of those lines as they are written, of which there may be fewer
 */
record Margin(List<double[]> lines, List<List<String>> cells) {
    /** Fewer values than this are evenly spaced too often by chance. */
    private static final int LEAST_VALUES = 5;

    /** How much more sharply data may bend at the margin than just inside it. */
    private static final double MOST_BEND = 4;

    double[] values() {
        return lines.get(0);
    }

    /** Whether the line could be labels at all, so that a note must say how it was taken. */
    boolean isInDoubt() {
        return lines.size() > 1 && (values().length > 2 ? Coordinates.areEven(values()) : counts(0) || counts(1));
    }

    /** Whether the line is written as the whole numbers from a first one. */
    boolean counts(int first) {
        List<String> written = cells.get(0);
        return IntStream.range(0, written.size()).allMatch(k -> written.get(k).equals(String.valueOf(first + k)));
    }

    /**
     * Whether the line is labels: it is evenly spaced, and the data beside it do not continue it.
     *
     * @param expected whether something else speaks for labels, so that a short line will do
     */
    boolean isLabels(boolean expected) {
        if (!isInDoubt()) {
            return false;
        }
        boolean numbers = counts(0) || counts(1);
        // A program that writes its data as 1.0 would not write them as 1 too.
        if (numbers && cells.stream().flatMap(List::stream).anyMatch(cell -> cell.matches("-?[0-9]+[.,]0"))) {
            return cells.stream().skip(1).flatMap(List::stream).noneMatch(cell -> cell.matches("-?[0-9]+"));
        }
        boolean likely = expected || (numbers && !lines.stream().allMatch(Coordinates::areWhole));
        return values().length >= (likely ? 3 : LEAST_VALUES) && !isContinued();
    }

    /**
     * Whether the line lies where the next two point, on the whole or at most of its places, or bends away from them
     * little more than the lines further in do.
     */
    boolean isContinued() {
        if (lines.size() < 3) {
            return lines.size() < 2 || Coordinates.areEven(lines.get(1));
        }
        double step = Math.abs(values()[values().length - 1] - values()[0]) / values().length;
        return bends(0).sum() <= 0.5 * differences(0, 1, -1).sum()
                || 3 * bends(0).filter(bend -> bend < 0.1 * step).count() > 2L * values().length
                || (Places.isStrictlyMonotone(lines.get(1))
                        && bends(0).sum() <= MOST_BEND * Math.max(bends(1).sum(), bends(2).sum()));
    }

    private DoubleStream bends(int first) {
        return first + 2 < lines.size() ? differences(first, 1, -2, 1) : DoubleStream.empty();
    }

    /** The size of a weighted sum of successive lines, at each place where no value is missing. */
    private DoubleStream differences(int first, int... weights) {
        return IntStream.range(0, values().length)
                .mapToDouble(k -> IntStream.range(0, weights.length)
                        .mapToDouble(line -> weights[line] * lines.get(first + line)[k])
                        .sum())
                .filter(Double::isFinite)
                .map(Math::abs);
    }
}
