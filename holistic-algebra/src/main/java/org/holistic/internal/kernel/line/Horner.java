package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.holistic.internal.kernel.line.Program.Operand;

/**
 * The greedy multivariate Horner scheme (Ceberio and Kreinovich, 2004): writes p = v q + r, where v is the variable in
 * the most terms, and repeats on q and r. Factoring comes before complex numbers are split into real and imaginary
 * parts, which takes about half the operations of factoring the parts.
 */
final class Horner {
    /** A complex value in a program. */
    record Value(Operand re, Operand im) {
        static final Value ZERO = new Value(Program.ZERO, Program.ZERO);
    }

    /** A number times some variables, each listed by its index as often as its power. */
    record Term(Complex coefficient, List<Integer> variables) {}

    private final Program.Builder program;
    private final IntFunction<Value> variables;

    Horner(Program.Builder program, IntFunction<Value> variables) {
        this.program = program;
        this.variables = variables;
    }

    Value emit(List<Term> terms) {
        Value sum = Value.ZERO;
        List<Term> remaining = new ArrayList<>();
        for (Term term : terms) {
            if (term.variables.isEmpty()) {
                sum = new Value(
                        Program.Builder.constant(term.coefficient.getReal()),
                        Program.Builder.constant(term.coefficient.getImaginary()));
            } else {
                remaining.add(term);
            }
        }
        while (!remaining.isEmpty()) {
            Integer shared = mostShared(remaining);
            List<Term> quotient = new ArrayList<>();
            List<Term> others = new ArrayList<>();
            for (Term term : remaining) {
                List<Integer> rest = new ArrayList<>(term.variables);
                (rest.remove(shared) ? quotient : others).add(new Term(term.coefficient, rest));
            }
            sum = multiplyAdd(emit(quotient), variables.apply(shared), sum);
            remaining = others;
        }
        return sum;
    }

    private static Integer mostShared(List<Term> terms) {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        terms.forEach(term -> Set.copyOf(term.variables).forEach(variable -> counts.merge(variable, 1, Integer::sum)));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private Value multiplyAdd(Value a, Value b, Value c) {
        Operand re = program.multiplyAdd(a.re, b.re, c.re);
        if (a.im instanceof Program.Constant) {
            re = program.multiplyAdd(program.negate(a.im), b.im, re);
        } else {
            re = program.multiplyAdd(a.im, program.negate(b.im), re);
        }
        return new Value(re, program.multiplyAdd(a.re, b.im, program.multiplyAdd(a.im, b.re, c.im)));
    }
}
