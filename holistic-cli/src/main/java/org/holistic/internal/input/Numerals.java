package org.holistic.internal.input;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.polynomial.Rational;

/** Reads numbers as spreadsheets and people write them. One file has one convention for its decimal mark. */
final class Numerals {
    private static final String UNSIGNED = "(?:[0-9][0-9.,]*|[.,][0-9]+)(?:e[-+]?[0-9]{1,3})?";
    private static final Pattern REAL = Pattern.compile("([-+]?" + UNSIGNED + ")(%|/[0-9]*[1-9][0-9]*)?");
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?([-+]?" + UNSIGNED + "(?=[-+]))?([-+]?" + UNSIGNED + ")\\*?(?:[ij]|im)\\)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}");

    /** The marks that some cell of the file uses as a decimal mark beyond doubt. */
    private final Set<Character> decimalMarks = new HashSet<>();

    Numerals(Stream<String> cells) {
        cells.map(Numerals::tidy).filter(Numerals::isNumber).forEach(cell -> {
            int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
            if (last >= 0
                    && cell.indexOf(cell.charAt(last)) == last
                    && !GROUPED.matcher(cell).matches()) {
                decimalMarks.add(cell.charAt(last));
            }
        });
    }

    /** Drops spaces that group digits or follow a sign, and brings wide digits, minus signs and exponents to one form. */
    private static String tidy(String cell) {
        return cell.chars()
                .map(c -> c >= '！' && c <= '～' ? c - '！' + '!' : c)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[−–]", "-")
                .replaceAll("(?<=[0-9])[\\p{Z}'’](?=[0-9]{3}(?![0-9]))|\\p{Z}*(?=[-+%])|(?<=[-+])\\p{Z}+|^'", "")
                .replaceAll("(?<=[0-9.])d(?=[-+]?[0-9])", "e");
    }

    static boolean isNumber(String cell) {
        String tidy = tidy(cell);
        return REAL.matcher(tidy).matches() || COMPLEX.matcher(tidy).matches();
    }

    /** The exact value of a decimal, a percentage or a fraction. */
    Rational real(String cell, Function<String, InputException> error) {
        Matcher parts = REAL.matcher(tidy(cell));
        if (!parts.matches()) {
            throw error.apply(cell.isEmpty() ? "a value is missing" : "'" + cell + "' is not a real number");
        }
        Rational value = decimal(parts.group(1), error);
        String tail = parts.group(2);
        return tail == null
                ? value
                : value.over(Rational.of(new BigDecimal(tail.equals("%") ? "100" : tail.substring(1))));
    }

    Complex complex(String cell, Function<String, InputException> error) {
        Matcher parts = COMPLEX.matcher(tidy(cell));
        if (!parts.matches()) {
            return new Complex(real(cell, error).doubleValue());
        }
        double re = parts.group(1) == null ? 0 : decimal(parts.group(1), error).doubleValue();
        return new Complex(re, decimal(parts.group(2), error).doubleValue());
    }

    private Rational decimal(String text, Function<String, InputException> error) {
        char mark = text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.';
        char other = mark == ',' ? '.' : ',';
        if (GROUPED.matcher(text).matches()
                && !decimalMarks.contains(mark)
                && (mark == ',' || decimalMarks.contains(other))) {
            if (!decimalMarks.contains(other)) {
                throw error.apply("'" + text + "' could be a decimal or a whole number in thousands; write it with a"
                        + " decimal point, or without the comma");
            }
            mark = other;
        } else if (text.indexOf(mark) != text.lastIndexOf(mark)) {
            mark = other;
        }
        String grouping = mark == ',' ? "." : ",";
        String plain = text.replaceAll("(?<=[0-9])" + Pattern.quote(grouping) + "(?=[0-9]{3}(?![0-9]))", "");
        try {
            BigDecimal value = new BigDecimal(plain.contains(grouping) ? "" : plain.replace(',', '.'));
            if (Double.isInfinite(value.doubleValue())) {
                throw error.apply("'" + text + "' is too large");
            }
            return Rational.of(value);
        } catch (NumberFormatException e) {
            throw error.apply("'" + text + "' is not a number");
        }
    }
}
