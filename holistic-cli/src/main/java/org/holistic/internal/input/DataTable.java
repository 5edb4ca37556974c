package org.holistic.internal.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.polynomial.Rational;

/** A table of numbers in a text file: with any common separator, and perhaps a title, a header and comments. */
final class DataTable {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[-+]?(nan|inf(inity)?)|n/?a|null|none|-|#[A-Z/0]+[!?]?");

    /** A line's cells, and its number in the file. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** A row of dashes under a header says that the columns have no units. */
        private boolean holdsData() {
            boolean units = cells.size() > 1 && cells.stream().noneMatch(Numerals::isNumber) && cells.contains("-");
            return !units
                    && cells.stream()
                            .anyMatch(cell -> Numerals.isNumber(cell)
                                    || MISSING.matcher(cell).matches());
        }
    }

    private final Path file;
    private final List<String> header;
    private final List<Row> rows;
    private final List<Integer> numericColumns;
    private final Numerals numerals;

    /** Of several lines above the data, the header is the one that holds an expected name, or else the last. */
    static DataTable read(Path file, Collection<String> expected) {
        String text = TextFile.read(file, TextFile.MOST_MEGABYTES);
        char separator = separator(text);
        DataTable table = new DataTable(file, split(file, text, separator), expected);
        // One column with decimal commas looks like two columns of whole numbers.
        boolean mayBeOneColumn = separator == ','
                && table.rows.stream()
                        .allMatch(
                                row -> String.join(";", row.cells).matches("[-+−]?[0-9]+(;[0-9]+([eE][-+]?[0-9]+)?)?"))
                && table.rows.stream().anyMatch(row -> row.cells.size() == 2);
        if (mayBeOneColumn && table.header.size() < 2) {
            boolean surely =
                    table.header.size() == 1 && expected.stream().anyMatch(name -> isName(table.header.get(0), name));
            if (!surely
                    && table.rows.stream()
                            .noneMatch(row -> row.cell(1).matches("0[0-9]+.*")
                                    || row.cell(0).matches("[-−]0"))) {
                throw table.error(
                        table.rows.get(0), "this could be two columns, or one with decimal commas; add a header line");
            }
            return new DataTable(file, split(file, text, ';'), expected);
        }
        return table;
    }

    private DataTable(Path file, List<Row> lines, Collection<String> expected) {
        this.file = file;
        List<Row> data =
                lines.stream().filter(row -> !isComment(row) && row.holdsData()).toList();
        if (data.isEmpty()) {
            throw error("no numbers found");
        }
        List<Integer> numeric = IntStream.range(
                        0, data.stream().mapToInt(row -> row.cells.size()).max().orElse(0))
                .filter(column -> 2
                                * data.stream()
                                        .filter(row -> Numerals.isNumber(row.cell(column)))
                                        .count()
                        >= data.size())
                .boxed()
                .toList();
        // A title may hold a number, so all lines above the last line of words that precedes a full row are preamble.
        Row full = data.stream()
                .filter(row -> numeric.stream().allMatch(column -> Numerals.isNumber(row.cell(column))))
                .findFirst()
                .orElse(data.get(0));
        List<Row> words = lines.stream()
                .filter(row -> row.line < full.line && !row.holdsData())
                .toList();
        long preamble = words.isEmpty() ? 0 : words.get(words.size() - 1).line;
        rows = lines.stream()
                .filter(row -> row.line > preamble && !isComment(row))
                .toList();
        header = header(words, expected, numeric.size());
        numericColumns = numeric.stream()
                .filter(column -> !isIndex(column, numeric.size()))
                .toList();
        numerals = new Numerals(rows.stream().flatMap(row -> row.cells.stream()));
        int width = Math.max(header.size(), full.cells.size());
        for (Row row : rows) {
            if (IntStream.range(width, row.cells.size()).anyMatch(column -> Numerals.isNumber(row.cell(column)))) {
                throw error(
                        row,
                        "more numbers than the other rows have columns; is a comma both separator and decimal mark?");
            }
        }
    }

    private static boolean isComment(Row row) {
        return row.cell(0).matches("(?s)(#|%|//).*")
                && !MISSING.matcher(row.cell(0)).matches();
    }

    private static List<String> header(List<Row> words, Collection<String> expected, int columns) {
        List<String> header = List.of();
        long best = 0;
        for (Row row : words) {
            List<String> cells = new ArrayList<>(row.cells);
            cells.set(0, cells.get(0).replaceFirst("^[#%/]+\\s*", ""));
            if (isComment(row) && cells.get(0).isEmpty() && cells.size() > columns) {
                cells.remove(0);
            }
            long named = cells.stream()
                    .filter(cell -> expected.stream().anyMatch(name -> isName(cell, name)))
                    .count();
            if (named >= best && (named > 0 || (!isComment(row) && cells.size() >= columns))) {
                header = cells;
                best = named;
            }
        }
        return header;
    }

    /** The row numbers that pandas and R put first. */
    private boolean isIndex(int column, int columns) {
        return column == 0
                && columns > 1
                && !header.isEmpty()
                && header.get(0).matches("(?i)|index|#|no\\.?|id|layer|row|unnamed.*");
    }

    private static char separator(String text) {
        Matcher declared = Pattern.compile("\"?sep=(.)\"?\n").matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines = text.lines()
                .map(line -> line.replaceAll("\"[^\"]*\"", "0").replaceAll("^ +| +$", ""))
                .filter(line -> line.matches("[^#%].*[0-9].*|[0-9].*"))
                .limit(1000)
                .toList();
        Predicate<String> usual = pattern ->
                2 * lines.stream().filter(line -> line.matches(pattern)).count() > lines.size();
        for (char separator : new char[] {';', '|', '\t'}) {
            if (usual.test(
                    ".*[^,]" + Pattern.quote(String.valueOf(separator)) + (separator == '\t' ? ".*\\S.*" : ".*"))) {
                return separator;
            }
        }
        return usual.test("[-+−]?[0-9.]([^ ]*[0-9.%])?( +[-+−]?[0-9.]([^ ]*[0-9.%])?)+") ? ' ' : ',';
    }

    private static List<Row> split(Path file, String text, char separator) {
        List<Row> rows = new ArrayList<>();
        String evened = separator == ' ' ? text.replaceAll("(?m)^ +| +$", "").replaceAll(" +(?![ (\\[])", "\t") : text;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator == ' ' ? '\t' : separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(evened)) {
            for (CsvRecord record : reader) {
                List<String> cells = new ArrayList<>();
                record.getFields()
                        .forEach(cell ->
                                cells.add(cell.replaceAll("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$|^=\"|\"$", "")));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(record.getStartingLineNumber(), cells));
                }
            }
        } catch (IOException | CsvParseException | IllegalArgumentException e) {
            throw new InputException(file + ": not readable as CSV: " + e.getMessage());
        }
        return rows;
    }

    /** Whether a header cell is the name, whatever its case, its punctuation and the unit after it. */
    private static boolean isName(String cell, String name) {
        UnaryOperator<String> bare = text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}0-9]", "");
        return Stream.of(cell, cell.replaceFirst("\\s*([(\\[/].*| in .*)$", ""))
                .map(bare)
                .anyMatch(bare.apply(name)::equals);
    }

    /** The column with the first of these names that the header has. An exact match wins. */
    OptionalInt column(List<String> names) {
        return names.stream()
                .flatMapToInt(name -> header.contains(name)
                        ? IntStream.of(unique(name))
                        : IntStream.range(0, header.size()).filter(column -> isName(header.get(column), name)))
                .findFirst();
    }

    private int unique(String name) {
        if (header.indexOf(name) != header.lastIndexOf(name)) {
            throw error("two columns are called '" + name + "'");
        }
        return header.indexOf(name);
    }

    Path file() {
        return file;
    }

    boolean isPercentage(int column) {
        return header.get(column).matches("(?i).*(%|percent).*");
    }

    boolean hasHeader() {
        return !header.isEmpty();
    }

    List<Row> rows() {
        return rows;
    }

    /** The columns that hold numbers, without one that only counts the rows. */
    List<Integer> numericColumns() {
        return numericColumns;
    }

    Rational exact(Row row, int column) {
        return numerals.real(row.cell(column), message -> error(row, message + " in column " + (column + 1)));
    }

    double real(Row row, int column) {
        return exact(row, column).doubleValue();
    }

    Complex complex(Row row, int column) {
        return numerals.complex(row.cell(column), message -> error(row, message + " in column " + (column + 1)));
    }

    InputException error(String message) {
        return new InputException(file + ": " + message);
    }

    InputException error(Row row, String message) {
        return new InputException(file + ", line " + row.line + ": " + message);
    }
}
