package org.holistic.internal.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Rational;

/**
 * A well log in the Log ASCII Standard of the Canadian Well Logging Society, version 1.2 or 2.0, as a table. A column is
 * named by its mnemonic and unit, and a missing value is NaN. The depths are those of the data, whatever the header's
 * start, stop and step say.
 */
final class LasTable implements DataTable.Origin {
    /** After any comments, a tilde and the letter of a section. */
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(?:#.*+\\s*+)*+~\\s*[VWCPO]", Pattern.CASE_INSENSITIVE);
    /** MNEMONIC.UNIT VALUE : DESCRIPTION. Some loggers leave out the dot or the colon. */
    private static final Pattern ITEM = Pattern.compile("([^.:]*+)(?:\\.([^\\s:]*+))?([^:]*+).*");

    private final Path file;
    private final DataTable.Limit limit;
    private final List<Item> curves = new ArrayList<>();
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private final IntStream.Builder rowStarts = IntStream.builder();
    private int[] lines = new int[0];
    private double[][] columns = new double[0][];
    private boolean wrapped;
    private boolean commaSeparated;
    private double declaredNull = Double.NaN;
    private char section;
    private int line;
    private int count;

    private record Item(String mnemonic, String unit, String value) {
        static Item of(String text) {
            Matcher parts = ITEM.matcher(text);
            return parts.matches()
                    ? new Item(
                            parts.group(1).strip(),
                            Objects.requireNonNullElse(parts.group(2), ""),
                            parts.group(3).strip())
                    : new Item(text, "", "");
        }

        /** A value that follows the dot with no space between is where the unit would be. */
        String word() {
            return (value.isEmpty() ? unit : value).toUpperCase(Locale.ROOT);
        }
    }

    static boolean isLas(String text) {
        return OPENING.matcher(text).lookingAt();
    }

    static DataTable read(Path file, String text, DataTable.Limit limit) {
        LasTable log = new LasTable(file, limit);
        // Programs for DOS ended a file with Ctrl-Z.
        text.replace('\u001A', ' ').lines().forEach(log::add);
        return log.table();
    }

    private LasTable(Path file, DataTable.Limit limit) {
        this.file = file;
        this.limit = limit;
    }

    private void add(String typed) {
        line++;
        String text = typed.strip();
        if (text.isEmpty() || text.charAt(0) == '#') {
            return;
        } else if (text.charAt(0) == '~') {
            section = Character.toUpperCase((text.substring(1).strip() + " ").charAt(0));
            if (count > 0 && "VCA".indexOf(section) >= 0) {
                throw error("a second log begins here; give each a file of its own");
            } else if (section == 'A' && curves.isEmpty()) {
                throw error("the data begin, but no ~Curve section has named their columns");
            }
        } else if (section == 'A') {
            addData(text);
        } else if (section == 'C') {
            curves.add(Item.of(text));
        } else if (section == 'V' || section == 'W') {
            declare(Item.of(text));
        }
    }

    private void declare(Item item) {
        switch (item.mnemonic().toUpperCase(Locale.ROOT)) {
            case "VERS" -> {
                if (number(item.word()) >= 3) {
                    throw error("this is LAS version " + item.word() + ", and only 1.2 and 2.0 are read."
                            + " Export the log as LAS 2.0 or as CSV");
                }
            }
            case "WRAP" -> wrapped = item.word().startsWith("Y");
            case "DLM" -> commaSeparated = item.word().equals("COMMA");
            case "NULL" -> declaredNull = number(item.word());
            default -> {}
        }
    }

    private void addData(String text) {
        List<String> cells = commaSeparated ? List.of(text.split("\\s*,\\s*", -1)) : cells(text);
        int width = curves.size();
        if (wrapped ? count % width + cells.size() > width : cells.size() != width) {
            throw error("expected " + width + " values at each depth, one for each curve, but found "
                    + (count % width + cells.size()));
        } else if (count / width >= limit.rows()) {
            throw error(limit.message());
        } else if (count >= DataTable.MOST_NUMBERS) {
            throw error("a data file is limited to " + DataTable.MOST_NUMBERS + " numbers");
        } else if (count % width == 0) {
            rowStarts.add(line);
        }
        for (String cell : cells) {
            double value = number(cell);
            boolean isDepth = count++ % width == 0;
            numbers.add(value == declaredNull || (!isDepth && MissingValues.isMarker(value)) ? Double.NaN : value);
        }
    }

    /** Cells end at white space outside quotes, and at a minus sign that has run into the number before it. */
    private static List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        boolean decimal = false;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ' ';
            quoted = at < text.length() && quoted != (c == '"');
            boolean runOn = c == '-' && decimal && Character.isDigit(text.charAt(at - 1));
            if (!quoted && (c <= ' ' || runOn)) {
                if (at > start) {
                    cells.add(text.substring(start, at));
                }
                start = runOn ? at : at + 1;
                decimal = false;
            }
            decimal |= c == '.' || c == ',';
        }
        return cells;
    }

    /** A log never groups digits, so a comma is a decimal mark. Anything but a number is NaN. */
    private static double number(String cell) {
        String plain = cell.replace(',', '.').replace('D', 'E');
        return Numerals.isPlain(plain, '.') ? NumberInput.parseDouble(plain, true) : Double.NaN;
    }

    private DataTable table() {
        int width = curves.size();
        if (count == 0) {
            throw new InputException(file + ": the log has no data; they belong in a section that begins with ~A");
        } else if (count % width != 0) {
            throw error("the log ends after " + count % width + " of the " + width + " values of its last depth");
        }
        lines = rowStarts.build().toArray();
        columns = new double[width][lines.length];
        double[] all = numbers.build().toArray();
        for (int k = 0; k < count; k++) {
            columns[k % width][k / width] = all[k];
        }
        return new DataTable(file, named(), this);
    }

    /** Curves that share a mnemonic, in any case, are numbered: GR:1 and GR:2. */
    private List<DataTable.Column> named() {
        Map<String, Integer> totals = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Integer> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        curves.forEach(curve -> totals.merge(curve.mnemonic(), 1, Integer::sum));
        List<DataTable.Column> named = new ArrayList<>();
        for (Item curve : curves) {
            int number = seen.merge(curve.mnemonic(), 1, Integer::sum);
            String name = curve.mnemonic()
                    + (totals.getOrDefault(curve.mnemonic(), 0) > 1 ? ":" + number : "")
                    + (curve.unit().isEmpty() ? "" : " (" + curve.unit() + ")");
            named.add(new DataTable.Column(name, columns[named.size()], null));
        }
        return named;
    }

    private InputException error(String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }

    @Override
    public String place(int row) {
        return "line " + lines[row];
    }

    @Override
    public String fault(int row, int column) {
        return "a value is missing";
    }

    @Override
    public List<Rational> exact(int column) {
        return Arrays.stream(columns[column]).mapToObj(Rational::ofDecimal).toList();
    }

    @Override
    public boolean beginsWithPlaces() {
        return true;
    }
}
