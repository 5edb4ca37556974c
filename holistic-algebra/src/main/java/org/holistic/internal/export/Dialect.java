package org.holistic.internal.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Writes formulas, and a series closure's routine, in one language. The defaults are what most languages share. */
abstract class Dialect {
    /** Compilers and parsers choke on longer expressions. */
    private static final int TERMS_IN_A_STATEMENT = 24;

    private static final int LINE = 100;

    final FormulaContext context;
    final Names names;
    private final StringBuilder text = new StringBuilder();
    private String lastComment = "";

    Dialect(FormulaContext context) {
        this.context = context;
        this.names = context.names();
    }

    /** Writes the whole file. */
    abstract void write(Routine routine, String name);

    abstract String commentMark();

    abstract String imaginaryUnit();

    abstract String power(String base, String exponent);

    /** Definitions that the formulas rely on. */
    String helpers() {
        return "";
    }

    String pi() {
        return "pi";
    }

    String call(String function, String argument) {
        return function + "(" + argument + ")";
    }

    String element(String array, String index) {
        return array + "[" + index + "]";
    }

    String times() {
        return "*";
    }

    String over() {
        return "/";
    }

    /** Ends a line within an expression. */
    String continuation() {
        return "";
    }

    /** A whole number that divides as a real one. */
    String whole(BigInteger value) {
        return value.toString();
    }

    String statement(String target, boolean adds, String value) {
        return target + (adds ? " += " : " = ") + value;
    }

    final String source(Routine routine, String name) {
        write(routine, name);
        return text();
    }

    /** All that has been added. */
    final String text() {
        return text.toString();
    }

    /** Adds lines at a depth of indentation. */
    final void lines(int depth, String lines) {
        (lines + "\n")
                .lines()
                .forEach(line -> text.append(line.isEmpty() ? "" : "    ".repeat(depth) + line)
                        .append('\n'));
    }

    final void describe(Routine routine, int depth, String... usage) {
        Stream.concat(routine.description().stream(), Arrays.stream(usage))
                .forEach(line -> lines(depth, commentMark() + " " + line));
    }

    /** Adds an assignment's comment unless the one before had it too, and says whether it did. */
    final boolean comment(int depth, Routine.Assignment assignment) {
        boolean fresh = !assignment.comment().equals(lastComment);
        lastComment = assignment.comment();
        if (fresh) {
            lines(depth, "\n" + commentMark() + " " + lastComment);
        }
        return fresh;
    }

    /** Adds each assignment as statements on whole arrays, after the line that the function makes to set j to its bounds. */
    final void vectorised(Routine routine, Function<List<String>, String> indices) {
        List<String> bounds = List.of();
        for (Routine.Assignment assignment : routine.assignments()) {
            if (comment(1, assignment) || !bounds.equals(bounds(routine, assignment.range()))) {
                bounds = bounds(routine, assignment.range());
                lines(1, indices.apply(bounds));
            }
            statements(assignment).forEach(statement -> lines(1, statement));
        }
    }

    /** Divides the length of the state by its number of quantities, if there are several. */
    final String share(Routine routine, String division) {
        return routine.state().size() == 1 ? "" : division + routine.state().size();
    }

    final String list(List<? extends Symbol> symbols, Function<Symbol, String> each) {
        return symbols.stream().map(each).collect(Collectors.joining(", "));
    }

    final List<String> statements(Routine.Assignment assignment) {
        return statements(at(assignment.array(), assignment.offset()), assignment.adds(), assignment.value());
    }

    /** A statement for each product of constants, such as alpha/H^2, and more if it multiplies many terms. */
    final List<String> statements(String target, boolean adds, Polynomial value) {
        List<String> statements = new ArrayList<>();
        value.collect(Evaluator::isConstant).forEach((scale, sum) -> {
            List<Polynomial.Term> terms = sum.terms();
            for (int from = 0; from < terms.size(); from += TERMS_IN_A_STATEMENT) {
                Accumulator some = new Accumulator();
                terms.subList(from, Math.min(terms.size(), from + TERMS_IN_A_STATEMENT))
                        .forEach(term -> some.add(term.polynomial()));
                statements.add(statement(
                        target, adds || !statements.isEmpty(), scaled(Polynomial.of(scale), some.toPolynomial())));
            }
        });
        return statements.isEmpty() ? List.of(statement(target, adds, expression(Polynomial.ZERO))) : statements;
    }

    /** The bracket has whole coefficients where those are short. */
    private String scaled(Polynomial scale, Polynomial sum) {
        if (sum.size() == 1
                || (scale.equals(Polynomial.ONE) && sum.content().abs().equals(Rational.ONE))) {
            String plain = expression(scale.times(sum));
            // In Python and Julia a line may end within a sum only inside brackets.
            return sum.size() > 1 && plain.contains("\n") ? bracket(sum) : plain;
        }
        Rational content = sum.content();
        Polynomial common = Polynomial.of(content.bits() < 40 ? content : Rational.ONE);
        common = sum.filter(monomial -> !monomial.imaginary()).isZero() ? common.times(Polynomial.I) : common;
        Polynomial.Term factor = scale.times(common).terms().get(0);
        return term(factor, List.of(bracket(sum.times(common.pow(-1)))));
    }

    private String at(String array, int offset) {
        return element(array, "j" + (offset > 0 ? "+" : "") + (offset == 0 ? "" : offset));
    }

    /** A sum, as one factor. */
    String bracket(Polynomial sum) {
        return "(" + expression(sum) + ")";
    }

    String expression(Polynomial sum) {
        List<String> terms =
                sum.terms().stream().map(term -> term(term, List.of())).toList();
        return terms.isEmpty()
                ? whole(BigInteger.ZERO)
                : joined(terms, term -> term.startsWith("-") ? "- " + term.substring(1) : "+ " + term, "");
    }

    /** Pieces on lines of a readable length. */
    final String joined(List<String> pieces, UnaryOperator<String> following, String separator) {
        StringBuilder joined = new StringBuilder(pieces.get(0));
        for (String piece : pieces.subList(1, pieces.size())) {
            boolean full = joined.length() - joined.lastIndexOf("\n") + piece.length() > LINE - 30;
            joined.append(separator)
                    .append(full ? continuation() + "\n    " : " ")
                    .append(following.apply(piece));
        }
        return joined.toString();
    }

    String term(Polynomial.Term term, List<String> more) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        Rational size = term.coefficient().abs();
        if (size.bits() > 50 || (!context.isExact() && !size.isInteger())) {
            above.add(Numbers.exact(size.doubleValue()));
        } else {
            Stream.of(size.numerator())
                    .filter(n -> !n.equals(BigInteger.ONE))
                    .map(this::whole)
                    .forEach(above::add);
            Stream.of(size.denominator())
                    .filter(n -> !n.equals(BigInteger.ONE))
                    .map(this::whole)
                    .forEach(below::add);
        }
        if (term.monomial().imaginary()) {
            above.add(imaginaryUnit());
        }
        for (Monomial.Factor factor : term.monomial().factors()) {
            String base = variable(factor.variable());
            int power = Math.abs(factor.power());
            (factor.power() > 0 ? above : below).add(power == 1 ? base : power(base, String.valueOf(power)));
        }
        List<String> pieces = new ArrayList<>();
        if (!above.isEmpty() || !below.isEmpty() || more.isEmpty()) {
            String divisor = below.size() > 1 ? "(" + String.join(times(), below) + ")" : String.join("", below);
            pieces.add((above.isEmpty() ? whole(BigInteger.ONE) : String.join(times(), above))
                    + (below.isEmpty() ? "" : over() + divisor));
        }
        pieces.addAll(more);
        return (term.coefficient().signum() < 0 ? "-" : "") + String.join(times(), pieces);
    }

    final boolean isArray(Symbol symbol) {
        return context.isIndexed() && symbol.moves();
    }

    String variable(Variable variable) {
        Symbol symbol = variable.symbol();
        if (symbol instanceof Symbol.Call call) {
            Polynomial argument = call.argument().shifted(variable.offset());
            if (call.function() instanceof Smooth.Power power) {
                return "(" + power(bracket(argument), bracket(power.exponent())) + ")";
            } else if (call.function() == Smooth.Elementary.STEP) {
                Polynomial half = Polynomial.of(Rational.HALF);
                return "(" + expression(half) + " + "
                        + term(half.terms().get(0), List.of(call("sign", expression(argument)))) + ")";
            } else if (call.function() == Smooth.Elementary.POSITIVE) {
                return call("sign", expression(argument.plus(Smooth.Elementary.ABS.of(argument))));
            } else if (call.function() == Smooth.Elementary.IMPULSE) {
                return expression(Polynomial.ZERO);
            } else if (call.function() == Smooth.Elementary.SECH) {
                return "(" + whole(BigInteger.ONE) + over() + call("cosh", expression(argument)) + ")";
            }
            return call.function() == Smooth.GROUP
                    ? bracket(argument)
                    : call(((Smooth.Elementary) call.function()).spelling(), expression(argument));
        } else if (symbol == Symbol.Own.PI) {
            return pi();
        }
        String value = isArray(symbol) ? at(names.of(symbol), variable.offset()) : names.of(symbol);
        Symbol.Field field = Symbol.fieldOf(symbol);
        return field != null && field.kind() == Symbol.Kind.CONJUGATE ? call("conj", value) : value;
    }

    /** The first j of a range and the one after its last, counted from 0, where p is the pad. */
    final List<String> bounds(Routine routine, Routine.Range range) {
        if (range instanceof Routine.Inner inner) {
            return inner.margin() == routine.pad()
                    ? List.of("p", "p + n")
                    : List.of(String.valueOf(inner.margin()), "n + 2*p - " + inner.margin());
        }
        return ((Routine.AtWall) range).side() == Side.LEFT ? List.of("p", "p + 1") : List.of("p + n - 1", "p + n");
    }
}
