package org.holistic.internal.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * Evenly spaced places along one axis of a matrix, in rising order.
 *
 * @param given whether they are meant as places, and do not just number the rows or the columns
 */
record Coordinates(double first, double last, int count, boolean given) {
    /** Places that are nearer than this share of their range are the same. */
    private static final double SAME = 1e-7;

    /** How far, in steps, rounding may have moved a place. */
    private static final double MOST_ROUNDING = 0.25;

    /** The edges of equal cells around the places, of which a repeated end point is not counted. */
    record Cells(double from, double to, int count) {}

    static Coordinates numbering(int count) {
        return new Coordinates(0, count - 1, count, false);
    }

    /** The places that some labels name, in any order and however often. Errors begin with the subject. */
    static Coordinates of(double[] labels, boolean given, String subject) {
        double[] places = distinct(labels);
        OptionalInt stray = stray(places);
        if (stray.isPresent()) {
            int k = stray.getAsInt();
            throw new InputException(subject + " is not evenly spaced, at " + Numbers.rounded(places[k], 6) + " after "
                    + Numbers.rounded(places[k - 1], 6) + "; interpolate the values to an even grid");
        }
        return new Coordinates(places[0], places[places.length - 1], places.length, given);
    }

    /** The different values, rising. */
    static double[] distinct(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double same = SAME * (sorted[sorted.length - 1] - sorted[0]);
        return IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] - sorted[k - 1] > same)
                .mapToDouble(k -> sorted[k])
                .toArray();
    }

    /** Whether some numbers rise or fall in equal steps, but for rounding. */
    static boolean areEven(double[] values) {
        return values.length > 1
                && Places.isStrictlyMonotone(values)
                && stray(values).isEmpty();
    }

    static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** The first place that is further from its even position than the last written digit allows. */
    private static OptionalInt stray(double[] places) {
        int last = places.length - 1;
        double step = (places[last] - places[0]) / last;
        int digits = Arrays.stream(places)
                .filter(Double::isFinite)
                .mapToInt(
                        place -> BigDecimal.valueOf(place).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        double rounding = digits > 0 ? Math.pow(10, -digits) : 0;
        double slack = Math.min(MOST_ROUNDING * Math.abs(step), rounding + 0.02 * Math.abs(step));
        return IntStream.range(1, last)
                .filter(k -> !(Math.abs(places[k] - places[0] - k * step) <= slack))
                .findFirst();
    }

    private double step() {
        return (last - first) / (count - 1);
    }

    int index(double place) {
        return count == 1 ? 0 : (int) Math.round((place - first) / step());
    }

    double place(int index) {
        return index == 0 ? first : first + index * step();
    }

    /** The cells that have these places as their centres, if they cover an interval or are one period of it. */
    Optional<Cells> cells(double from, double to, boolean periodic) {
        double length = to - from;
        double slack = MOST_ROUNDING * step();
        if (!given
                || count == 1
                || Math.max(Math.abs(first - step() / 2 - from), Math.abs(last + step() / 2 - to)) < slack) {
            return Optional.of(new Cells(from, to, count));
        } else if (periodic) {
            return IntStream.of(count, count - 1)
                    .filter(cells -> Math.abs(cells * step() - length) < slack)
                    .mapToObj(
                            cells -> new Cells(first - length / cells / 2, first - length / cells / 2 + length, cells))
                    .findFirst();
        }
        return Math.max(first - from, to - last) < step() + slack
                ? Optional.of(new Cells(first - step() / 2, last + step() / 2, count))
                : Optional.empty();
    }

    /** Whether these could be the numbers of pixels. */
    boolean areWhole() {
        return areWhole(new double[] {first, step()});
    }

    String range() {
        return "from " + Numbers.rounded(first, 6) + " to " + Numbers.rounded(last, 6);
    }
}
