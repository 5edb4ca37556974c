package org.holistic.internal.export;

import java.util.stream.Collectors;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.stencil.Stencil;

/** NumPy, with j an array of indices, for {@code solve_ivp}. */
final class PythonDialect extends Dialect {
    PythonDialect(Routine routine) {
        super(routine);
    }

    @Override
    void write(String name) {
        String arguments = list(routine.arguments(), names::of);
        describe(0, "Use: scipy.integrate.solve_ivp(" + name + ", (0, end), y0, args=(" + arguments + ",))");
        lines(0, "import numpy as np\n\n\ndef " + name + "(t, y, " + arguments + "):");
        lines(
                1,
                "n, p = len(y) // " + routine.state().size() + ", " + routine.pad()
                        + "\npad = np.arange(-p, n + p) % n");
        for (int k = 0; k < routine.inputs().size(); k++) {
            Symbol input = routine.inputs().get(k);
            String array = names.of(input);
            String type = Stencil.rows(input) == 2 ? "complex" : "float";
            String source = k >= routine.state().size()
                    ? array
                    : Stencil.rows(input) == 1 && routine.isComplex() ? "np.real(y)" : "y";
            lines(
                    1,
                    array + " = np.asarray(" + source + ", " + type + ")["
                            + (k == 0 || k >= routine.state().size() ? "" : k + "*n + ") + "pad]");
        }
        routine.locals()
                .forEach((array, complex) ->
                        lines(1, array + " = np.zeros(n + 2*p" + (routine.isComplex() ? ", complex)" : ")")));
        for (Routine.Assignment assignment : routine.assignments()) {
            comment(1, assignment);
            lines(1, "j = np.arange(" + String.join(", ", bounds(assignment.range())) + ")");
            statements(assignment).forEach(statement -> lines(1, statement));
        }
        lines(
                1,
                "return np.concatenate(["
                        + routine.outputs().stream()
                                .map(array -> array + "[p:p + n]")
                                .collect(Collectors.joining(", ")) + "])");
    }

    @Override
    String commentMark() {
        return "#";
    }

    @Override
    String imaginaryUnit() {
        return "1j";
    }

    @Override
    String power(String base, String exponent) {
        return base + "**" + exponent;
    }

    @Override
    String pi() {
        return "np.pi";
    }

    @Override
    String call(String function, String argument) {
        return super.call("np." + function.replaceFirst("^a(?=sin|cos|tan)", "arc"), argument);
    }
}
