package org.holistic.internal.symbolic.pde;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Expression.Application;
import org.holistic.internal.symbolic.syntax.Expression.Binary;
import org.holistic.internal.symbolic.syntax.Expression.Operator;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Functions;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.symbolic.syntax.Spelling;

/** Turns a parsed expression into a polynomial in jets. */
public final class Translator {
    private static final int MAX_POWER = 100;
    private static final int MAX_TERMS = 100_000;
    private static final int MAX_BITS = 20_000;

    private final Source source;
    private final Map<String, Symbol.Field> fields;
    private final Set<String> parameters;
    private final Set<String> materials;

    /** How many functions or denominators the part that is being translated stands in. */
    private int depth;

    private boolean outlines;

    /** A name is a field, a material or a declared parameter before it is one of the constants i, pi and e. */
    public Translator(Source source, Map<String, Symbol.Field> fields, Set<String> parameters, Set<String> materials) {
        this.source = source;
        this.fields = fields;
        this.parameters = parameters;
        this.materials = materials;
    }

    /** A polynomial that changes where a formula does, with tanh for erf; nothing if it would be too large. */
    public static Optional<Polynomial> outline(Formula formula) {
        Translator translator =
                new Translator(formula.source(), Map.of(), formula.parameters().keySet(), formula.profiles());
        translator.outlines = true;
        try {
            return Optional.of(translator.inner(formula.expression()));
        } catch (InputException tooLarge) {
            return Optional.empty();
        }
    }

    public Polynomial translate(Expression expression) {
        try {
            if (expression instanceof Expression.Numeral numeral) {
                return Polynomial.of(numeral.value());
            } else if (expression instanceof Expression.Name name) {
                return name(name.name(), name.position());
            } else if (expression instanceof Expression.Negation negation) {
                return translate(negation.operand()).negate();
            } else if (expression instanceof Binary binary) {
                return expanded(binary(binary));
            }
            return expression instanceof Application call ? call(call) : derivative((Expression.Derivative) expression);
        } catch (ArithmeticException e) {
            throw source.error(expression.position(), "division by zero");
        }
    }

    /** Translates a function's argument or a denominator. */
    private Polynomial inner(Expression expression) {
        depth++;
        try {
            return translate(expression);
        } finally {
            depth--;
        }
    }

    /** Multiplied out, the (x - a)^2 of a narrow pulse would lose all its digits near a, so there it stays whole. */
    private boolean staysWhole(Polynomial sum) {
        return depth > 0
                && sum.mentions(Jets.COORDINATES::contains)
                && !sum.mentions(symbol -> Jets.isJet(symbol) || symbol instanceof Symbol.Material)
                && sum.isReal();
    }

    private Polynomial expanded(Polynomial expression) {
        return Substitution.mapFactors(
                expression,
                factor -> factor.power() > 0
                                && Smooth.isGroup(factor.symbol())
                                && !staysWhole(factor.variable().polynomial())
                        ? Substitution.expandGroups(Polynomial.of(factor.symbol(), factor.power()))
                        : null);
    }

    /** The sum of the c F in those terms that have the form c * (F)_x along an axis, with a factor c of the chosen kind. */
    Polynomial typedFlux(Expression expression, char axis, Predicate<Polynomial> factors) {
        if (expression instanceof Expression.Derivative derivative && derivative.axis() == axis) {
            return translate(derivative.operand());
        } else if (expression instanceof Expression.Negation negation) {
            return typedFlux(negation.operand(), axis, factors).negate();
        } else if (expression instanceof Binary binary) {
            Polynomial left = typedFlux(binary.left(), axis, factors);
            Polynomial right = typedFlux(binary.right(), axis, factors);
            return switch (binary.operator()) {
                case PLUS -> left.plus(right);
                case MINUS -> left.minus(right);
                case TIMES -> scaled(left, binary.right(), 1, factors).plus(scaled(right, binary.left(), 1, factors));
                case OVER -> scaled(left, binary.right(), -1, factors);
                default -> Polynomial.ZERO;
            };
        }
        return Polynomial.ZERO;
    }

    private Polynomial scaled(Polynomial flux, Expression factor, int power, Predicate<Polynomial> factors) {
        Polynomial scale = flux.isZero() ? flux : translate(factor);
        return scale.isZero() || !factors.test(scale) ? Polynomial.ZERO : flux.times(scale.pow(power));
    }

    private Polynomial name(String name, int position) {
        Symbol.Field field = fields.get(name);
        if (field != null) {
            return Polynomial.of(new Symbol.Jet(field, 0));
        } else if (materials.contains(name)) {
            return Polynomial.of(new Symbol.Material(name, 0));
        } else if (source.scope().series().containsKey(name)) {
            return new Smooth.Tabulated(source.scope().series().get(name), false).of(Polynomial.of(Symbol.Own.T));
        } else if (parameters.contains(name)) {
            return Polynomial.of(new Symbol.Parameter(name));
        }
        return switch (name) {
            case "x" -> Polynomial.of(Symbol.Own.X);
            case "y" -> source.scope().isPlane() ? Polynomial.of(Symbol.Own.Y) : undeclared(name, position);
            case "t" -> Polynomial.of(Symbol.Own.T);
            case "pi" -> Polynomial.of(Symbol.Own.PI);
            case "i" -> Polynomial.I;
            case "e" -> Smooth.Elementary.EXP.of(Polynomial.ONE);
            default -> undeclared(name, position);
        };
    }

    private Polynomial undeclared(String name, int position) {
        for (String field : fields.keySet()) {
            String tail = name.startsWith(field) ? name.substring(field.length()) : "";
            if (tail.matches(source.scope().typed("[xt]+"))) {
                throw source.error(position, "unknown name '" + name + "'; did you mean '" + field + "_" + tail + "'?");
            } else if (tail.matches("_[xyztXT]+")) {
                throw source.error(
                        position, "'" + name + source.scope().typed("': derivatives are along x and t only"));
            }
        }
        if (Functions.elementary(name).isPresent()) {
            throw source.error(position, "write the argument of " + name + " in brackets, as " + name + "(u)");
        }
        return Polynomial.of(new Symbol.Parameter(name));
    }

    private Polynomial binary(Binary binary) {
        if (binary.operator() == Operator.POWER) {
            return power(binary);
        }
        boolean compares = binary.operator() == Operator.LESS || binary.operator() == Operator.AT_MOST;
        Polynomial left = compares ? inner(binary.left()) : translate(binary.left());
        return switch (binary.operator()) {
            case PLUS -> left.plus(translate(binary.right()));
            case MINUS -> left.minus(translate(binary.right()));
            case TIMES -> product(left, translate(binary.right()), binary);
            case OVER -> product(left, reciprocal(binary.right()), binary);
            case LESS -> jump(Smooth.Elementary.POSITIVE, inner(binary.right()).minus(left), binary);
            default ->
                Polynomial.ONE.minus(jump(Smooth.Elementary.POSITIVE, left.minus(inner(binary.right())), binary));
        };
    }

    /** A jump may lie at a known place or time, but may not move with the solution. */
    private Polynomial jump(Smooth.Elementary function, Polynomial argument, Expression place) {
        if (argument.mentions(Jets::isJet)) {
            throw source.error(
                    place.position(),
                    "a jump may depend on x and t, but not on a field; smooth it, as (1 + tanh(u/0.01))/2 smooths step(u)");
        }
        return function.of(argument);
    }

    /** Keeps (1 + u)^2 in a denominator as a power of one sum. */
    private Polynomial reciprocal(Expression denominator) {
        if (denominator instanceof Binary power && power.operator() == Operator.POWER) {
            Expression exponent = new Expression.Negation(power.right(), power.position());
            return power(new Binary(Operator.POWER, power.left(), exponent, power.position()));
        }
        return inner(denominator).pow(-1);
    }

    private Polynomial power(Binary power) {
        Polynomial exponent = inner(power.right());
        if (power.left() instanceof Application call
                && call.name().equalsIgnoreCase("abs")
                && Functions.resolve(call, source).equals("abs")) {
            return modulus(call, exponent.times(Rational.HALF));
        }
        boolean multipliesOut = exponent.asRational()
                .filter(whole -> whole.isInteger() && whole.signum() > 0)
                .isPresent();
        Polynomial base = multipliesOut ? translate(power.left()) : inner(power.left());
        return raised(multipliesOut && staysWhole(base) ? base.grouped() : base, exponent, power);
    }

    private Polynomial raised(Polynomial base, Polynomial exponent, Expression place) {
        if (base.equals(Smooth.Elementary.EXP.of(Polynomial.ONE))) {
            return Smooth.Elementary.EXP.of(exponent);
        } else if (!Evaluator.isConstant(exponent)) {
            return Smooth.Elementary.EXP.of(exponent.times(Smooth.Elementary.LOG.of(base)));
        }
        Optional<Rational> whole = exponent.asRational().filter(Rational::isInteger);
        if (whole.isEmpty()) {
            return new Smooth.Power(exponent).of(base);
        } else if (whole.get().abs().doubleValue() > MAX_BITS) {
            throw source.error(place.position(), "this power is too large");
        }
        Polynomial factor = whole.get().signum() < 0 ? base.pow(-1) : base;
        Polynomial result = Polynomial.ONE;
        for (int k = 0; k < whole.get().abs().doubleValue(); k++) {
            result = product(result, factor, place);
        }
        return result;
    }

    /** |z|^(2 half), as (z conj(z))^half. */
    private Polynomial modulus(Application call, Polynomial half) {
        Polynomial argument = translate(call.arguments().get(0));
        if (!Evaluator.isConstant(argument)
                && half.asRational().filter(Rational::isInteger).isEmpty()
                && argument.isReal()) {
            return raised(Smooth.Elementary.ABS.of(argument), half.times(Rational.of(2)), call);
        }
        return raised(product(argument, argument.conjugate(), call), half, call);
    }

    private Polynomial product(Polynomial a, Polynomial b, Expression place) {
        if ((long) a.size() * b.size() > MAX_TERMS) {
            throw source.error(place.position(), "this expands to more than the limit of " + MAX_TERMS + " terms");
        }
        Polynomial product = a.times(b);
        for (int k = 0; k < product.size(); k++) {
            Monomial monomial = product.monomial(k);
            if (product.coefficient(k).bits() > MAX_BITS) {
                throw source.error(place.position(), "this number is too large");
            } else if (IntStream.range(0, monomial.size()).anyMatch(f -> Math.abs(monomial.power(f)) > MAX_POWER)) {
                throw source.error(place.position(), "powers are limited to " + MAX_POWER);
            }
        }
        return product;
    }

    private Polynomial derivative(Expression.Derivative derivative) {
        Polynomial operand = translate(derivative.operand());
        if (derivative.operand() instanceof Expression.Name name && Evaluator.isConstant(operand)) {
            throw source.error(
                    name.position(),
                    "'" + name.name() + "' is differentiated, but it is no field: no equation gives " + name.name()
                            + "_t" + Spelling.suggestion(name.name(), fields.keySet()));
        }
        if (derivative.axis() == 't' && operand.mentions(Translator::isTableWithJumps)) {
            throw source.error(
                    derivative.position(), "this differentiates data from a file, or their slope, across a jump");
        }
        Polynomial result = derivative.axis() == 'x'
                ? Calculus.alongX(operand)
                : derivative.axis() == 'y' ? Calculus.alongY(operand, 1) : Calculus.alongT(operand);
        return product(result, Polynomial.ONE, derivative);
    }

    private static boolean isTableWithJumps(Symbol symbol) {
        return symbol instanceof Symbol.Call call
                && call.function() instanceof Smooth.Tabulated table
                && (table.isSlope() || table.series().hasJump());
    }

    private Polynomial call(Application call) {
        if (source.scope().called(call, source).isPresent()) {
            return name(call.name(), call.position());
        }
        Symbol.Field field = fields.get(call.name());
        if (field != null || materials.contains(call.name())) {
            Polynomial shift = shift(call);
            if (field == null && !shift.isZero()) {
                throw source.error(call.position(), "a medium's coefficient cannot be shifted");
            }
            return field == null ? name(call.name(), call.position()) : Polynomial.of(new Symbol.Jet(field, 0, shift));
        }
        Polynomial argument = inner(call.arguments().get(0));
        if (call.name().equals("i") && call.arguments().size() == 1) {
            return name("i", call.position()).times(argument);
        }
        String name = Functions.resolve(call, source);
        if (outlines && name.startsWith("erf")) {
            Polynomial rise = Smooth.Elementary.TANH.of(argument);
            return name.equals("erf") ? rise : Polynomial.ONE.minus(rise);
        }
        return switch (name) {
            case "sqrt" -> Smooth.Power.SQUARE_ROOT.of(argument);
            case "abs" -> modulus(call, Polynomial.of(Rational.HALF));
            case "step", "heaviside" -> jump(Smooth.Elementary.STEP, argument, call);
            case "sign" ->
                jump(Smooth.Elementary.STEP, argument, call)
                        .times(Rational.of(2))
                        .minus(Polynomial.ONE);
            case "floor" -> jump(Smooth.Elementary.FLOOR, argument, call);
            case "mod" -> remainder(argument, inner(call.arguments().get(1)), call);
            case "max", "min" -> extreme(argument, inner(call.arguments().get(1)), name.equals("max") ? 1 : -1);
            case "conj" -> argument.conjugate();
            case "re" -> argument.realPart();
            case "im" -> argument.imaginaryPart();
            default ->
                Functions.elementary(name)
                        .orElseThrow(() -> source.error(
                                call.position(), name + " is for formulas only; an equation cannot use it"))
                        .of(argument);
        };
    }

    private Polynomial remainder(Polynomial a, Polynomial b, Application call) {
        return a.minus(b.times(jump(Smooth.Elementary.FLOOR, a.times(b.pow(-1)), call)));
    }

    /** The larger or the smaller of two, as (a + b +- |a - b|)/2. */
    private static Polynomial extreme(Polynomial a, Polynomial b, int sign) {
        return a.plus(b)
                .plus(Smooth.Elementary.ABS.of(a.minus(b)).times(Rational.of(sign)))
                .times(Rational.HALF);
    }

    /** The d of u(x + d), u(t, x + d) or u(x + d, t). */
    private Polynomial shift(Application call) {
        List<Polynomial> places = call.arguments().stream()
                .map(this::translate)
                .filter(argument ->
                        !argument.equals(Polynomial.of(Symbol.Own.T)) && !argument.equals(Polynomial.of(Symbol.Own.Y)))
                .map(argument -> argument.minus(Polynomial.of(Symbol.Own.X)))
                .toList();
        if (places.size() != 1
                || !Evaluator.isConstant(places.get(0))
                || !places.get(0).isReal()) {
            throw source.error(
                    call.position(),
                    "write " + call.name() + "(x + d) with a real constant d for a shift, or " + call.name()
                            + "*(...) for a product");
        }
        return places.get(0);
    }
}
