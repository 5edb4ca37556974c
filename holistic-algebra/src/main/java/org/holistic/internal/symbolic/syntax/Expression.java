package org.holistic.internal.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.polynomial.Rational;

/** A parsed expression. Its names are not yet resolved to fields, parameters or functions. */
public sealed interface Expression {
    /** Where in the source an error about this expression points, counted from 0. */
    int position();

    /** This expression and every expression inside it. */
    default Stream<Expression> parts() {
        List<Expression> parts = new ArrayList<>(List.of(this));
        for (int k = 0; k < parts.size(); k++) {
            Expression part = parts.get(k);
            if (part instanceof Binary binary) {
                parts.addAll(List.of(binary.left, binary.right));
            } else if (part instanceof Negation negation) {
                parts.add(negation.operand);
            } else if (part instanceof Application application) {
                parts.addAll(application.arguments);
            } else if (part instanceof Derivative derivative) {
                parts.add(derivative.operand);
            }
        }
        return parts.stream();
    }

    /** The operations with two operands. A comparison is 1 where it holds and 0 elsewhere. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER,
        LESS,
        AT_MOST
    }

    /** An exact number. */
    record Numeral(Rational value, int position) implements Expression {}

    /** A field, parameter, coordinate or constant. */
    record Name(String name, int position) implements Expression {}

    /** Minus the operand. */
    record Negation(Expression operand, int position) implements Expression {}

    /** An operator between two operands. */
    record Binary(Operator operator, Expression left, Expression right, int position) implements Expression {}

    /** A name with arguments: a function, or a field at a shifted place. {@code |u|} is read as {@code abs(u)}. */
    record Application(String name, List<Expression> arguments, int position) implements Expression {}

    /** One derivative along {@code x}, {@code y} or {@code t}. */
    record Derivative(Expression operand, char axis, int position) implements Expression {}

    /** The two sides of an equation. */
    record Equality(Source source, Expression left, Expression right) {}
}
