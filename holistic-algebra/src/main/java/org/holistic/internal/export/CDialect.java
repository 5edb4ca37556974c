package org.holistic.internal.export;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.syntax.Numbers;

/** C99 with type-generic mathematics. */
final class CDialect extends Dialect {
    CDialect(FormulaContext context) {
        super(context);
    }

    private static String type(boolean complex) {
        return complex ? "double complex" : "double";
    }

    @Override
    void write(Routine routine, String name) {
        String state = type(routine.isComplex());
        describe(routine, 0, "Writes the rates to dy. Returns 0, or 1 if there is no memory. Link with -lm.");
        lines(0, "#include <stdlib.h>\n#include <tgmath.h>\n");
        String arguments = list(
                routine.arguments(),
                symbol -> symbol.moves() ? "const double *" + names.of(symbol) + "_in" : "double " + names.of(symbol));
        lines(0, "int " + name + "(double t, int n, const " + state + " *y, " + state + " *dy, " + arguments + ")\n{");
        Map<String, Boolean> arrays = new LinkedHashMap<>();
        routine.inputs().forEach(input -> arrays.put(names.of(input), StateLayout.rows(input) == 2));
        arrays.putAll(routine.locals());
        lines(
                1,
                "const int p = " + routine.pad() + ";\n" + state + " *work = calloc((size_t) " + arrays.size()
                        + "*(n + 2*p), sizeof *work);\nif (!work) return 1;\n(void) t;");
        int index = 0;
        for (Map.Entry<String, Boolean> array : arrays.entrySet()) {
            String own = type(array.getValue());
            lines(
                    1,
                    own + " *" + array.getKey() + " = " + (own.equals(state) ? "" : "(double *) ") + "(work + (size_t) "
                            + index++ + "*(n + 2*p));");
        }
        lines(1, "for (int j = 0; j < n + 2*p; j++) {\n    const int k = ((j - p)%n + n)%n;");
        for (int k = 0; k < routine.inputs().size(); k++) {
            String array = names.of(routine.inputs().get(k));
            String value = k < routine.state().size() ? "y[" + (k == 0 ? "" : k + "*n + ") + "k]" : array + "_in[k]";
            lines(2, array + "[j] = " + value + ";");
        }
        lines(1, "}");
        for (Routine.Assignment assignment : routine.assignments()) {
            comment(1, assignment);
            List<String> bounds = bounds(routine, assignment.range());
            lines(1, "for (int j = " + bounds.get(0) + "; j < " + bounds.get(1) + "; j++) {");
            statements(assignment).forEach(statement -> lines(2, statement + ";"));
            lines(1, "}");
        }
        lines(1, "\nfor (int k = 0; k < n; k++) {");
        for (int k = 0; k < routine.outputs().size(); k++) {
            lines(
                    2,
                    "dy[" + (k == 0 ? "" : k + "*n + ") + "k] = "
                            + routine.outputs().get(k) + "[p + k];");
        }
        lines(1, "}\nfree(work);\nreturn 0;");
        lines(0, "}");
    }

    @Override
    String commentMark() {
        return "//";
    }

    @Override
    String imaginaryUnit() {
        return "I";
    }

    /** A whole power is a product, since pow of a complex zero is undefined. */
    @Override
    String power(String base, String exponent) {
        return exponent.matches("[0-9]+") && (base.contains("[") || !context.isIndexed())
                ? "(" + String.join("*", Collections.nCopies(Integer.parseInt(exponent), base)) + ")"
                : "pow(" + base + ", " + exponent + ")";
    }

    @Override
    String call(String function, String argument) {
        return switch (function) {
            case "abs" -> super.call("fabs", argument);
            case "sign" -> "(double) ((" + argument + " > 0) - (" + argument + " < 0))";
            default -> super.call(function, argument);
        };
    }

    @Override
    String pi() {
        return Numbers.exact(Math.PI);
    }

    @Override
    String whole(BigInteger value) {
        return value + ".0";
    }
}
