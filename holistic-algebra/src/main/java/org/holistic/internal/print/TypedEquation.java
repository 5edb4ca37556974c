package org.holistic.internal.print;

import java.util.Optional;
import java.util.stream.Collectors;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Expression.Binary;
import org.holistic.internal.symbolic.syntax.Expression.Operator;
import org.holistic.internal.symbolic.syntax.Functions;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Parser;

/** Typesets an equation in the arrangement in which it was typed. */
public final class TypedEquation {
    // How tightly each kind of expression binds, from the loosest.
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final LatexNotation notation;

    private TypedEquation(Pde pde) {
        notation = new LatexNotation(pde, false, Optional.empty());
    }

    public static String latex(Pde pde, Equation equation) {
        Expression.Equality sides = Parser.equation(equation.source(), pde.parameters());
        TypedEquation writer = new TypedEquation(pde);
        return writer.write(sides.left(), SUM) + " = " + writer.write(sides.right(), SUM);
    }

    /** The expression, in brackets if it binds less tightly than its place needs. */
    private String write(Expression expression, int needed) {
        String text = write(expression);
        return binding(expression) < needed ? "\\left(" + text + "\\right)" : text;
    }

    private static int binding(Expression expression) {
        if (expression instanceof Binary binary) {
            return switch (binary.operator()) {
                case TIMES, OVER -> binary.left() instanceof Expression.Negation ? SUM : PRODUCT;
                case POWER -> POWER;
                case PLUS, MINUS -> SUM;
                case LESS, AT_MOST -> COMPARISON;
            };
        }
        return expression instanceof Expression.Negation ? SUM : ATOM;
    }

    private String write(Expression expression) {
        if (expression instanceof Expression.Numeral numeral) {
            return notation.decimal(Numbers.rounded(numeral.value().doubleValue(), 15));
        } else if (expression instanceof Expression.Name name) {
            return notation.name(name.name().equals("x") ? notation.coordinate() : name.name());
        } else if (expression instanceof Expression.Negation negation) {
            return "-" + write(negation.operand(), PRODUCT);
        } else if (expression instanceof Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expression.Application call) {
            String arguments = call.arguments().stream().map(this::write).collect(Collectors.joining(", "));
            return switch (call.name()) {
                case "abs" -> "|" + arguments + "|";
                case "sqrt" -> "\\sqrt{" + arguments + "}";
                case "conj" -> "\\overline{" + arguments + "}";
                default ->
                    (Functions.names().contains(call.name())
                                    ? "\\operatorname{" + call.name() + "}"
                                    : notation.name(call.name()))
                            + "(" + arguments + ")";
            };
        }
        StringBuilder axes = new StringBuilder();
        Expression operand = expression;
        for (; operand instanceof Expression.Derivative derivative; operand = derivative.operand()) {
            axes.insert(0, derivative.axis() == 'x' ? notation.coordinate() : String.valueOf(derivative.axis()));
        }
        return write(operand, ATOM) + "_{" + axes + "}";
    }

    private String binary(Binary binary) {
        boolean scales = binary.operator() == Operator.TIMES || binary.operator() == Operator.OVER;
        if (scales && binary.left() instanceof Expression.Negation negation) {
            return "-" + binary(new Binary(binary.operator(), negation.operand(), binary.right(), binary.position()));
        }
        return switch (binary.operator()) {
            case TIMES -> {
                String right = write(binary.right(), PRODUCT);
                // A product goes on without brackets, even where it begins with a minus sign.
                boolean continuesProduct = binary.left() instanceof Binary left && left.operator() == Operator.TIMES;
                yield write(binary.left(), continuesProduct ? SUM : PRODUCT)
                        + (Character.isDigit(right.charAt(0)) ? " \\cdot " : " ")
                        + right;
            }
            case OVER -> "\\frac{" + write(binary.left()) + "}{" + write(binary.right()) + "}";
            case POWER -> "{" + write(binary.left(), ATOM) + "}^{" + write(binary.right()) + "}";
            case PLUS -> write(binary.left(), SUM) + " + " + write(binary.right(), PRODUCT);
            case MINUS -> write(binary.left(), SUM) + " - " + write(binary.right(), PRODUCT);
            case LESS -> write(binary.left(), SUM) + " < " + write(binary.right(), SUM);
            case AT_MOST -> write(binary.left(), SUM) + " \\le " + write(binary.right(), SUM);
        };
    }
}
