package org.holistic.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** Decides which columns of a table are a field's values, their places and the time, and which rows are its samples. */
final class SampleColumns {
    private final DataTable table;
    private final ColumnRoles roles;
    private final String name;
    private final String header;
    private final OptionalInt time;
    private final OptionalInt imaginary;
    private final int[] rows;
    private OptionalInt real;
    private OptionalInt place;

    SampleColumns(DataTable table, String name) {
        this(table, new ColumnRoles(table), name, OptionalInt.empty());
    }

    /** In two dimensions the column of x is known, and it and that of y have their roles already. */
    SampleColumns(DataTable table, ColumnRoles roles, String name, OptionalInt x) {
        this.table = table;
        this.name = name;
        this.roles = roles;
        header = x.isPresent() ? "x,y," + name : "x," + name + " or x," + name + "_re," + name + "_im";
        // The field's own name comes first and in its own case, so that a temperature T is never the time t.
        real = roles.give(roles.findExactly(ownNames(name)), name);
        imaginary = roles.give(roles.find(imaginaryNames(name)), name);
        place = x.isPresent() ? x : roles.give(Places.named(roles, real), "x");
        time = roles.give(timeColumn(), "time, of which the last is taken");
        rows = time.isPresent() ? lastFrame(time.getAsInt()) : table.allRows();
        real = real.isPresent() ? real : roles.give(roles.find(realNames(name)), name);
        List<Integer> free = roles.free();
        if (place.isEmpty() && free.size() > (real.isPresent() ? 0 : 1) && holdsPlaces(free.get(0))) {
            place = OptionalInt.of(roles.give(free.get(0), "x"));
        }
    }

    private static List<String> ownNames(String name) {
        return List.of(name, name + "_re", name + "0", name + "_0", "re " + name, name + "_real");
    }

    private static List<String> realNames(String name) {
        return Stream.concat(ownNames(name).stream(), Stream.of("re", "real", "value"))
                .toList();
    }

    private static List<String> imaginaryNames(String name) {
        return List.of(name + "_im", "im " + name, name + "_imag", "im", "imag", "imaginary");
    }

    static List<String> expectedNames(String name) {
        return Stream.of(Places.allNames(), realNames(name), imaginaryNames(name))
                .flatMap(List::stream)
                .toList();
    }

    /** A column t is time if another is left for the values. T and the like are, only if each frame has every place. */
    private OptionalInt timeColumn() {
        if (roles.free().size() < (real.isPresent() ? 1 : 2)) {
            return OptionalInt.empty();
        }
        OptionalInt plain = roles.findExactly(List.of("t"));
        if (place.isEmpty()) {
            // With one row for each t, that column may be the places, as it is along an optical fibre.
            return plain.stream().filter(column -> lastFrame(column).length > 1).findFirst();
        } else if (plain.isPresent()) {
            return plain;
        }
        ToLongFunction<int[]> places = some -> Arrays.stream(table.reals(place.getAsInt(), some))
                .sorted()
                .distinct()
                .count();
        return roles.find(List.of("time", "t")).stream()
                .filter(column -> table.count(column) == table.rows()
                        && places.applyAsLong(lastFrame(column)) == places.applyAsLong(table.allRows()))
                .findFirst();
    }

    private int[] lastFrame(int column) {
        double[] times = table.reals(column, table.allRows());
        return IntStream.range(0, times.length)
                .filter(row -> times[row] == times[times.length - 1])
                .toArray();
    }

    /** Before the values, places may repeat; and the index of a pandas table, which has no name, may be in any order. */
    private boolean holdsPlaces(int column) {
        if (table.count(column) < table.rows()) {
            return table.name(column).isEmpty();
        }
        double[] numbers = table.realParts(column, rows);
        boolean leads = column < real.orElse(table.width());
        return Places.isStrictlyMonotone(numbers)
                || (leads && Places.isMonotone(numbers))
                || (leads && table.origin().labelsIndex() && table.name(column).isEmpty() && column == 0);
    }

    /** The rows of the last frame, or all. */
    int[] rows() {
        return rows;
    }

    boolean isFramed() {
        return time.isPresent() || table.origin().part().isPresent();
    }

    Optional<double[]> places() {
        if (place.isEmpty()) {
            return Optional.empty();
        }
        double[] places = table.reals(place.getAsInt(), rows);
        roles.read(place.getAsInt(), "x", places);
        return Optional.of(places);
    }

    Samples values(Consumer<String> warnings) {
        List<Integer> free = roles.free();
        boolean unnamedParts = real.isEmpty() && free.size() == 2 && place.isPresent() && !table.hasNames();
        if (real.isEmpty() && free.size() != 1 && !unnamedParts) {
            throw table.error(
                    "cannot tell which column holds " + name + "; give the columns a header such as " + header);
        } else if (rows.length < 2) {
            throw table.error("a field needs at least 2 samples");
        }
        int column = real.orElseGet(() -> free.get(0));
        if (place.isEmpty() && real.isPresent() && !free.isEmpty() && free.get(0) < column) {
            warnings.accept(table.file() + ": " + roles.label(free.get(0)) + " is not used, and the values of " + name
                    + " are spread evenly. If it holds their places, call it x.");
        }
        OptionalInt second = unnamedParts ? OptionalInt.of(free.get(1)) : imaginary;
        if (second.isPresent()) {
            double[] re = table.reals(column, rows);
            double[] im = table.reals(second.getAsInt(), rows);
            roles.read(column, "the real part of " + name, re);
            roles.read(second.getAsInt(), "the imaginary part of " + name, im);
            return new Samples(re, im);
        }
        Samples values = new Samples(table.realParts(column, rows), table.imaginaryParts(column, rows));
        if (values.isComplex()) {
            roles.read(
                    column,
                    "complex " + name + " with modulus",
                    values.stream().mapToDouble(Complex::norm).toArray());
        } else {
            roles.read(column, name, table.realParts(column, rows));
        }
        return values;
    }

    /** How the file was read, once its places and values have been. */
    String note() {
        return roles.note(rows.length, place.isPresent() ? "sample" : "evenly spread sample");
    }
}
