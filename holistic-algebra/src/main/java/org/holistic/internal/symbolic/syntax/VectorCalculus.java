package org.holistic.internal.symbolic.syntax;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.holistic.internal.symbolic.polynomial.Rational;

/** Writes out grad, div, lap and dot along the axes of a problem. A product of two vectors is their dot product. */
record VectorCalculus(Source source) {
    /** Each use of an operator multiplies the terms. */
    private static final int MOST_PARTS = 50_000;

    /** An expression that must be no vector, in plain derivatives. */
    Expression scalar(Expression expression) {
        if (isVector(expression)) {
            throw source.error(
                    expression.position(), "this is a vector; take its div(...), its size |...|, or a dot product");
        } else if (expression instanceof Expression.Negation negation) {
            return new Expression.Negation(scalar(negation.operand()), negation.position());
        } else if (expression instanceof Expression.Derivative derivative) {
            return new Expression.Derivative(scalar(derivative.operand()), derivative.axis(), derivative.position());
        } else if (expression instanceof Expression.Binary binary) {
            return scalar(binary);
        }
        return expression instanceof Expression.Application call ? scalar(call) : expression;
    }

    private Expression scalar(Expression.Binary binary) {
        int at = binary.position();
        Expression base = binary.left() instanceof Expression.Application call
                        && call.name().equals("abs")
                ? call.arguments().get(0)
                : binary.left();
        if (binary.operator() == Expression.Operator.TIMES && isVector(binary.left())) {
            return dot(binary.left(), binary.right(), at);
        } else if (binary.operator() == Expression.Operator.POWER && isVector(base)) {
            Expression half = new Expression.Binary(
                    Expression.Operator.OVER, scalar(binary.right()), new Expression.Numeral(Rational.of(2), at), at);
            return new Expression.Binary(
                    Expression.Operator.POWER,
                    base.equals(binary.left()) ? dot(base, base, at) : squaredSize(base, at),
                    half,
                    at);
        }
        return new Expression.Binary(binary.operator(), scalar(binary.left()), scalar(binary.right()), at);
    }

    private Expression scalar(Expression.Application call) {
        Expression first = call.arguments().get(0);
        int at = call.position();
        if (call.name().equals("dot") && call.arguments().size() == 2) {
            return dot(first, call.arguments().get(1), at);
        } else if (call.name().matches("lap|laplace|laplacian")
                && call.arguments().size() == 1) {
            Expression field = scalar(first);
            return sum(axis -> new Expression.Derivative(new Expression.Derivative(field, axis, at), axis, at), at);
        } else if (call.name().matches("div|divergence") && call.arguments().size() == 1) {
            return sum(axis -> new Expression.Derivative(component(first, axis), axis, at), at);
        } else if (call.name().equals("abs") && isVector(first)) {
            return new Expression.Application("sqrt", List.of(squaredSize(first, at)), at);
        }
        return new Expression.Application(
                call.name(), call.arguments().stream().map(this::scalar).toList(), at);
    }

    private static boolean isVector(Expression expression) {
        if (expression instanceof Expression.Negation negation) {
            return isVector(negation.operand());
        } else if (expression instanceof Expression.Binary binary) {
            return switch (binary.operator()) {
                case PLUS, MINUS -> isVector(binary.right()) || isVector(binary.left());
                case TIMES -> isVector(binary.left()) != isVector(binary.right());
                case OVER -> isVector(binary.left());
                default -> false;
            };
        }
        return expression instanceof Expression.Application call
                && call.name().matches("grad|gradient")
                && call.arguments().size() == 1;
    }

    private Expression component(Expression vector, char axis) {
        if (!isVector(vector)) {
            throw source.error(vector.position(), "expected a vector here, such as k*grad(u)");
        } else if (vector instanceof Expression.Negation negation) {
            return new Expression.Negation(component(negation.operand(), axis), negation.position());
        } else if (vector instanceof Expression.Binary binary) {
            boolean sum =
                    binary.operator() == Expression.Operator.PLUS || binary.operator() == Expression.Operator.MINUS;
            UnaryOperator<Expression> part = side -> sum || isVector(side) ? component(side, axis) : scalar(side);
            return new Expression.Binary(
                    binary.operator(),
                    part.apply(binary.left()),
                    binary.operator() == Expression.Operator.OVER ? scalar(binary.right()) : part.apply(binary.right()),
                    binary.position());
        }
        return new Expression.Derivative(
                scalar(((Expression.Application) vector).arguments().get(0)), axis, vector.position());
    }

    private Expression dot(Expression left, Expression right, int at) {
        return sum(
                axis -> new Expression.Binary(
                        Expression.Operator.TIMES, component(left, axis), component(right, axis), at),
                at);
    }

    private Expression squaredSize(Expression vector, int at) {
        return sum(
                axis -> {
                    Expression size = new Expression.Application("abs", List.of(component(vector, axis)), at);
                    return new Expression.Binary(
                            Expression.Operator.POWER, size, new Expression.Numeral(Rational.of(2), at), at);
                },
                at);
    }

    private Expression sum(Function<Character, Expression> term, int at) {
        Expression sum = source.scope()
                .axes()
                .chars()
                .mapToObj(axis -> term.apply((char) axis))
                .reduce((a, b) -> new Expression.Binary(Expression.Operator.PLUS, a, b, at))
                .orElseThrow();
        if (sum.parts().count() > MOST_PARTS) {
            throw source.error(at, "too many operators stand inside each other here");
        }
        return sum;
    }
}
