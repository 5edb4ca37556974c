package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.medium.Coefficient;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.syntax.Numbers;

/** A file of one period of a medium: layers by their shares, thicknesses or edges, or samples. */
final class MediumFile {
    private static final List<String> SHARES =
            List.of("share", "fraction", "volume fraction", "proportion", "portion", "percent", "shares", "frac");
    private static final List<String> THICKNESSES = List.of("thickness", "width", "length", "dx", "size");
    private static final List<String> STARTS = List.of("from", "start", "left", "x0", "x_from", "x_start", "top");
    private static final List<String> ENDS = List.of("to", "end", "right", "x1", "x_to", "x_end", "bottom");
    private static final List<String> VALUES = List.of("value", "coefficient", "conductivity", "diffusivity");

    private final DataTable table;
    private final List<DataTable.Row> rows;
    private final String name;
    private final OptionalDouble period;
    private final double origin;

    MediumFile(Path file, String name, OptionalDouble period, double origin) {
        this.name = name;
        this.period = period;
        this.origin = origin;
        table = DataTable.read(
                file,
                Stream.of(List.of(name), SHARES, THICKNESSES, STARTS, ENDS, VALUES, SampleFile.PLACES)
                        .flatMap(List::stream)
                        .toList());
        rows = table.rows();
    }

    private OptionalInt column(List<String> names) {
        return table.column(
                names.stream().filter(word -> !word.equalsIgnoreCase(name)).toList());
    }

    Coefficient read(LayerList layers, Consumer<String> warnings) {
        OptionalInt share = column(SHARES);
        OptionalInt thickness = column(THICKNESSES);
        OptionalInt start = column(STARTS);
        OptionalInt end = column(ENDS);
        OptionalInt place = column(SampleFile.PLACES);
        List<Integer> others = new ArrayList<>(table.numericColumns());
        Stream.of(share, thickness, start, end, place)
                .flatMapToInt(OptionalInt::stream)
                .boxed()
                .forEach(others::remove);
        boolean placed = others.size() < table.numericColumns().size();
        int value = table.column(Stream.concat(Stream.of(name), VALUES.stream()).toList())
                .orElseGet(() -> {
                    if (others.isEmpty() || others.size() > (placed ? 1 : 2)) {
                        throw table.error("cannot tell which column holds " + name
                                + "; give the columns a header such as share," + name + " or x," + name);
                    }
                    return others.get(others.size() - 1);
                });
        others.remove((Integer) value);
        if (share.isPresent()) {
            add(layers, row -> table.exact(row, share.getAsInt()), value);
            return layers.sumsTo(100) && table.isPercentage(share.getAsInt())
                    ? layers.scaled(true)
                    : layers.summingToOne(table::error);
        } else if (thickness.isPresent() || (start.isPresent() && end.isPresent())) {
            add(
                    layers,
                    row -> thickness.isPresent()
                            ? table.exact(row, thickness.getAsInt())
                            : extent(row, start.getAsInt(), end.getAsInt()),
                    value);
            return layers.sumsTo(1) || period.isEmpty()
                    ? layers.scaled(true)
                    : layers.summingTo(
                            period.getAsDouble(),
                            "the thicknesses",
                            "medium.period, " + Numbers.rounded(period.getAsDouble(), 7));
        } else if (place.isPresent()) {
            return samples(layers, place.getAsInt(), value);
        } else if (placed) {
            throw table.error("layers given by their edges need both columns, from and to");
        }
        return others.isEmpty() ? evenSamples(layers, value, warnings) : unnamed(layers, others.get(0), value);
    }

    private void add(LayerList layers, Function<DataTable.Row, Rational> thickness, int value) {
        rows.forEach(
                row -> layers.add(thickness.apply(row), table.exact(row, value), message -> table.error(row, message)));
    }

    private Rational extent(DataTable.Row row, int start, int end) {
        int index = Collections.binarySearch(rows, row, Comparator.comparingLong(DataTable.Row::line));
        if (index > 0 && !table.exact(rows.get(index - 1), end).equals(table.exact(row, start))) {
            throw table.error(row, "this layer does not begin where the one before ends");
        }
        return table.exact(row, end).minus(table.exact(row, start));
    }

    /** A first column with no name holds shares if they sum to 1, and places if they rise across a period. */
    private Coefficient unnamed(LayerList layers, int first, int value) {
        double[] numbers =
                rows.stream().mapToDouble(row -> table.real(row, first)).toArray();
        boolean sums = Math.abs(Arrays.stream(numbers).sum() - 1) < 1e-5 && numbers[0] > 0;
        boolean rises = numbers.length > 2
                && IntStream.range(1, numbers.length).allMatch(k -> numbers[k] > numbers[k - 1])
                && unit(numbers).isPresent();
        if (sums && rises) {
            throw table.error("the first column could be shares of layers or places of samples; add the header share,"
                    + name + " or x," + name);
        } else if (rises) {
            return samples(layers, first, value);
        }
        add(layers, row -> table.exact(row, first), value);
        return layers.summingToOne(table::error);
    }

    /** What a period is in the unit of some rising places: its length, or 1 if they are shares of it. */
    private OptionalDouble unit(double[] places) {
        double span = places[places.length - 1] - places[0];
        double widest = IntStream.range(1, places.length)
                .mapToDouble(k -> places[k] - places[k - 1])
                .reduce(0, Math::max);
        return DoubleStream.concat(period.stream(), DoubleStream.of(1))
                .filter(unit -> span < unit * (1 + 1e-5) && unit - span < 1.5 * widest)
                .findFirst();
    }

    /** Each sample holds up to half way to its neighbours. A place that is given twice is a jump. */
    private Coefficient samples(LayerList layers, int column, int value) {
        List<DataTable.Row> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(row -> table.real(row, column)))
                .toList();
        double[] places =
                sorted.stream().mapToDouble(row -> table.real(row, column)).toArray();
        double unit = unit(places)
                .orElseThrow(() -> table.error("x runs from " + Numbers.brief(places[0]) + " to "
                        + Numbers.brief(places[places.length - 1]) + ", which is not one medium.period"));
        double start = period.isPresent() && unit == period.getAsDouble() ? origin : 0;
        int last = places.length - 1;
        double gap = unit - (places[last] - places[0]) < 1e-5 * unit ? 0 : unit - (places[last] - places[0]);
        // Each sample by the share of the period at which it takes over.
        TreeMap<Rational, DataTable.Row> begins = new TreeMap<>();
        for (int k = 0; k <= last; k++) {
            double share = ((k == 0 ? places[0] - gap / 2 : (places[k - 1] + places[k]) / 2) - start) / unit;
            begins.put(
                    Rational.of(
                            Math.floorMod(Math.round(1e12 * (share - Math.floor(share))), 1_000_000_000_000L),
                            1_000_000_000_000L),
                    sorted.get(k));
        }
        begins.putIfAbsent(Rational.ZERO, begins.lastEntry().getValue());
        begins.forEach((begin, row) -> layers.add(
                Objects.requireNonNullElse(begins.higherKey(begin), Rational.ONE)
                        .minus(begin),
                table.exact(row, value),
                message -> table.error(row, message)));
        return layers.scaled(false);
    }

    /** Values with no places are equal layers, of which a repeated end point and the first are half each. */
    private Coefficient evenSamples(LayerList layers, int value, Consumer<String> warnings) {
        boolean repeated = SampleFile.repeatsItsEnd(
                rows.stream().map(row -> new Complex(table.real(row, value))).toList(), table.file(), warnings);
        add(
                layers,
                row -> repeated && (row.equals(rows.get(0)) || row.equals(rows.get(rows.size() - 1)))
                        ? Rational.HALF
                        : Rational.ONE,
                value);
        return layers.scaled(false);
    }
}
