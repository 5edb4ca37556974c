package org.holistic.internal.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holistic.InputException;

/** Splits text into rows of cells, at any common separator. The rows are made afresh for each scan, and not kept. */
final class TextRows {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[-+]?(nan|inf(inity)?)|n/?a|null|none|-|#[A-Z/0]+[!?]?");
    private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$|^=\"|\"$");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern WORD_GAP = Pattern.compile("(?<![ @]) +(?![ (\\[@])");
    private static final Pattern PAIR =
            Pattern.compile("\\( *+([-+]?[0-9.][-+0-9.eEdD]*+) *+, *+\\+?(-?[0-9.][-+0-9.eEdD]*+) *+\\)");
    private static final Pattern SPACED_NUMBER =
            Pattern.compile("[-+−]?[0-9.](\\S*[0-9.%])?|\\([-+0-9.]\\S*\\)|[-+]?[0-9.]\\S*[-+][0-9.]\\S*[ij]");
    /** How many lines, and how much of each, decide the separator. */
    private static final int SAMPLE = 1000;

    private static final int MOST_TITLES = 10;

    /** A line's cells, and its number in the file. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean isComment() {
            String first = cell(0);
            return (first.startsWith("#") || first.startsWith("%") || first.startsWith("//")) && !isMissing(first);
        }

        /** A row of dashes under a header says that the columns have no units. */
        boolean holdsData() {
            return !isComment()
                    && (cells.stream().anyMatch(Numerals::isNumber)
                            || (!(cells.size() > 1 && cells.contains("-"))
                                    && cells.stream().anyMatch(TextRows::isMissing)));
        }
    }

    /** Rows that can be gone through more than once. */
    interface Scan {
        /** Offers each row in turn, until the visitor answers false. */
        void whileTrue(Predicate<Row> visitor);
    }

    private TextRows() {}

    /** Whether a cell stands for no number, as NaN does. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** Rewrites the complex numbers of Fortran and C++, {@code (re,im)}, so that they hold no separator. */
    static String withPairsJoined(String text) {
        return text.indexOf('(') < 0 || text.indexOf(',') < 0
                ? text
                : byLine(
                        text,
                        line -> beginsWithNumber(line) ? PAIR.matcher(line).replaceAll("($1+$2i)") : line);
    }

    private static String byLine(String text, UnaryOperator<String> change) {
        StringBuilder changed = new StringBuilder(text.length() + 1);
        text.lines().forEach(line -> changed.append(change.apply(line)).append('\n'));
        return changed.toString();
    }

    private static boolean beginsWithNumber(String line) {
        int first = 0;
        while (first < line.length() && (line.charAt(first) <= ' ' || line.charAt(first) == '"')) {
            first++;
        }
        return first < line.length() && "0123456789+-−.(".indexOf(line.charAt(first)) >= 0;
    }

    static char separator(String text) {
        Matcher declared = Pattern.compile("\"?sep=(.)\"?\n").matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> sample = text.lines()
                .map(line -> line.length() > SAMPLE ? line.substring(0, SAMPLE).replaceFirst(" +\\S*$", "") : line)
                .map(line -> QUOTED.matcher(line).replaceAll("0").replaceAll("^ +| +$", ""))
                .filter(Pattern.compile("[^#%].*[0-9].*|[0-9].*").asMatchPredicate())
                .limit(SAMPLE)
                .toList();
        // Titles with numbers in them may outnumber the rows of a small table.
        List<String> below =
                sample.stream().dropWhile(line -> !beginsWithNumber(line)).toList();
        List<String> lines = below.size() > 1 && sample.size() - below.size() <= MOST_TITLES ? below : sample;
        Predicate<Predicate<String>> usual =
                test -> 2 * lines.stream().filter(test).count() > lines.size();
        for (char separator : new char[] {';', '|', '\t'}) {
            String pattern = "[^,]" + Pattern.quote(String.valueOf(separator)) + (separator == '\t' ? ".*\\S" : "");
            if (usual.test(Pattern.compile(pattern).asPredicate())) {
                return separator;
            }
        }
        return usual.test(TextRows::isSpaced) ? ' ' : ',';
    }

    /** Whether spaces part a line's numbers. If it has no comma, a few cells may be labels or missing. */
    private static boolean isSpaced(String line) {
        String[] cells = line.split(" +", -1);
        long numbers =
                Arrays.stream(cells).filter(SPACED_NUMBER.asMatchPredicate()).count();
        return cells.length > 1 && (numbers == cells.length || (!line.contains(",") && 2 * numbers > cells.length));
    }

    static Scan split(Path file, String text, char separator) {
        String evened = separator == ' ' ? byLine(text, TextRows::withTabs) : text;
        // One line may hold all the data.
        int longest = Math.max(1 << 24, 2 * evened.length());
        return visitor -> {
            try (CsvReader<CsvRecord> reader = CsvReader.builder()
                    .fieldSeparator(separator == ' ' ? '\t' : separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .maxBufferSize(longest)
                    .build(
                            CsvRecordHandler.of(limits -> limits.maxFields(SampleFile.LIMIT.rows())),
                            new StringReader(evened))) {
                for (CsvRecord record : reader) {
                    List<String> cells = cells(record);
                    if (!cells.isEmpty() && !visitor.test(new Row((int) record.getStartingLineNumber(), cells))) {
                        return;
                    }
                }
            } catch (IOException | CsvParseException | IllegalArgumentException e) {
                throw new InputException(file + ": not readable as CSV: "
                        + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            }
        };
    }

    /** In a header, a unit in brackets stays with its name, and so does COMSOL's {@code @ t=0}. */
    private static String withTabs(String line) {
        if (!beginsWithNumber(line) || line.indexOf('"') >= 0) {
            return WORD_GAP.matcher(line.strip()).replaceAll("\t");
        }
        StringBuilder tabbed = new StringBuilder(line.length());
        for (StringTokenizer cells = new StringTokenizer(line, " "); cells.hasMoreTokens(); ) {
            tabbed.append(cells.nextToken()).append(cells.hasMoreTokens() ? "\t" : "");
        }
        return tabbed.toString();
    }

    private static List<String> cells(CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int k = 0; k < record.getFieldCount(); k++) {
            String cell = record.getField(k).trim();
            boolean bare = cell.isEmpty() || (isBare(cell.charAt(0)) && isBare(cell.charAt(cell.length() - 1)));
            cells.add(bare ? cell : PADDING.matcher(cell).replaceAll(""));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static boolean isBare(char end) {
        return end < 127 && end != '=' && end != '"';
    }
}
