package org.holistic.internal.symbolic.syntax;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Three significant digits, for a message. */
    public static String brief(double value) {
        return rounded(value, 3);
    }

    /** At most so many significant digits, with an exponent only for very large or small values. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal decimal =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? decimal.toPlainString()
                : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** Three significant digits and an exponent, for a column of errors. */
    public static String scientific(double value) {
        return String.format(Locale.ROOT, "%.2e", value);
    }

    /** The shortest text that reads back as the same double. */
    public static String exact(double value) {
        return NumberOutput.toString(value + 0.0, true);
    }
}
