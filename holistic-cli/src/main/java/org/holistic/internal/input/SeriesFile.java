package org.holistic.internal.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.print.Json;
import org.holistic.internal.symbolic.polynomial.TimeSeries;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Spelling;

/** A file of times and values that gives a parameter as a function of t. */
final class SeriesFile {
    private static final int MOST_SAMPLES = 2_000_000;
    private static final DataTable.Limit LIMIT =
            new DataTable.Limit(MOST_SAMPLES, "a function of t is limited to " + MOST_SAMPLES + " samples");

    /** A run may pass the file's times by this share of its length. */
    private static final double ROUND_OFF = 1e-9;

    private final Setting file;
    private final Optional<String> column;
    private final TimeSeries series;

    SeriesFile(String name, Setting file, Optional<Setting> column, Consumer<String> warnings, Consumer<String> notes) {
        this.file = file;
        this.column = column.map(setting -> setting.source().text());
        List<String> names = this.column.map(List::of).orElse(List.of(name, "value"));
        DataTable table = DataTable.read(
                file.file(),
                Stream.concat(names.stream(), Stream.of("t", "time")).toList(),
                LIMIT,
                warnings);
        ColumnRoles roles = new ColumnRoles(table);
        // Names in their own case come first, so that a temperature T is never the time t.
        OptionalInt named = roles.give(roles.findExactly(names), name);
        OptionalInt time = roles.give(roles.findExactly(List.of("t")), "t");
        time = time.isPresent() ? time : roles.give(roles.find(List.of("time")), "t");
        named = named.isPresent() ? named : roles.give(roles.find(names), name);
        if (named.isEmpty() && column.isPresent()) {
            List<String> all =
                    IntStream.range(0, table.width()).mapToObj(table::name).toList();
            throw column.get()
                    .error(table.file() + " has no column '" + names.get(0) + "'"
                            + Spelling.suggestion(names.get(0), all));
        } else if (time.isEmpty() && !roles.free().contains(0) && table.count(0) == 0) {
            throw table.error("the times must be numbers, in the units of t, but " + roles.label(0) + " holds none");
        } else if (time.isEmpty() && roles.free().size() < (named.isPresent() ? 1 : 2)) {
            throw table.error("expected a column of times and one of values, under a header such as t," + name);
        }
        int timeColumn =
                time.isPresent() ? time.getAsInt() : roles.give(roles.free().get(0), "t");
        if (named.isEmpty() && roles.free().size() != 1) {
            throw table.error("cannot tell which column holds " + name + "; give the columns a header such as t," + name
                    + ", or name one with column = \"...\"");
        }
        int valueColumn = named.orElseGet(() -> roles.free().get(0));
        double[] times = table.reals(timeColumn, table.allRows());
        double[] values = values(table, valueColumn);
        int[] order = order(table, times);
        series = new TimeSeries(name, Places.inOrder(times, order), Places.inOrder(values, order));
        roles.read(timeColumn, "t", times);
        roles.read(valueColumn, name, values);
        notes.accept(roles.note(times.length, "sample"));
    }

    private static double[] values(DataTable table, int column) {
        double[] values = table.reals(column, table.allRows());
        for (int row = 0; row < values.length; row++) {
            if (MissingValues.isMarker(values[row])) {
                throw table.error(
                        row,
                        Numbers.rounded(values[row], 6)
                                + " marks a missing value; remove the row, and its neighbours are joined by a line");
            }
        }
        return values;
    }

    /** The rows by rising time. A file may begin with its latest, but may not turn back. */
    private static int[] order(DataTable table, double[] times) {
        double way = Math.signum(times[times.length - 1] - times[0]);
        if (way == 0) {
            throw table.error("a function of t needs a first and a last time that differ");
        }
        for (int row = 1; row < times.length; row++) {
            if (way * (times[row] - times[row - 1]) < 0) {
                throw table.error(
                        row,
                        "the times are out of order: " + Numbers.rounded(times[row], 10) + " follows "
                                + Numbers.rounded(times[row - 1], 10));
            } else if (row > 1 && times[row] == times[row - 2]) {
                throw table.error(row, "this time is given three times; a jump is two rows with the same time");
            }
        }
        return IntStream.range(0, times.length)
                .map(row -> way > 0 ? row : times.length - 1 - row)
                .toArray();
    }

    TimeSeries series() {
        return series;
    }

    void checkCovers(double end) {
        double first = series.time(0);
        double last = series.time(series.size() - 1);
        if (first > ROUND_OFF * end || last < end - ROUND_OFF * end) {
            throw file.error(file.file() + " gives " + series.name() + " from t = " + Numbers.rounded(first, 10)
                    + " to " + Numbers.rounded(last, 10) + ", but the run goes from 0 to " + Numbers.rounded(end, 10));
        }
    }

    Map<String, Object> describe() {
        Map<String, Object> description = Json.object("file", file.source().text());
        column.ifPresent(name -> description.put("column", name));
        return description;
    }
}
