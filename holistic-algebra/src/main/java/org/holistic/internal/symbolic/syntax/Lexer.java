package org.holistic.internal.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holistic.InputException;

/** Splits text into tokens, reading pasted Unicode and simple LaTeX as their ASCII forms. */
final class Lexer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String ALTERNATIVE_SIGNS = "−–—‐·⋅×∙•∗÷∕[]";
    private static final String ASCII_SIGNS = "----******//()";
    private static final String LETTER = "[\\p{L}&&[^ₓₜ]]";
    private static final String WORD = LETTER + "[\\p{L}0-9₀-₉&&[^ₓₜ]]*";
    private static final String OPTIONAL_ORDER = "(?:\\^([1-9])|([¹²³⁴⁵⁶⁷⁸⁹]))?";

    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    private static final Pattern NAME = Pattern.compile("\\\\?(" + WORD + ")");
    private static final Pattern NAME_TAIL = Pattern.compile("_[\\p{L}0-9]+");
    private static final Pattern SUPERSCRIPT_NUMBER = Pattern.compile("(⁻?)([" + SUPERSCRIPTS + "]+)");
    private static final Pattern SIGN = Pattern.compile("\\*\\*|<=|>=|==|\\\\cdot|[-+*/^()|,=<>]");

    /** The ways to write a derivative along t, x, or some other letters. */
    private record Derivatives(Pattern subscript, Pattern partial, Pattern quotient) {
        private static final Map<String, Derivatives> BY_COORDINATE = new ConcurrentHashMap<>();

        static Derivatives along(String coordinate) {
            return BY_COORDINATE.computeIfAbsent(coordinate, name -> {
                String axis = "[xt" + name + "]";
                String braced = "|_\\{(" + axis + "+)}|([ₓₜ]+)";
                return new Derivatives(
                        Pattern.compile("_(" + axis + "+)(?![\\p{L}0-9])" + braced),
                        Pattern.compile("(?:∂|\\\\partial)(?:_?(" + axis + "+)" + braced + ")"),
                        Pattern.compile("[∂d]" + OPTIONAL_ORDER + " ?(" + WORD + ") ?/ ?([∂d]" + axis + ")"
                                + OPTIONAL_ORDER + "(?![\\p{L}0-9])"));
            });
        }
    }

    private final Derivatives derivatives;
    private final Source source;
    private final Set<String> declared;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private int cursor;

    private Lexer(Source source, Set<String> declared) {
        this.source = source;
        this.declared = declared;
        derivatives =
                Derivatives.along(source.scope().coordinate() + source.scope().axes());
        char[] text = source.text().toCharArray();
        for (int k = 0; k < text.length; k++) {
            int alternative = ALTERNATIVE_SIGNS.indexOf(text[k]);
            text[k] = alternative >= 0 ? ASCII_SIGNS.charAt(alternative) : text[k];
        }
        this.matcher = BLANK.matcher(new String(text));
    }

    /** A declared name such as {@code k_t} stays whole, where it would otherwise be a derivative. */
    static List<Token> tokens(Source source, Set<String> declared) {
        Lexer lexer = new Lexer(source, declared);
        while (lexer.cursor < source.text().length()) {
            lexer.next();
        }
        lexer.add(Token.Type.END, "", lexer.cursor);
        return lexer.tokens;
    }

    /** The tokens up to the first fault, which is left for the parser to report. */
    static List<Token> readableTokens(Source source, Set<String> declared) {
        Lexer lexer = new Lexer(source, declared);
        try {
            while (lexer.cursor < Math.min(source.text().length(), Parser.MAX_LENGTH)) {
                lexer.next();
            }
            return lexer.tokens;
        } catch (InputException fault) {
            return lexer.tokens;
        }
    }

    private void next() {
        int start = cursor;
        if (consume(BLANK)) {
            return;
        }
        if (lookingAt(derivatives.quotient) && !declared.contains(matcher.group(4))) {
            quotient(start);
        } else if (consume(derivatives.partial)) {
            add(Token.Type.PARTIAL, axes(), start);
        } else if (consume(NUMBER)) {
            add(Token.Type.NUMBER, matcher.group(), start);
        } else if (consume(SIGN)) {
            String sign = matcher.group();
            add(Token.Type.SIGN, Map.of("**", "^", "==", "=", "\\cdot", "*").getOrDefault(sign, sign), start);
        } else if (consume(NAME)) {
            name(start);
        } else if (consume(derivatives.subscript)) {
            add(Token.Type.SUBSCRIPT, axes(), start);
        } else if (consume(SUPERSCRIPT_NUMBER)) {
            add(Token.Type.SIGN, "^", start);
            if (!matcher.group(1).isEmpty()) {
                add(Token.Type.SIGN, "-", start);
            }
            add(Token.Type.NUMBER, digits(matcher.group(2)), start);
        } else {
            braceOrError(start);
        }
    }

    private void braceOrError(int start) {
        int character = source.text().codePointAt(start);
        if (character == '{' || character == '}') {
            add(Token.Type.SIGN, character == '{' ? "(" : ")", cursor++);
        } else if (character == '_' || character == '∂') {
            throw source.error(start, source.scope().typed("a derivative is along x or t, as in u_xx or ∂_t u"));
        } else {
            String advice = character == '\'' ? source.scope().typed("; write a derivative as u_x or u_t") : "";
            throw source.error(start, "unexpected character '" + Character.toString(character) + "'" + advice);
        }
    }

    private void name(int start) {
        String name = matcher.group(1);
        while (lookingAt(NAME_TAIL)) {
            String longer = name + matcher.group();
            int end = matcher.end();
            if (lookingAt(derivatives.subscript)
                    && !declared.contains(longer)
                    && !source.scope().series().containsKey(longer)) {
                break;
            }
            name = longer;
            cursor = end;
        }
        add(Token.Type.NAME, name.equals("π") && !declared.contains(name) ? "pi" : name, start);
    }

    /** A derivative written as a quotient, such as ∂²u/∂x² or du/dt. */
    private void quotient(int start) {
        cursor = matcher.end();
        int order = derivativeOrder(1);
        if (order != derivativeOrder(5)) {
            throw source.error(start, "the orders above and below in this derivative differ");
        }
        add(Token.Type.NAME, matcher.group(3), start);
        add(Token.Type.SUBSCRIPT, matcher.group(4).substring(1).repeat(order), start);
    }

    private int derivativeOrder(int group) {
        String order = matcher.group(group) != null ? matcher.group(group) : matcher.group(group + 1);
        return order == null ? 1 : Integer.parseInt(digits(order));
    }

    private String axes() {
        return matcher.group()
                .replace("\\partial", "")
                .replace('ₓ', 'x')
                .replace('ₜ', 't')
                .replaceAll("[^a-z]", "");
    }

    private static String digits(String superscripts) {
        StringBuilder digits = new StringBuilder();
        superscripts
                .chars()
                .forEach(c -> digits.append(SUPERSCRIPTS.indexOf(c) >= 0 ? SUPERSCRIPTS.indexOf(c) : c - '0'));
        return digits.toString();
    }

    private boolean lookingAt(Pattern pattern) {
        return matcher.usePattern(pattern)
                .region(cursor, source.text().length())
                .lookingAt();
    }

    private boolean consume(Pattern pattern) {
        boolean found = lookingAt(pattern);
        cursor = found ? matcher.end() : cursor;
        return found;
    }

    private void add(Token.Type type, String text, int position) {
        tokens.add(new Token(type, text, position));
    }
}
