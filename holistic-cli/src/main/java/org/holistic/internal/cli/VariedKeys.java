package org.holistic.internal.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holistic.InputException;

/** Reads the values that a sweep gives to each key. */
final class VariedKeys {
    private static final String NUMBER = "\\s*([-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)\\s*";
    private static final Pattern RANGE = Pattern.compile(NUMBER + ":(?:" + NUMBER + ":)?" + NUMBER);
    private static final int MOST_IN_A_RANGE = 100_000;

    private VariedKeys() {}

    static Map<String, List<String>> parse(List<String> options) {
        Map<String, List<String>> varied = new LinkedHashMap<>();
        for (String option : options) {
            int sign = option.indexOf('=');
            List<String> values = CommaList.split(option.substring(sign + 1)).stream()
                    .flatMap(item -> expanded(item, option))
                    .distinct()
                    .toList();
            if (sign < 1 || values.contains("")) {
                throw new InputException(
                        "--vary " + option + ": expected KEY=VALUES, as in --vary domain.elements=16,32,64");
            } else if (varied.put(option.substring(0, sign).strip(), values) != null) {
                throw new InputException("--vary " + option + ": this key is varied twice");
            }
        }
        return varied;
    }

    private static Stream<String> expanded(String item, String option) {
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) {
            return Stream.of(item);
        }
        BigDecimal from = new BigDecimal(range.group(1));
        BigDecimal step = new BigDecimal(Objects.requireNonNullElse(range.group(2), "1"));
        BigDecimal span = new BigDecimal(range.group(3)).subtract(from);
        double steps = step.signum() == 0
                ? -1
                : span.divide(step, MathContext.DECIMAL64).doubleValue();
        if (steps < 0 || steps > MOST_IN_A_RANGE) {
            throw new InputException(
                    "--vary " + option + ": a range must lead to its end in at most " + MOST_IN_A_RANGE + " steps");
        }
        return Stream.iterate(from, step::add)
                .limit((long) steps + 1)
                .map(value -> value.stripTrailingZeros().toPlainString());
    }
}
