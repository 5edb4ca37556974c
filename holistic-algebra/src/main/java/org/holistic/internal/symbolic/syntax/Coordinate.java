package org.holistic.internal.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a problem's equations call their coordinate. */
public final class Coordinate {
    private static final List<String> OTHER_NAMES = List.of("r", "z");

    private Coordinate() {}

    /** It is r or z if the equations have a derivative along that and make no use of x. Otherwise it is x. */
    public static String of(List<Source> equations, Set<String> declared) {
        List<String> found = new ArrayList<>();
        for (String name : OTHER_NAMES) {
            Scope trial = new Scope(name, 1, Map.of());
            List<Token> tokens = tokens(equations, trial, declared);
            if (tokens.stream().anyMatch(token -> token.isName("x") || token.isDerivativeAlong("x"))) {
                return "x";
            } else if (differentiates(tokens, name)) {
                found.add(name);
            }
        }
        if (found.size() > 1) {
            throw equations
                    .get(0)
                    .error("there are derivatives along both r and z, but only one can be the coordinate");
        }
        return found.isEmpty() ? "x" : found.get(0);
    }

    /** A subscript counts only on a bracket or a field, since k_r may be a parameter that has no value yet. */
    private static boolean differentiates(List<Token> tokens, String name) {
        Set<String> fields = IntStream.range(1, tokens.size())
                .filter(k -> isSubscriptOfName(tokens, k) && tokens.get(k).isDerivativeAlong("t"))
                .mapToObj(k -> tokens.get(k - 1).text())
                .collect(Collectors.toSet());
        return IntStream.range(0, tokens.size())
                .anyMatch(k -> isSubscriptOfName(tokens, k)
                        ? tokens.get(k).isDerivativeAlong(name)
                                && (fields.isEmpty()
                                        || fields.contains(tokens.get(k - 1).text()))
                        : tokens.get(k).isDerivativeAlong(name)
                                || (tokens.get(k).isName(name) && isAxis(tokens, k)));
    }

    private static boolean isSubscriptOfName(List<Token> tokens, int k) {
        return k > 0
                && tokens.get(k).type() == Token.Type.SUBSCRIPT
                && tokens.get(k - 1).type() == Token.Type.NAME;
    }

    /** Whether a token follows a comma in the brackets of diff. */
    private static boolean isAxis(List<Token> tokens, int k) {
        if (k == 0 || !tokens.get(k - 1).is(",")) {
            return false;
        }
        int depth = 1;
        int before = k - 1;
        for (; before > 0 && depth > 0; before--) {
            depth += tokens.get(before).is(")") ? 1 : tokens.get(before).is("(") ? -1 : 0;
        }
        return tokens.get(before).isName("diff") || tokens.get(before).isName("df");
    }

    /** Whether the equations have a derivative along y. */
    public static boolean usesY(List<Source> equations, Set<String> declared) {
        return differentiates(tokens(equations, Scope.PLANE, declared), "y");
    }

    private static List<Token> tokens(List<Source> equations, Scope trial, Set<String> declared) {
        return equations.stream()
                .flatMap(source ->
                        Lexer.readableTokens(new Source(source.place(), source.text(), trial), declared).stream())
                .toList();
    }
}
