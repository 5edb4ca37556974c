package org.holistic.internal.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Lays out polynomials in a notation, as expressions about the grid or about the PDE. */
public record Printer(Notation notation, boolean onGrid) {
    private static final int DECIMAL_DIGITS = 10;

    /** The polynomial on one line. */
    public String inline(Polynomial polynomial) {
        return polynomial.isZero() ? "0" : String.join(" ", signedTerms(polynomial));
    }

    public String symbol(Symbol symbol) {
        return notation.symbol(new Variable(symbol), onGrid);
    }

    /** An equation with a line for each product of constants, such as gamma^2/H^2; linear terms come first. */
    public String display(String left, Polynomial right) {
        return display(left, right, Integer.MAX_VALUE);
    }

    /** The same, cut short after so many terms. */
    public String display(String left, Polynomial right, int mostTerms) {
        return displayLines(left, lines(right, mostTerms));
    }

    /** An equation whose right side also has, for each k, the integral of B_j's k-th derivative times an expression in jets. */
    String display(String left, Polynomial right, List<Polynomial> integrands) {
        List<List<String>> lines = lines(right, Integer.MAX_VALUE);
        for (int k = 0; k < integrands.size(); k++) {
            if (!integrands.get(k).isZero()) {
                String sum = String.join("\0", new Printer(notation, false).signedTerms(integrands.get(k)));
                String product = notation.product(List.of(notation.testFunction(k), notation.bracketed(sum)));
                String integral = notation.integral(product, List.of(notation.coordinate()), "H");
                lines.add(List.of(((lines.isEmpty() ? "" : "+ ") + integral).split("\0", -1)));
            }
        }
        return displayLines(left, lines);
    }

    String displayLines(String left, List<List<String>> lines) {
        return notation.display(left, lines.isEmpty() ? List.of(List.of("0")) : lines);
    }

    private List<List<String>> lines(Polynomial right, int mostTerms) {
        List<List<String>> lines = new ArrayList<>();
        int room = mostTerms;
        List<Map.Entry<Monomial, Polynomial>> groups =
                new ArrayList<>(right.collect(Printer::isScale).entrySet());
        groups.sort(Comparator.comparingInt(group -> group.getValue().degree(symbol -> true)));
        for (Map.Entry<Monomial, Polynomial> group : groups) {
            if (room < group.getValue().size() && !lines.isEmpty()) {
                lines.add(List.of("+ ..."));
                break;
            }
            lines.add(line(group.getKey(), group.getValue(), lines.isEmpty()));
            room -= group.getValue().size();
        }
        return lines;
    }

    /** An equation with a line for each term, so that every coefficient shows as it is. */
    public String displayTerms(String left, Polynomial right) {
        return displayLines(left, signedTerms(right).stream().map(List::of).toList());
    }

    private static boolean isScale(Symbol symbol) {
        return symbol == Symbol.Own.XI || Evaluator.isConstant(symbol);
    }

    /** The scale times a bracket whose coefficients are whole numbers with no common factor. */
    private List<String> line(Monomial scale, Polynomial sum, boolean first) {
        List<Polynomial.Term> terms = sum.terms();
        Rational content =
                terms.size() == 1 ? terms.get(0).coefficient() : notation.approximate ? Rational.ONE : sum.content();
        Polynomial common = Polynomial.of(content);
        common = terms.stream().allMatch(term -> term.monomial().imaginary()) ? common.times(Polynomial.I) : common;
        Polynomial rest = sum.times(common.pow(-1));
        String sign = content.signum() < 0 ? "- " : first ? "" : "+ ";
        String factor = magnitude(common.times(Polynomial.of(scale)).terms().get(0));
        String inner = String.join("\0", signedTerms(rest));
        inner = terms.size() > 1 ? notation.bracketed(inner) : inner;
        String line =
                inner.equals("1") ? factor : factor.equals("1") ? inner : notation.product(List.of(factor, inner));
        return List.of((sign + line).split("\0", -1));
    }

    private List<String> signedTerms(Polynomial sum) {
        List<String> pieces = new ArrayList<>();
        for (Polynomial.Term term : sum.terms()) {
            boolean negative = term.coefficient().signum() < 0;
            pieces.add((pieces.isEmpty() ? (negative ? "-" : "") : (negative ? "- " : "+ ")) + magnitude(term));
        }
        return pieces;
    }

    private String magnitude(Polynomial.Term term) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        Rational size = term.coefficient().abs();
        if (notation.approximate && !size.equals(Rational.ONE)) {
            above.add(notation.decimal(Numbers.rounded(size.doubleValue(), DECIMAL_DIGITS)));
        } else {
            addUnlessOne(above, size.numerator());
            addUnlessOne(below, size.denominator());
        }
        if (term.monomial().imaginary()) {
            above.add(notation.own("i"));
        }
        for (Monomial.Factor factor : term.monomial().factors()) {
            String base = notation.symbol(factor.variable(), onGrid);
            int power = Math.abs(factor.power());
            (factor.power() > 0 ? above : below).add(power == 1 ? base : notation.power(base, String.valueOf(power)));
        }
        if (below.isEmpty()) {
            return above.isEmpty() ? "1" : notation.product(above);
        }
        return notation.fraction(above, below);
    }

    private static void addUnlessOne(List<String> factors, BigInteger number) {
        if (!number.equals(BigInteger.ONE)) {
            factors.add(number.toString());
        }
    }
}
