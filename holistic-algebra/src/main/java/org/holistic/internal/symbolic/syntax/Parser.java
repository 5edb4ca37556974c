package org.holistic.internal.symbolic.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Expression.Binary;
import org.holistic.internal.symbolic.syntax.Expression.Operator;

/** Recursive descent, one method for each level of precedence. */
public final class Parser {
    static final int MAX_LENGTH = 4000;
    private static final int MAX_NESTING = 100;
    private static final int MAX_DERIVATIVE = 20;
    private static final int MAX_DECIMAL_EXPONENT = 400;

    private final Source source;
    private final List<Token> tokens;
    private int next;
    private int nesting;
    private boolean insideBars;

    private Parser(Source source, Set<String> declared) {
        if (source.text().length() > MAX_LENGTH) {
            throw source.error("longer than the limit of " + MAX_LENGTH + " characters");
        }
        this.source = source;
        this.tokens = Lexer.tokens(source, declared);
    }

    public static Expression expression(Source source, Set<String> declared) {
        Parser parser = new Parser(source, declared);
        Expression expression = parser.comparison();
        parser.expectEnd();
        return expression;
    }

    public static Expression.Equality equation(Source source, Set<String> declared) {
        Parser parser = new Parser(source, declared);
        Expression left = parser.comparison();
        parser.expect("=", "expected '=' here, as in u_t = u_xx");
        Expression right = parser.comparison();
        parser.expectEnd();
        VectorCalculus vectors = new VectorCalculus(source);
        return new Expression.Equality(source, vectors.scalar(left), vectors.scalar(right));
    }

    private Expression comparison() {
        Expression left = sum();
        Token sign = peek();
        if (!(accept("<") || accept("<=") || accept(">") || accept(">="))) {
            return left;
        }
        Operator operator = sign.text().endsWith("=") ? Operator.AT_MOST : Operator.LESS;
        return sign.text().startsWith("<")
                ? new Binary(operator, left, sum(), sign.position())
                : new Binary(operator, sum(), left, sign.position());
    }

    private Expression sum() {
        Expression sum = product();
        for (Token sign = peek(); accept("+") || accept("-"); sign = peek()) {
            sum = new Binary(sign.is("+") ? Operator.PLUS : Operator.MINUS, sum, product(), sign.position());
        }
        return sum;
    }

    private Expression product() {
        Expression product = signed();
        boolean afterDivision = false;
        while (true) {
            Token token = peek();
            if (accept("*") || accept("/")) {
                afterDivision = token.is("/");
            } else if (!startsFactor(token)) {
                return product;
            } else if (afterDivision) {
                throw source.error(token.position(), "ambiguous: a/b c could be (a/b)*c or a/(b*c); write one of them");
            }
            product = new Binary(token.is("/") ? Operator.OVER : Operator.TIMES, product, signed(), token.position());
        }
    }

    /** Whether the token begins a factor that needs no multiplication sign, as in {@code 2u} or {@code u u_x}. */
    private boolean startsFactor(Token token) {
        return token.type() == Token.Type.NAME
                || token.type() == Token.Type.PARTIAL
                || token.is("(")
                || (token.is("|") && !insideBars);
    }

    private Expression signed() {
        Token token = peek();
        if (++nesting > MAX_NESTING) {
            throw source.error(token.position(), "nested deeper than the limit of " + MAX_NESTING);
        }
        Expression result;
        if (accept("-")) {
            result = new Expression.Negation(signed(), token.position());
        } else {
            result = accept("+") ? signed() : power();
        }
        nesting--;
        return result;
    }

    private Expression power() {
        Expression base = primary();
        while (peek().type() == Token.Type.SUBSCRIPT) {
            Token subscript = tokens.get(next++);
            base = differentiated(base, subscript.text(), 1, subscript.position());
        }
        Token sign = peek();
        return accept("^") ? new Binary(Operator.POWER, base, signed(), sign.position()) : base;
    }

    private Expression primary() {
        Token token = tokens.get(next++);
        if (token.type() == Token.Type.NUMBER) {
            return numeral(token);
        } else if (token.type() == Token.Type.NAME) {
            return peek().is("(")
                    ? application(token)
                    : new Expression.Name(source.scope().standard(token.text()), token.position());
        } else if (token.type() == Token.Type.PARTIAL) {
            int times = accept("^") ? order(primary()) : 1;
            return differentiated(peek().is("(") ? primary() : signed(), token.text(), times, token.position());
        } else if (token.is("(") || token.is("|")) {
            Expression inner = enclosed(token.is("|"));
            expectClosing(token);
            return token.is("(") ? inner : new Expression.Application("abs", List.of(inner), token.position());
        }
        throw source.error(token.position(), "expected a number, a name or '(', but found " + describe(token));
    }

    private Expression numeral(Token token) {
        if (!token.text().matches("[0-9.]+([eE][-+]?[0-9]{1,3})?")
                || Math.abs(new BigDecimal(token.text()).scale()) > MAX_DECIMAL_EXPONENT) {
            throw source.error(token.position(), "this number is out of range");
        }
        return new Expression.Numeral(Rational.of(new BigDecimal(token.text())), token.position());
    }

    private Expression application(Token name) {
        Token open = tokens.get(next++);
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(enclosed(false));
        } while (accept(","));
        expectClosing(open);
        if (name.text().equals("diff") || name.text().equals("df")) {
            if (arguments.size() < 2
                    || arguments.size() > 3
                    || !(arguments.get(1) instanceof Expression.Name axis)
                    || !axis.name().matches("[t" + source.scope().axes() + "]")) {
                throw source.error(name.position(), source.scope().typed("write diff(u, x) or diff(u, x, 2)"));
            }
            int times = arguments.size() == 3 ? order(arguments.get(2)) : 1;
            return differentiated(arguments.get(0), axis.name(), times, name.position());
        }
        return new Expression.Application(name.text(), List.copyOf(arguments), name.position());
    }

    private Expression enclosed(boolean bars) {
        boolean outer = insideBars;
        insideBars = bars;
        Expression inner = comparison();
        insideBars = outer;
        return inner;
    }

    private int order(Expression order) {
        if (order instanceof Expression.Numeral numeral && numeral.value().isInteger()) {
            return (int) Math.min(MAX_DERIVATIVE + 1, numeral.value().doubleValue());
        }
        throw source.error(order.position(), "the order of a derivative must be a whole number");
    }

    private Expression differentiated(Expression operand, String axes, int times, int position) {
        Expression result = operand;
        for (char axis :
                axes.replace(source.scope().coordinate(), "x").repeat(times).toCharArray()) {
            result = new Expression.Derivative(result, axis, position);
        }
        int depth = 0;
        for (Expression inner = result; inner instanceof Expression.Derivative d; inner = d.operand()) {
            if (++depth > MAX_DERIVATIVE) {
                throw source.error(position, "a derivative's order is limited to " + MAX_DERIVATIVE);
            }
        }
        return result;
    }

    private void expectClosing(Token open) {
        if (peek().type() == Token.Type.END || peek().is("=")) {
            throw source.error(open.position(), "this '" + open.text() + "' is never closed");
        }
        String sign = open.is("(") ? ")" : "|";
        expect(sign, "expected an operator or '" + sign + "', but found " + describe(peek()));
    }

    private void expectEnd() {
        if (peek().type() != Token.Type.END) {
            String problem =
                    peek().is(")") ? "this ')' closes nothing" : "expected an operator, but found " + describe(peek());
            throw source.error(peek().position(), problem);
        }
    }

    private void expect(String sign, String message) {
        if (!accept(sign)) {
            throw source.error(peek().position(), message);
        }
    }

    private boolean accept(String sign) {
        boolean found = peek().is(sign);
        next += found ? 1 : 0;
        return found;
    }

    private Token peek() {
        return tokens.get(next);
    }

    private static String describe(Token token) {
        return token.type() == Token.Type.END ? "the end" : "'" + token.text() + "'";
    }
}
