package org.holistic.internal.symbolic.syntax;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.TimeSeries;

/** A formula in x and t with its parameters bound, ready to evaluate. It need not be smooth. */
public final class Formula {
    private interface Node {
        Complex at(double x, double y, double t);
    }

    private final Source source;
    private final Map<String, Double> parameters;
    private final Set<String> coordinates;
    private final Map<String, DoubleBinaryOperator> profiles;
    private final Expression expression;
    private final Node root;

    /** The coordinates are the names that the formula may use: {@code t} is time, y is y, and any other means x. */
    public Formula(Source source, Map<String, Double> parameters, Set<String> coordinates) {
        this(source, parameters, coordinates, Map.of());
    }

    /** The formula may also use some named functions of the place. */
    public Formula(
            Source source,
            Map<String, Double> parameters,
            Set<String> coordinates,
            Map<String, DoubleUnaryOperator> profiles) {
        this(
                profiles.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                named -> (x, y) -> named.getValue().applyAsDouble(x))),
                source,
                parameters,
                coordinates);
    }

    /** A formula in x and y, which may use some named functions of both. */
    public static Formula ofPlane(
            Source source, Map<String, Double> parameters, Map<String, DoubleBinaryOperator> profiles) {
        return new Formula(profiles, source, parameters, Set.of("x", "y"));
    }

    private Formula(
            Map<String, DoubleBinaryOperator> profiles,
            Source source,
            Map<String, Double> parameters,
            Set<String> coordinates) {
        this.profiles = profiles;
        this.source = source;
        this.parameters = parameters;
        this.coordinates = coordinates;
        Set<String> declared = new HashSet<>(parameters.keySet());
        declared.addAll(profiles.keySet());
        expression = Parser.expression(source, declared);
        root = compile(expression);
    }

    /** The value of a formula with no coordinates, which must be real. */
    public static double constant(Source source, Map<String, Double> parameters) {
        Complex value = new Formula(source, parameters, Set.of()).at(0, 0);
        if (value.getImaginary() != 0) {
            throw source.error("must be real; write a complex coefficient in the equation, as a + i*b");
        }
        return value.getReal();
    }

    public Expression expression() {
        return expression;
    }

    public Map<String, Double> parameters() {
        return parameters;
    }

    /** The names of the functions of the place that it may use. */
    public Set<String> profiles() {
        return profiles.keySet();
    }

    public Source source() {
        return source;
    }

    /** The value, which is checked to be finite. */
    public Complex at(double x, double t) {
        return at(x, 0, t);
    }

    /** The same at a place in the plane. */
    public Complex at(double x, double y, double t) {
        Complex value = root.at(x, y, t);
        if (!Double.isFinite(value.getReal()) || !Double.isFinite(value.getImaginary())) {
            String where = coordinates.contains("x") ? source.scope().typed(" at x = ") + Numbers.brief(x) : "";
            where += coordinates.contains("y") ? ", y = " + Numbers.brief(y) : "";
            String when = coordinates.contains("t") ? ", t = " + Numbers.brief(t) : "";
            throw source.error("'" + source.text() + "' has no finite value" + where + when);
        }
        return value;
    }

    private Node compile(Expression expression) {
        if (expression instanceof Expression.Numeral numeral) {
            return fixed(new Complex(numeral.value().doubleValue()));
        } else if (expression instanceof Expression.Name name) {
            return name(name.name(), name.position());
        } else if (expression instanceof Expression.Negation negation) {
            return map(compile(negation.operand()), Complex::negate);
        } else if (expression instanceof Expression.Binary binary) {
            return combine(compile(binary.left()), compile(binary.right()), operation(binary.operator()));
        } else if (expression instanceof Expression.Application call) {
            return call(call);
        }
        throw source.error(expression.position(), "a formula cannot hold a derivative");
    }

    private Node name(String name, int position) {
        Double value = parameters.get(name);
        if (value != null) {
            return fixed(new Complex(value));
        } else if (profiles.containsKey(name)) {
            DoubleBinaryOperator profile = profiles.get(name);
            return (x, y, t) -> new Complex(profile.applyAsDouble(x, y));
        } else if (source.scope().series().containsKey(name)) {
            return series(source.scope().series().get(name), position);
        } else if (coordinates.contains(name) && name.equals("y")) {
            return (x, y, t) -> new Complex(y);
        } else if (coordinates.contains(name)) {
            return name.equals("t") ? (x, y, t) -> new Complex(t) : (x, y, t) -> new Complex(x);
        }

        return switch (name) {
            case "i" -> fixed(Complex.I);
            case "pi" -> fixed(new Complex(Math.PI));
            case "e" -> fixed(new Complex(Math.E));
            default -> throw source.error(position, unknownNameMessage(name));
        };
    }

    private Node series(TimeSeries series, int position) {
        if (!coordinates.contains("t")) {
            throw source.error(position, "this value cannot depend on " + series.name() + ", which changes with t");
        }
        return (x, y, t) -> new Complex(series.at(t));
    }

    private String unknownNameMessage(String name) {
        if (name.equals("x") || name.equals("t")) {
            return "this value cannot depend on " + source.scope().typed(name);
        } else if (Functions.names().contains(name)) {
            return "write the argument of " + name + " in brackets, as " + name + "(x)";
        }
        Set<String> known = new TreeSet<>(parameters.keySet());
        known.addAll(coordinates);
        known.add("pi");
        String suggestion = Spelling.suggestion(name, known);
        return "unknown name '" + name + "'"
                + (suggestion.isEmpty() ? "; give it a value in [parameters]" : suggestion);
    }

    private static BinaryOperator<Complex> operation(Expression.Operator operator) {
        return switch (operator) {
            case PLUS -> Complex::add;
            case MINUS -> Complex::subtract;
            case TIMES -> (a, b) -> isReal(a, b) ? new Complex(a.getReal() * b.getReal()) : a.multiply(b);
            case OVER -> (a, b) -> isReal(a, b) ? new Complex(a.getReal() / b.getReal()) : a.divide(b);
            case POWER -> Evaluator::power;
            case LESS -> onReals((a, b) -> a < b ? 1 : 0);
            case AT_MOST -> onReals((a, b) -> a <= b ? 1 : 0);
        };
    }

    private Node call(Expression.Application call) {
        Optional<TimeSeries> series = source.scope().called(call, source);
        if (series.isPresent()) {
            return series(series.get(), call.position());
        }
        Node first = compile(call.arguments().get(0));
        if (call.name().equals("i") && call.arguments().size() == 1) {
            return combine(name("i", call.position()), first, Complex::multiply);
        }
        String name = Functions.resolve(call, source);
        DoubleBinaryOperator binary = Functions.OF_TWO_REALS.get(name);
        DoubleUnaryOperator unary = Functions.OF_ONE_REAL.get(name);
        if (binary != null) {
            return combine(first, compile(call.arguments().get(1)), onReals(binary));
        } else if (unary != null) {
            return map(first, z -> z.getImaginary() == 0 ? new Complex(unary.applyAsDouble(z.getReal())) : Complex.NaN);
        }
        return map(
                first,
                switch (name) {
                    case "sqrt" -> z -> Evaluator.power(z, new Complex(0.5));
                    case "abs" -> z -> new Complex(z.norm());
                    case "conj" -> Complex::conjugate;
                    case "re" -> z -> new Complex(z.getReal());
                    case "im" -> z -> new Complex(z.getImaginary());
                    default -> Functions.elementary(name).orElseThrow()::apply;
                });
    }

    private static boolean isReal(Complex a, Complex b) {
        return a.getImaginary() == 0 && b.getImaginary() == 0;
    }

    private static BinaryOperator<Complex> onReals(DoubleBinaryOperator function) {
        return (a, b) -> isReal(a, b) ? new Complex(function.applyAsDouble(a.getReal(), b.getReal())) : Complex.NaN;
    }

    private static Node fixed(Complex value) {
        return (x, y, t) -> value;
    }

    private static Node map(Node operand, UnaryOperator<Complex> function) {
        return (x, y, t) -> function.apply(operand.at(x, y, t));
    }

    private static Node combine(Node left, Node right, BinaryOperator<Complex> operation) {
        return (x, y, t) -> operation.apply(left.at(x, y, t), right.at(x, y, t));
    }
}
