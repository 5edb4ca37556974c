package org.holistic.internal.input;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A file's values of a coefficient in the order of x, each holding between two edges. Some may be missing. */
final class PlacedValues {
    private static final int MOST_GAPS_NAMED = 5;

    private final MediumColumns columns;
    private final int[] rows;
    private final double[] places;
    private final double[] edges;
    private final boolean positive;
    private final MissingValues missing;
    /** NaN where a value is missing. */
    private final double[] values;

    private final int firstPresent;
    private final int lastPresent;

    /** Value k is in {@code rows[k]}, was taken at {@code places[k]}, and holds from edge k to the next. */
    PlacedValues(
            MediumColumns columns,
            int[] rows,
            double[] places,
            double[] edges,
            boolean positive,
            MissingValues missing) {
        this.columns = columns;
        this.rows = rows;
        this.places = places;
        this.edges = edges;
        this.positive = positive;
        this.missing = missing;
        values = columns.table.withGaps(columns.value, rows);
        int[] present = IntStream.range(0, rows.length).filter(this::isPresent).toArray();
        if (present.length == 0) {
            throw columns.table.error("every value of " + columns.name + " is missing");
        }
        firstPresent = present[0];
        lastPresent = present[present.length - 1];
        columns.read(
                columns.value,
                columns.name,
                Arrays.stream(present).map(k -> rows[k]).toArray());
    }

    private boolean isPresent(int k) {
        return !Double.isNaN(values[k]);
    }

    /** From the first value that is present to the last. */
    Extent sampled() {
        return new Extent(places[firstPresent], places[lastPresent]);
    }

    /** As far as those two hold. */
    Extent covered() {
        return new Extent(edges[firstPresent], edges[lastPresent + 1]);
    }

    Coefficient over(Extent domain) {
        Extent covered = covered();
        if (Math.max(covered.from() - domain.from(), domain.to() - covered.to())
                > LayerList.ROUNDING * domain.length()) {
            throw columns.table.error(
                    columns.name + " has values only for x from " + covered + ", and the domain runs from " + domain);
        }
        // What lies inside only by rounding is outside.
        double rounding = 4 * Math.ulp(Math.max(Math.abs(domain.from()), Math.abs(domain.to())));
        int[] inside = IntStream.rangeClosed(firstPresent, lastPresent)
                .filter(k -> Math.min(edges[k + 1], domain.to()) - Math.max(edges[k], domain.from()) > rounding)
                .toArray();
        if (inside.length == 0) {
            throw columns.table.error("the domain, from " + domain + ", is too short to hold a value");
        }
        double[] filled = filled(inside);
        for (int k : inside) {
            if (positive && filled[k] <= 0) {
                throw columns.table.error(
                        rows[k],
                        columns.name + " must be positive, but is " + Numbers.brief(filled[k]) + " at x = " + place(k));
            }
        }
        double[] ends = Arrays.stream(inside)
                .mapToDouble(k -> (edges[k + 1] - domain.from()) / domain.length())
                .toArray();
        ends[ends.length - 1] = 1;
        return new Coefficient.Samples(ends, Places.inOrder(filled, inside));
    }

    /** The values, with none missing among those inside the domain. */
    private double[] filled(int[] inside) {
        int[] absent = Arrays.stream(inside).filter(k -> !isPresent(k)).toArray();
        if (absent.length == 0) {
            return values;
        }
        String gaps = absent.length + (absent.length == 1 ? " value" : " values") + " of " + columns.name
                + (absent.length == 1 ? " is" : " are") + " missing inside the domain, at x = " + gaps(absent);
        if (missing == MissingValues.REFUSE) {
            throw columns.table.error(
                    rows[absent[0]],
                    gaps + ". Choose a domain without gaps, or set medium." + columns.name
                            + ".missing = \"interpolate\"");
        }
        columns.remark(gaps + ", and interpolated.");
        double[] filled = values.clone();
        int before = firstPresent;
        for (int after = before + 1; after <= lastPresent; after++) {
            if (isPresent(after)) {
                double width = places[after] - places[before];
                for (int k = before + 1; k < after; k++) {
                    double share = width > 0 ? (places[k] - places[before]) / width : 0.5;
                    filled[k] = values[before] + share * (values[after] - values[before]);
                }
                before = after;
            }
        }
        return filled;
    }

    /** The first few runs of neighbours among some values. */
    private String gaps(int[] absent) {
        int[] starts = IntStream.rangeClosed(0, absent.length)
                .filter(k -> k == 0 || k == absent.length || absent[k] > absent[k - 1] + 1)
                .toArray();
        int count = starts.length - 1;
        StringJoiner named = new StringJoiner(", ");
        for (int gap = 0; gap < Math.min(count, MOST_GAPS_NAMED); gap++) {
            int first = absent[starts[gap]];
            int last = absent[starts[gap + 1] - 1];
            named.add(place(first) + (last > first ? " to " + place(last) : ""));
        }
        return named + (count > MOST_GAPS_NAMED ? " and " + (count - MOST_GAPS_NAMED) + " more gaps" : "");
    }

    private String place(int k) {
        return Numbers.rounded(places[k], 10);
    }
}
