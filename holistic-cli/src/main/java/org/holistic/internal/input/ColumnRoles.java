package org.holistic.internal.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Gives each column of a table at most one role, and says afterwards how the file was read and what was left out. */
final class ColumnRoles {
    private static final Pattern UNIT = Pattern.compile("\\s*([(\\[/@].*| in .*)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}0-9]");
    private static final int MOST_LISTED = 8;

    private final DataTable table;
    private final SortedMap<Integer, String> roles = new TreeMap<>();
    private final List<Integer> numeric;

    ColumnRoles(DataTable table) {
        this.table = table;
        numeric = IntStream.range(0, table.width())
                .filter(column -> 2L * table.count(column) >= table.rows())
                .boxed()
                .toList();
        if (numeric.size() > 1 && table.origin().labelsIndex() && table.countsRows(0)) {
            roles.put(0, "row numbers");
        }
    }

    /** Whether a header cell is the name, whatever its case, its punctuation and the unit after it. */
    static boolean isName(String cell, String name) {
        return bare(cell).equals(bare(name)) || bare(withoutUnit(cell)).equals(bare(name));
    }

    static String withoutUnit(String cell) {
        return UNIT.matcher(cell).replaceFirst("");
    }

    private static String bare(String text) {
        return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The columns of numbers that have no role yet. */
    List<Integer> free() {
        return numeric.stream().filter(column -> !roles.containsKey(column)).toList();
    }

    /** The column without a role that has the first of these names. One in the same case wins. */
    OptionalInt find(List<String> names) {
        return first(names.stream()
                .flatMap(name -> Stream.of(findExactly(List.of(name)), matching(name, ColumnRoles::isName))));
    }

    /** The same where case matters, as between T and t. */
    OptionalInt findExactly(List<String> names) {
        return first(names.stream()
                .flatMap(name -> Stream.<BiPredicate<String, String>>of(
                                String::equals,
                                (cell, wanted) -> withoutUnit(cell).equals(wanted))
                        .map(same -> matching(name, same))));
    }

    private static OptionalInt first(Stream<OptionalInt> columns) {
        return columns.filter(OptionalInt::isPresent).findFirst().orElse(OptionalInt.empty());
    }

    private OptionalInt matching(String name, BiPredicate<String, String> same) {
        int[] found = IntStream.range(0, table.width())
                .filter(column -> !roles.containsKey(column) && same.test(table.name(column), name))
                .toArray();
        if (found.length > 1 && table.name(found[0]).equals(table.name(found[1]))) {
            throw table.error("two columns are called '" + table.name(found[0]) + "'");
        }
        return Arrays.stream(found).findFirst();
    }

    OptionalInt give(OptionalInt column, String role) {
        column.ifPresent(present -> give(present, role));
        return column;
    }

    int give(int column, String role) {
        roles.put(column, role);
        return column;
    }

    /** Gives a column its role for good, with the range of the values that were read from it. */
    void read(int column, String role, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        give(
                column,
                role + " from " + Numbers.rounded(range.getMin(), 6) + " to " + Numbers.rounded(range.getMax(), 6));
    }

    /** Takes on the roles that another reading of the same table gave. */
    void adopt(ColumnRoles other) {
        other.roles.forEach((column, role) ->
                roles.merge(column, role, (own, added) -> own.contains(added) ? own : own + " and as " + added));
    }

    String label(int column) {
        return table.name(column).isEmpty() ? "column " + (column + 1) : "'" + table.name(column) + "'";
    }

    /** One line: the count of samples or layers, each column's role, and the columns of numbers that have none. */
    String note(int count, String what) {
        StringJoiner line = new StringJoiner("; ");
        line.add(table.file() + ": " + count + " " + what + (count == 1 ? "" : "s")
                + table.origin().part().map(part -> " in " + part).orElse(""));
        roles.forEach((column, role) -> line.add(label(column) + " as " + role));
        List<String> unused = IntStream.range(0, table.width())
                .filter(column -> !roles.containsKey(column) && table.count(column) > 0)
                .mapToObj(this::label)
                .toList();
        if (!unused.isEmpty()) {
            line.add("not used: " + String.join(", ", unused.subList(0, Math.min(unused.size(), MOST_LISTED)))
                    + (unused.size() > MOST_LISTED ? " and " + (unused.size() - MOST_LISTED) + " more" : ""));
        }
        return line + ".";
    }
}
