package org.holistic.internal.input;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.symbolic.syntax.Spelling;

/**
 * One value of a problem, and where it came from.
 *
 * @param value a string, a number, a boolean, or a list of these
 * @param origin a file and line, or nothing for the command line
 * @param folder where a file that the value names is looked for
 */
record Setting(String key, Object value, String origin, Path folder, Scope scope) {
    Setting(String key, Object value, String origin, Path folder) {
        this(key, value, origin, folder, Scope.PLAIN);
    }

    String place() {
        return origin.isEmpty() ? key : origin + ": " + key;
    }

    InputException error(String message) {
        return new InputException(place() + ": " + message);
    }

    /** The items of a list, each of which errors call by a word and its number. */
    List<Setting> items(String word) {
        if (!(value instanceof List<?> list)) {
            throw error("expected a list in square brackets");
        }
        return IntStream.range(0, list.size())
                .mapToObj(k -> new Setting(key + ", " + word + " " + (k + 1), list.get(k), origin, folder, scope))
                .toList();
    }

    /** The value for x and the value for y. A single one serves both. */
    List<Setting> forEachAxis(String expected) {
        List<Setting> both = value instanceof List<?> ? items("axis") : List.of(this, this);
        if (both.size() != 2) {
            throw error("expected " + expected);
        }
        return both;
    }

    /** Refuses a chain of coefficients, each named by the one before, whose last has come before. */
    void checkNoCircle(List<String> chain) {
        int first = chain.indexOf(chain.get(chain.size() - 1));
        if (first < chain.size() - 1) {
            throw error("is defined in a circle: " + String.join(" needs ", chain.subList(first, chain.size())));
        }
    }

    /** Equations, from a list or from one text with semicolons between them. */
    List<Source> statements() {
        List<?> items =
                value instanceof List<?> list ? list : List.of(source().text().split("(?<=\\S)\\s*;\\s*(?=\\S)", -1));
        return IntStream.range(0, items.size())
                .mapToObj(k -> new Setting(
                                key + (items.size() > 1 ? " " + (k + 1) : ""), items.get(k), origin, folder, scope)
                        .source())
                .toList();
    }

    boolean namesFile() {
        return key.matches("closure\\.file|(initial|medium|parameters)\\.[^.]+\\.file|medium\\.[^.]+\\.image");
    }

    /** The value as the text of a formula. */
    Source source() {
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                throw error("must be a finite number");
            }
            return new Source(place(), Numbers.exact(number));
        } else if (value instanceof String || value instanceof Long) {
            return new Source(place(), value.toString(), scope);
        }
        throw error("expected a number, or text in quotes");
    }

    double number(Map<String, Double> parameters) {
        return Formula.constant(source(), parameters);
    }

    /** The value as an exact fraction: 1/3 stays a third, and what is not rational is rounded. */
    Rational exact(Map<String, Double> parameters) {
        double rounded = number(parameters);
        if (!source().text().matches("[-+*/(). \\p{L}0-9_]+") || source().text().matches(".*\\p{L} *\\(.*")) {
            return Rational.ofDecimal(rounded);
        }
        return new Translator(source(), Map.of(), parameters.keySet(), Set.of())
                .translate(Parser.expression(source(), parameters.keySet()))
                .substitute(variable -> variable.symbol() instanceof Symbol.Parameter named
                        ? Polynomial.of(Rational.ofDecimal(requireNonNull(parameters.get(named.name()))))
                        : null)
                .asRational()
                .orElse(Rational.ofDecimal(rounded));
    }

    double positive(Map<String, Double> parameters) {
        double number = number(parameters);
        if (number <= 0) {
            throw error("must be above 0, not " + Numbers.brief(number));
        }
        return number;
    }

    int whole(Map<String, Double> parameters, int least, int most) {
        double number = number(parameters);
        if (Math.abs(number - Math.rint(number)) > 1e-12 * Math.abs(number)
                || number < least - 0.5
                || number > most + 0.5) {
            throw error("must be a whole number from " + least + " to " + most + ", not " + source().text());
        }
        return (int) Math.round(number);
    }

    /** The value, which must be one of some words. */
    String word(List<String> words) {
        String word = source().text().strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
        if (!words.contains(word)) {
            throw error("'" + source().text() + "' is not one of " + String.join(", ", words)
                    + Spelling.suggestion(word, words));
        }
        return word;
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        List<String> words = choices.stream().map(Setting::spelling).toList();
        return choices.get(words.indexOf(word(words)));
    }

    static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Path file() {
        try {
            return folder.resolve(source().text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw error("not a usable file name");
        }
    }
}
