package org.holistic.internal.export;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** A class with no dependencies. Java has no complex numbers, so a complex closure brings a small record for them. */
final class JavaDialect extends Dialect {
    /** Keeps a method small enough to be compiled to machine code. */
    private static final int CHARACTERS_IN_A_METHOD = 5000;

    private static final String COMPLEX = """

            public record Complex(double re, double im) {
                static final Complex I = new Complex(0, 1);

                static Complex of(double re) { return new Complex(re, 0); }
                Complex plus(Complex z) { return new Complex(re + z.re, im + z.im); }
                Complex times(Complex z) { return new Complex(re*z.re - im*z.im, re*z.im + im*z.re); }
                Complex conj() { return new Complex(re, -im); }
                Complex inverse() { return conj().times(of(1/(re*re + im*im))); }
                Complex exp() { return new Complex(Math.exp(re)*Math.cos(im), Math.exp(re)*Math.sin(im)); }
                Complex log() { return new Complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re)); }
                Complex pow(Complex z) { return log().times(z).exp(); }
                Complex sin() { return new Complex(Math.sin(re)*Math.cosh(im), Math.cos(re)*Math.sinh(im)); }
                Complex cos() { return new Complex(Math.cos(re)*Math.cosh(im), -Math.sin(re)*Math.sinh(im)); }
                Complex tan() { return sin().times(cos().inverse()); }
                Complex sinh() { return times(I).sin().times(I.conj()); }
                Complex cosh() { return times(I).cos(); }
                Complex tanh() { return sinh().times(sech()); }
                Complex sech() { return cosh().inverse(); }
                Complex asinh() { return plus(times(this).plus(of(1)).pow(of(0.5))).log(); }
                Complex atanh() { return plus(of(1)).times(times(of(-1)).plus(of(1)).inverse()).log().times(of(0.5)); }
                Complex asin() { return times(I).asinh().times(I.conj()); }
                Complex acos() { return asin().times(of(-1)).plus(of(Math.PI/2)); }
                Complex atan() { return times(I).atanh().times(I.conj()); }
            }

            private static Complex sum(Complex... terms) {
                return java.util.Arrays.stream(terms).reduce(Complex.of(0), Complex::plus);
            }

            private static Complex product(double scale, Complex... factors) {
                return java.util.Arrays.stream(factors).reduce(Complex.of(scale), Complex::times);
            }""";

    /** A field is often zero somewhere, where the logarithm of its magnitude is not finite. */
    private static final String POWER_OF_ZERO = """
            private static Complex pow(Complex base, Complex z) {
                return base.re == 0 && base.im == 0 ? Complex.of(Math.pow(0, z.re)) : base.pow(z);
            }""";

    /** Only a smooth closure has these. */
    private static final String JUMPS_AND_KINKS = """
            private static Complex abs(Complex z) { return Complex.of(Math.hypot(z.re, z.im)); }
            private static Complex step(Complex z) { return Complex.of((1 + Math.signum(z.re))/2); }
            private static Complex positive(Complex z) { return Complex.of(z.re > 0 ? 1 : 0); }
            private static Complex floor(Complex z) { return Complex.of(Math.floor(z.re)); }
            private static Complex impulse(Complex z) { return Complex.of(0); }""";

    JavaDialect(FormulaContext context) {
        super(context);
    }

    @Override
    void write(Routine routine, String name) {
        String type = routine.isComplex() ? "Complex" : "double";
        List<String> arrays = Stream.concat(
                        routine.inputs().stream().map(names::of), routine.locals().keySet().stream())
                .toList();
        String arguments = list(
                routine.arguments(),
                symbol -> symbol.moves() ? "double[] " + names.of(symbol) : "double " + names.of(symbol));
        String passed = "(t, y, " + list(routine.arguments(), names::of) + ")";
        describe(routine, 0, "Use: " + name + ".rates" + passed + " returns the rates.");
        lines(0, "public final class " + name + " {");
        String scalars = routine.scalars().stream()
                .map(symbol -> ", " + names.of(symbol))
                .collect(Collectors.joining());
        lines(1, "private static final int p = " + routine.pad() + ";\n\nprivate final int n;");
        lines(1, "private final double t" + scalars + ";");
        arrays.forEach(array -> lines(1, "private final " + type + "[] " + array + ";"));
        lines(1, "\nprivate " + name + "(double t, " + type + "[] y, " + arguments + ") {");
        lines(2, "this.n = y.length" + share(routine, "/") + ";\nthis.t = t;");
        routine.scalars().stream().map(names::of).forEach(scalar -> lines(2, "this." + scalar + " = " + scalar + ";"));
        arrays.forEach(array -> lines(2, "this." + array + " = new " + type + "[n + 2*p];"));
        lines(2, "for (int j = 0; j < n + 2*p; j++) {\n    int k = Math.floorMod(j - p, n);");
        for (int k = 0; k < routine.inputs().size(); k++) {
            String array = arrays.get(k);
            String given = routine.isComplex() ? "Complex.of(" + array + "[k])" : array + "[k]";
            lines(
                    3,
                    "this." + array + "[j] = "
                            + (k < routine.state().size() ? "y[" + (k == 0 ? "" : k + "*n + ") + "k]" : given) + ";");
        }
        arrays.stream()
                .skip(routine.inputs().size())
                .filter(array -> routine.isComplex())
                .forEach(array -> lines(3, array + "[j] = Complex.of(0);"));
        lines(2, "}");
        lines(1, "}");
        int methods = writeAssignments(routine);
        lines(1, "\npublic static " + type + "[] rates(double t, " + type + "[] y, " + arguments + ") {");
        lines(2, name + " work = new " + name + passed + ";");
        IntStream.range(0, methods).forEach(k -> lines(2, "work.part" + k + "();"));
        lines(2, type + "[] dy = new " + type + "[y.length];");
        for (int k = 0; k < routine.outputs().size(); k++) {
            lines(
                    2,
                    "java.lang.System.arraycopy(work." + routine.outputs().get(k) + ", p, dy, " + k
                            + "*work.n, work.n);");
        }
        lines(2, "return dy;");
        lines(1, "}" + (routine.isComplex() ? "\n" + COMPLEX : ""));
        lines(0, "}");
    }

    private int writeAssignments(Routine routine) {
        int methods = 0;
        for (Routine.Assignment assignment : routine.assignments()) {
            Deque<String> statements = new ArrayDeque<>(statements(assignment));
            while (!statements.isEmpty()) {
                List<String> bounds = bounds(routine, assignment.range());
                lines(1, (comment(1, assignment) ? "" : "\n") + "private void part" + methods++ + "() {");
                lines(2, "for (int j = " + bounds.get(0) + "; j < " + bounds.get(1) + "; j++) {");
                for (int length = 0; length < CHARACTERS_IN_A_METHOD && !statements.isEmpty(); ) {
                    length += statements.getFirst().length();
                    lines(3, statements.removeFirst() + ";");
                }
                lines(1, "    }\n}");
            }
        }
        return methods;
    }

    @Override
    String statement(String target, boolean adds, String value) {
        return context.isComplex() && adds
                ? target + " = " + target + ".plus(" + value + ")"
                : super.statement(target, adds, value);
    }

    @Override
    String bracket(Polynomial sum) {
        return context.isComplex() ? expression(sum) : super.bracket(sum);
    }

    @Override
    String expression(Polynomial sum) {
        if (!context.isComplex()) {
            return super.expression(sum);
        }
        List<String> terms =
                sum.terms().stream().map(term -> term(term, List.of())).toList();
        return "sum(" + (terms.isEmpty() ? "" : joined(terms, UnaryOperator.identity(), ",")) + ")";
    }

    /** In a complex closure, a real number times a list of complex factors. */
    @Override
    String term(Polynomial.Term term, List<String> more) {
        if (!context.isComplex()) {
            return super.term(term, more);
        }
        Predicate<Symbol> real = symbol -> !isArray(symbol) && !Jets.isJet(symbol) && !(symbol instanceof Symbol.Call);
        List<String> factors = new ArrayList<>(List.of(super.term(
                new Polynomial.Term(term.coefficient(), term.monomial().only(real)), List.of())));
        if (term.monomial().imaginary()) {
            factors.add(imaginaryUnit());
        }
        for (Monomial.Factor factor : term.monomial().without(real).factors()) {
            factors.addAll(Collections.nCopies(
                    Math.abs(factor.power()), variable(factor.variable()) + (factor.power() < 0 ? ".inverse()" : "")));
        }
        factors.addAll(more);
        return "product(" + String.join(", ", factors) + ")";
    }

    @Override
    String variable(Variable variable) {
        if (context.isComplex() && variable.symbol() instanceof Symbol.Call call && call.function() != Smooth.GROUP) {
            String argument = expression(call.argument().shifted(variable.offset()));
            if (call.function() instanceof Smooth.Power power && !context.isIndexed()) {
                return "pow(" + argument + ", " + expression(power.exponent()) + ")";
            } else if (Smooth.isRough(call)) {
                return ((Smooth.Elementary) call.function()).spelling() + "(" + argument + ")";
            }
            return call.function() instanceof Smooth.Power power
                    ? argument + ".pow(" + expression(power.exponent()) + ")"
                    : call(((Smooth.Elementary) call.function()).spelling(), argument);
        }
        return super.variable(variable);
    }

    @Override
    String call(String function, String argument) {
        if (context.isComplex()) {
            return argument + "." + function + "()";
        }
        String x = "(" + argument + ")";
        return switch (function) {
            case "sign" -> "Math.signum" + x;
            case "asinh" -> "Math.log(" + x + " + Math.hypot(1, " + x + "))";
            case "atanh" -> "(Math.log((1 + " + x + ")/(1 - " + x + "))/2)";
            default -> "Math." + function + x;
        };
    }

    @Override
    String helpers() {
        return context.isComplex() ? COMPLEX + "\n\n" + POWER_OF_ZERO + "\n\n" + JUMPS_AND_KINKS : "";
    }

    @Override
    String commentMark() {
        return "//";
    }

    @Override
    String imaginaryUnit() {
        return "Complex.I";
    }

    @Override
    String power(String base, String exponent) {
        return "Math.pow(" + base + ", " + exponent + ")";
    }

    @Override
    String pi() {
        return "Math.PI";
    }

    @Override
    String whole(BigInteger value) {
        return value + ".0";
    }
}
