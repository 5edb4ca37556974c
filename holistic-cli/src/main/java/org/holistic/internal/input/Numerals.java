package org.holistic.internal.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Rational;

/** Reads numbers as spreadsheets and people write them. One file has one convention for its decimal mark. */
final class Numerals {
    private static final String UNSIGNED = "(?:[0-9][0-9.,]*+|[.,][0-9]++)(?:e[-+]?[0-9]{1,3})?";
    private static final Pattern REAL = Pattern.compile("([-+]?" + UNSIGNED + ")(%|/0*+[1-9][0-9]*)?");
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?([-+]?" + UNSIGNED + "(?=[-+]))?([-+]?" + UNSIGNED + ")\\*?(?:[ij]|im)\\)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}");
    private static final Pattern GROUPING_POINT = Pattern.compile("(?<=[0-9])\\.(?=[0-9]{3}(?![0-9]))");
    private static final Pattern GROUPING_COMMA = Pattern.compile("(?<=[0-9]),(?=[0-9]{3}(?![0-9]))");
    private static final Pattern SPACING =
            Pattern.compile("(?<=[0-9])[\\p{Z}'’](?=[0-9]{3}(?![0-9]))|\\p{Z}+(?=[-+%])|(?<=[-+])\\p{Z}+|^'");
    private static final int LONGEST = 1000;

    /** Whether some cell of the file uses the mark as a decimal mark beyond doubt. */
    private boolean decimalPoint;

    private boolean decimalComma;

    int marksKnown() {
        return (decimalPoint ? 1 : 0) + (decimalComma ? 1 : 0);
    }

    void learnFrom(String cell) {
        if (isNumber(cell)) {
            learnFromNumber(tidy(cell));
        }
    }

    private void learnFromNumber(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last >= 0
                && number.indexOf(number.charAt(last)) == last
                && !GROUPED.matcher(number).matches()) {
            decimalPoint |= number.charAt(last) == '.';
            decimalComma |= number.charAt(last) == ',';
        }
    }

    /** Drops spaces that group digits or follow a sign, and brings wide digits, minus signs and exponents to one form. */
    private static String tidy(String cell) {
        char[] chars = cell.toCharArray();
        boolean spaced = false;
        for (int k = 0; k < chars.length; k++) {
            char c = chars[k] >= '！' && chars[k] <= '～' ? (char) (chars[k] - '！' + '!') : chars[k];
            c = Character.toLowerCase(c);
            chars[k] = c == '−' || c == '–' ? '-' : c == 'd' ? 'e' : c;
            spaced |= c == ' ' || c == '\'' || c > '~';
        }
        String text = new String(chars);
        return (spaced ? SPACING.matcher(text).replaceAll("") : text).replace("+-", "-");
    }

    private static boolean isWord(String cell) {
        return cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0));
    }

    static boolean isNumber(String cell) {
        if (isWord(cell)) {
            return false;
        } else if (isPlain(cell, '.')) {
            return true;
        }
        String tidy = tidy(cell);
        return REAL.matcher(tidy).matches() || COMPLEX.matcher(tidy).matches();
    }

    /** Whether a cell is a sign, digits with at most one mark, and an exponent: what programs write. */
    static boolean isPlain(String cell, char mark) {
        int start = afterSign(cell, 0);
        int whole = afterDigits(cell, start);
        int end = whole < cell.length() && cell.charAt(whole) == mark ? afterDigits(cell, whole + 1) : whole;
        if (whole == start && end <= whole + 1) {
            return false;
        } else if (end < cell.length() && (cell.charAt(end) == 'e' || cell.charAt(end) == 'E')) {
            int exponent = afterSign(cell, end + 1);
            return exponent < cell.length()
                    && cell.length() - exponent <= 3
                    && afterDigits(cell, exponent) == cell.length();
        }
        return end == cell.length();
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** The quick way: the value of a plain decimal with the file's own mark, or NaN for any other cell. */
    double plain(String cell) {
        char mark = decimalComma && !decimalPoint ? ',' : '.';
        if (cell.length() > LONGEST || !isPlain(cell, mark)) {
            return Double.NaN;
        } else if (marksKnown() == 0) {
            learnFromNumber(cell);
        }
        return NumberInput.parseDouble(cell.replace(mark, '.'), true);
    }

    /** The value of any cell, or NaN if it has a {@link #fault}. */
    Complex complexOrNaN(String cell) {
        if (isWord(cell)) {
            return Complex.NaN;
        }
        String tidy = tidy(cell);
        Matcher parts = COMPLEX.matcher(tidy);
        try {
            if (parts.matches()) {
                learnFromNumber(tidy);
                return new Complex(parts.group(1) == null ? 0 : rounded(parts.group(1)), rounded(parts.group(2)));
            } else if (parts.usePattern(REAL).matches()) {
                learnFromNumber(tidy);
                return new Complex(
                        parts.group(2) == null ? rounded(tidy) : exact(cell).doubleValue());
            }
            return Complex.NaN;
        } catch (NumberFormatException unreadable) {
            return Complex.NaN;
        }
    }

    private double rounded(String text) {
        double plain = plain(text);
        return Double.isNaN(plain) ? decimal(text).doubleValue() : plain;
    }

    /** Why a cell is no finite real number. */
    String fault(String cell) {
        String shown = "'" + (cell.length() > 60 ? cell.substring(0, 60) + "..." : cell) + "'";
        if (!isNumber(cell)) {
            return cell.isEmpty() ? "a value is missing" : shown + " is not a real number";
        }
        try {
            return shown + (Double.isFinite(exact(cell).doubleValue()) ? " is not a real number" : " is too large");
        } catch (NumberFormatException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** The exact value of a decimal, a percentage or a fraction, or the real part of a complex number. */
    Rational exact(String cell) {
        Matcher parts = REAL.matcher(tidy(cell));
        if (!parts.matches()) {
            return parts.usePattern(COMPLEX).matches() && parts.group(1) != null
                    ? Rational.of(decimal(parts.group(1)))
                    : Rational.ZERO;
        }
        Rational value = Rational.of(decimal(parts.group(1)));
        String tail = parts.group(2);
        return tail == null
                ? value
                : value.over(Rational.of(new BigDecimal(tail.equals("%") ? "100" : tail.substring(1))));
    }

    private BigDecimal decimal(String text) {
        boolean comma = text.lastIndexOf(',') > text.lastIndexOf('.');
        char mark = comma ? ',' : '.';
        boolean otherKnown = comma ? decimalPoint : decimalComma;
        if (GROUPED.matcher(text).matches() && !(comma ? decimalComma : decimalPoint) && (comma || otherKnown)) {
            if (!otherKnown) {
                throw new NumberFormatException("'" + text + "' could be a decimal or a whole number in thousands;"
                        + " write it with a decimal point, or without the comma");
            }
            comma = !comma;
        } else if (text.indexOf(mark) != text.lastIndexOf(mark)) {
            comma = !comma;
        }
        String plain = (comma ? GROUPING_POINT : GROUPING_COMMA).matcher(text).replaceAll("");
        if (!isPlain(plain, comma ? ',' : '.')) {
            throw new NumberFormatException("'" + text + "' is not a number");
        }
        return new BigDecimal(plain.replace(',', '.'));
    }
}
