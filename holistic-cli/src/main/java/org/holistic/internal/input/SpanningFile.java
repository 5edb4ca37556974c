package org.holistic.internal.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A file of a medium with no period: samples or layers at their places, or layers that fill the domain. */
final class SpanningFile {
    private static final int MOST_ROWS = 5_000_000;
    static final DataTable.Limit LIMIT =
            new DataTable.Limit(MOST_ROWS, "a medium is limited to " + MOST_ROWS + " layers or samples");

    private final MediumColumns columns;
    private final DataTable table;
    private final boolean positive;
    private final MissingValues missing;

    SpanningFile(MediumColumns columns, boolean positive, MissingValues missing) {
        this.columns = columns;
        this.positive = positive;
        this.missing = missing;
        table = columns.table;
    }

    SpanningCoefficient read() {
        if (columns.hasEdges()) {
            return betweenEdges(columns.edges());
        } else if (columns.share.isPresent()) {
            double[] shares = columns.read(columns.share.getAsInt(), "shares");
            boolean percentages =
                    columns.sharesMayBePercentages() && Arrays.stream(shares).sum() > 50;
            return filling(shares, "shares", domain -> percentages ? 100 : 1);
        } else if (columns.thickness.isPresent()) {
            double[] thicknesses = columns.read(columns.thickness.getAsInt(), "thicknesses");
            return filling(
                    thicknesses,
                    "thicknesses",
                    domain -> domain.map(Extent::length)
                            .orElseGet(() -> Arrays.stream(thicknesses).sum()));
        } else if (columns.place.isPresent()) {
            return samples(columns.place.getAsInt());
        } else if (columns.unnamed.isPresent()) {
            return unnamed(columns.unnamed.getAsInt());
        }
        double[] equal = new double[table.rows()];
        Arrays.fill(equal, 1);
        return filling(equal, "layers", domain -> equal.length);
    }

    /** A column with no known name holds shares if they sum to 1, and places if they run one way. */
    private SpanningCoefficient unnamed(int column) {
        double[] numbers = columns.read(column, "shares");
        DoubleSummaryStatistics all = Arrays.stream(numbers).summaryStatistics();
        boolean sums = all.getMin() > 0 && LayerList.isWhole(all.getSum(), 1);
        boolean runs =
                Places.isMonotone(numbers) && (all.getMin() <= 0 || numbers.length >= MediumColumns.LEAST_UNORDERED);
        if (sums == runs) {
            throw table.error(
                    "cannot tell what column " + (column + 1) + " holds; give it the header x, thickness or share");
        }
        return sums ? filling(numbers, "shares", domain -> 1) : samples(column);
    }

    /** Each sample holds up to half way to its neighbours, and the outer two as far outwards. */
    private SpanningCoefficient samples(int column) {
        double[] given = columns.read(column, "x");
        int[] rows = Places.rising(given);
        double[] places = Places.inOrder(given, rows);
        int last = places.length - 1;
        if (places[last] == places[0]) {
            throw table.error("samples are needed at two places or more");
        }
        double[] edges = new double[last + 2];
        edges[0] = places[0] - (places[1] - places[0]) / 2;
        for (int k = 1; k <= last; k++) {
            edges[k] = (places[k - 1] + places[k]) / 2;
        }
        edges[last + 1] = places[last] + (places[last] - places[last - 1]) / 2;
        PlacedValues values = placed(rows, places, edges);
        return at(values, values.sampled());
    }

    private SpanningCoefficient betweenEdges(MediumColumns.Edges given) {
        int[] rows = given.order();
        double[] highs = table.reals(given.high(), rows);
        double[] edges = Arrays.copyOf(table.reals(given.low(), rows), rows.length + 1);
        edges[rows.length] = highs[rows.length - 1];
        PlacedValues values = layers(rows, edges);
        return at(values, values.covered());
    }

    private static SpanningCoefficient at(PlacedValues values, Extent extent) {
        return new SpanningCoefficient() {
            @Override
            public Optional<Extent> extent() {
                return Optional.of(extent);
            }

            @Override
            public Coefficient over(Optional<Extent> domain) {
                return values.over(domain.orElse(extent));
            }
        };
    }

    /** Layers from one end of the domain to the other, whose sizes must have a given sum. */
    private SpanningCoefficient filling(double[] sizes, String what, ToDoubleFunction<Optional<Extent>> whole) {
        int[] rows = columns.order();
        return known -> {
            double[] edges = new double[rows.length + 1];
            for (int k = 0; k < rows.length; k++) {
                if (sizes[rows[k]] <= 0) {
                    throw table.error(
                            rows[k], "the " + what + " must be above 0, not " + Numbers.brief(sizes[rows[k]]));
                }
                edges[k + 1] = edges[k] + sizes[rows[k]];
            }
            double sum = edges[rows.length];
            if (!LayerList.isWhole(sum, whole.applyAsDouble(known))) {
                throw table.error("the " + what + " sum to " + Numbers.rounded(sum, 7) + ", and must sum to "
                        + Numbers.rounded(whole.applyAsDouble(known), 7) + " to fill the domain");
            }
            Extent domain = known.orElse(new Extent(0, sum));
            Arrays.setAll(edges, k -> domain.from() + domain.length() * (edges[k] / sum));
            return layers(rows, edges).over(domain);
        };
    }

    private PlacedValues layers(int[] rows, double[] edges) {
        double[] middles = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            if (edges[k + 1] <= edges[k]) {
                throw table.error(rows[k], "this layer has no thickness");
            }
            middles[k] = (edges[k] + edges[k + 1]) / 2;
        }
        return placed(rows, middles, edges);
    }

    private PlacedValues placed(int[] rows, double[] places, double[] edges) {
        return new PlacedValues(columns, rows, places, edges, positive, missing);
    }
}
