package org.holistic.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A file of one period of a medium: layers by their shares, thicknesses or edges, or samples. */
final class PeriodFile {
    static final DataTable.Limit LIMIT = new DataTable.Limit(LayerList.MOST_LAYERS + 1, LayerList.TOO_MANY);

    private final MediumColumns columns;
    private final DataTable table;
    private final String name;
    private final OptionalDouble period;
    private final double origin;
    private final Consumer<String> warnings;

    PeriodFile(MediumColumns columns, OptionalDouble period, double origin, Consumer<String> warnings) {
        this.columns = columns;
        this.period = period;
        this.origin = origin;
        this.warnings = warnings;
        table = columns.table;
        name = columns.name;
    }

    Coefficient read(LayerList layers) {
        double[] numbers = columns.read(columns.value, name);
        List<Rational> values = table.exact(columns.value);
        if (columns.share.isPresent() || columns.thickness.isPresent()) {
            int column = columns.share.orElseGet(columns.thickness::getAsInt);
            columns.read(column, columns.share.isPresent() ? "shares" : "thicknesses");
            add(layers, columns.order(), table.exact(column)::get, values);
            if (columns.share.isEmpty()) {
                return fillingPeriod(layers);
            }
            return layers.sumsTo(100) && columns.sharesMayBePercentages()
                    ? layers.scaled(true)
                    : layers.summingToOne(table::error);
        } else if (columns.hasEdges()) {
            addBetweenEdges(layers, columns.edges(), values);
            return fillingPeriod(layers);
        } else if (columns.place.isPresent()) {
            return samples(layers, columns.place.getAsInt(), values);
        }
        return columns.unnamed.isEmpty()
                ? evenSamples(layers, numbers, values)
                : unnamed(layers, columns.unnamed.getAsInt(), values);
    }

    private void add(LayerList layers, int[] rows, IntFunction<Rational> thickness, List<Rational> values) {
        for (int row : rows) {
            layers.add(thickness.apply(row), values.get(row), message -> table.error(row, message));
        }
    }

    private Coefficient fillingPeriod(LayerList layers) {
        return layers.sumsTo(1) || period.isEmpty()
                ? layers.scaled(true)
                : layers.summingTo(
                        period.getAsDouble(),
                        "the thicknesses",
                        "medium.period, " + Numbers.rounded(period.getAsDouble(), 7));
    }

    private void addBetweenEdges(LayerList layers, MediumColumns.Edges edges, List<Rational> values) {
        List<Rational> from = table.exact(edges.low());
        List<Rational> to = new ArrayList<>(table.exact(edges.high()));
        int[] order = edges.order();
        for (int k = 1; k < order.length; k++) {
            to.set(order[k - 1], from.get(order[k]));
        }
        add(layers, order, row -> to.get(row).minus(from.get(row)), values);
    }

    /** A first column with no known name holds shares if they sum to 1, and places if they run across a period. */
    private Coefficient unnamed(LayerList layers, int first, List<Rational> values) {
        double[] numbers = columns.read(first, "shares");
        double[] sorted = Places.inOrder(numbers, Places.rising(numbers));
        boolean sums = Math.abs(Arrays.stream(numbers).sum() - 1) < 1e-5 && sorted[0] > 0;
        boolean spans = numbers.length > 2 && unit(sorted).isPresent();
        boolean rises = spans && Places.isStrictlyMonotone(numbers) && numbers[1] > numbers[0];
        boolean index = first == 0 && table.origin().labelsIndex();
        boolean ordered =
                Places.isMonotone(numbers) && (sorted[0] <= 0 || numbers.length >= MediumColumns.LEAST_UNORDERED);
        if (sums && rises) {
            throw table.error("the first column could be shares of layers or places of samples; add the header share,"
                    + name + " or x," + name);
        } else if (rises || (!sums && (index || (spans && ordered)))) {
            return samples(layers, first, values);
        }
        add(layers, table.allRows(), table.exact(first)::get, values);
        return layers.summingToOne(table::error);
    }

    /** What a period is in the unit of some rising places: its length, or 1 if they are shares of it. */
    private OptionalDouble unit(double[] places) {
        double span = places[places.length - 1] - places[0];
        double widest = Places.widestGap(places);
        return DoubleStream.concat(period.stream(), DoubleStream.of(1))
                .filter(unit -> span < unit * (1 + 1e-5) && unit - span < 1.5 * widest)
                .findFirst();
    }

    /** Each sample holds up to half way to its neighbours. A place that is given twice is a jump. */
    private Coefficient samples(LayerList layers, int column, List<Rational> values) {
        double[] given = columns.read(column, "x");
        int[] order = Places.rising(given);
        double[] places = Places.inOrder(given, order);
        double unit = unit(places)
                .orElseThrow(() -> table.error("x runs from " + Numbers.brief(places[0]) + " to "
                        + Numbers.brief(places[places.length - 1]) + ", which is not one medium.period"));
        double start = period.isPresent() && unit == period.getAsDouble() ? origin : 0;
        int last = places.length - 1;
        double gap = unit - (places[last] - places[0]) < 1e-5 * unit ? 0 : unit - (places[last] - places[0]);
        // Each sample by the share of the period at which it takes over.
        TreeMap<Rational, Integer> begins = new TreeMap<>();
        for (int k = 0; k <= last; k++) {
            double share = ((k == 0 ? places[0] - gap / 2 : (places[k - 1] + places[k]) / 2) - start) / unit;
            begins.put(
                    Rational.of(
                            Math.floorMod(Math.round(1e12 * (share - Math.floor(share))), 1_000_000_000_000L),
                            1_000_000_000_000L),
                    order[k]);
        }
        begins.putIfAbsent(Rational.ZERO, begins.lastEntry().getValue());
        begins.forEach((begin, row) -> layers.add(
                Objects.requireNonNullElse(begins.higherKey(begin), Rational.ONE)
                        .minus(begin),
                values.get(row),
                message -> table.error(row, message)));
        return layers.scaled(false);
    }

    /** Values with no places are equal layers, of which a repeated end point and the first are half each. */
    private Coefficient evenSamples(LayerList layers, double[] numbers, List<Rational> values) {
        boolean repeated =
                SampleFile.repeatsItsEnd(new Samples(numbers, new double[numbers.length]), table.file(), warnings);
        IntPredicate halved = row -> repeated && (row == 0 || row == numbers.length - 1);
        add(layers, table.allRows(), row -> halved.test(row) ? Rational.HALF : Rational.ONE, values);
        return layers.scaled(false);
    }
}
