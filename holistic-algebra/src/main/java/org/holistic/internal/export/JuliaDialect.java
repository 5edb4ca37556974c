package org.holistic.internal.export;

import java.util.List;
import java.util.stream.Stream;

/** An in-place function for DifferentialEquations.jl. */
final class JuliaDialect extends Dialect {
    JuliaDialect(FormulaContext context) {
        super(context);
    }

    /** The arguments are made floats, since Julia's integers overflow silently and refuse a negative power. */
    @Override
    void write(Routine routine, String name) {
        String arguments = list(routine.arguments(), names::of) + ",";
        describe(routine, 0, "Use: solve(ODEProblem(" + name + "!, y0, (0.0, tend), (" + arguments + ")))");
        lines(0, "function " + name + "!(dy, y, work, t)");
        lines(
                1,
                "(" + arguments + ") = float.(work)\nt = float(t)\nn = div(length(y), "
                        + routine.state().size() + ")\np = " + routine.pad() + "\npad = mod1.((1 - p):(n + p), n)");
        lines(1, "# The state, the time or a parameter may be a dual number. The type of dy holds them all.");
        Stream.concat(routine.inputs().stream().map(names::of), routine.locals().keySet().stream())
                .forEach(array -> lines(1, array + " = zeros(eltype(dy), n + 2*p)"));
        for (int k = 0; k < routine.inputs().size(); k++) {
            String array = names.of(routine.inputs().get(k));
            lines(1, array + " .= " + (k < routine.state().size() ? "y[" + start(k) + "pad]" : given(routine, k)));
        }
        for (Routine.Assignment assignment : routine.assignments()) {
            comment(1, assignment);
            List<String> bounds = bounds(routine, assignment.range());
            lines(1, "for j in (" + bounds.get(0) + " + 1):(" + bounds.get(1) + ")");
            statements(assignment).forEach(statement -> lines(2, statement));
            lines(1, "end");
        }
        for (int k = 0; k < routine.outputs().size(); k++) {
            lines(1, "dy[" + start(k) + "(1:n)] .= " + routine.outputs().get(k) + "[(p + 1):(p + n)]");
        }
        lines(1, "return nothing");
        lines(0, "end");
    }

    /** Moves indices to the k-th quantity of the state. */
    private static String start(int k) {
        return k == 0 ? "" : k + "*n .+ ";
    }

    /** An array among the arguments, where those come first. Its own name now stands for its padded copy. */
    private static String given(Routine routine, int input) {
        return "work[" + (input - routine.state().size() + 1) + "][pad]";
    }

    @Override
    String commentMark() {
        return "#";
    }

    @Override
    String imaginaryUnit() {
        return "im";
    }

    @Override
    String power(String base, String exponent) {
        return base + "^" + exponent;
    }
}
