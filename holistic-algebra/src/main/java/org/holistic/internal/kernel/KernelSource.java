package org.holistic.internal.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.jit.Platform;
import org.holistic.internal.kernel.Program.Operand;

/**
 * Writes loops as Java source: one loop a method, with direct Vector API calls, since a helper method would box its
 * vectors. The source holds only numbers and fixed text, never anything that a user typed.
 */
final class KernelSource {
    static final String CLASS_NAME = "GeneratedKernel";

    private static final String PARAMETERS =
            "(double[] w, int n, double[] next, double[] base, double a, double[] sum, double[] partial, double b)";

    private final WorkspaceLayout layout;
    private final boolean vector;
    private final String type;
    private final StringBuilder source = new StringBuilder();
    private final Map<Operand, String> locals = new HashMap<>();

    private KernelSource(WorkspaceLayout layout, boolean vector) {
        this.layout = layout;
        this.vector = vector;
        this.type = vector ? "DoubleVector" : "double";
    }

    static String of(List<Schedule.Loop> loops, WorkspaceLayout layout, boolean vector) {
        KernelSource writer = new KernelSource(layout, vector);
        writer.write(loops);
        return writer.source.toString();
    }

    private void write(List<Schedule.Loop> loops) {
        line(vector ? "import jdk.incubator.vector.DoubleVector; import jdk.incubator.vector.VectorSpecies;" : "");
        line("public final class " + CLASS_NAME + " implements " + Kernel.class.getName() + " {");
        if (vector) {
            line("private static final VectorSpecies S = DoubleVector.SPECIES_PREFERRED;");
            line("private static final int LANES = S.length();");
        }
        line("public void run" + PARAMETERS + " {");
        IntStream.range(0, loops.size()).forEach(k -> line("loop" + k + "(w, n, next, base, a, sum, partial, b);"));
        line("}");
        for (int k = 0; k < loops.size(); k++) {
            locals.clear();
            line("private static void loop" + k + PARAMETERS + " {");
            line("for (int i = 0; i < n; i += " + (vector ? "LANES" : "1") + ") {");
            loops.get(k).steps().forEach((number, step) -> declare(new Program.Result(number), expression(step)));
            // A row may be read and stored by one loop, so all stores come last.
            loops.get(k).stores().forEach(this::store);
            line("}}");
        }
        line("}");
    }

    private String expression(Program.Step step) {
        String b = name(step.b());
        if (step.c().equals(Program.ZERO)) {
            return step.a().equals(Program.MINUS_ONE)
                    ? (vector ? b + ".neg()" : "-" + b)
                    : infix(b, "*", "mul", name(step.a()));
        }
        String c = name(step.c());
        if (step.a().equals(Program.ONE)) {
            return infix(c, "+", "add", b);
        } else if (step.a().equals(Program.MINUS_ONE)) {
            return infix(c, "-", "sub", b);
        }
        return multiplyAdd(name(step.a()), b, c);
    }

    private String multiplyAdd(String a, String b, String c) {
        if (!Platform.FUSES) {
            return infix(infix(b, "*", "mul", a), "+", "add", c);
        }
        return vector ? b + ".fma(" + a + ", " + c + ")" : "Math.fma(" + a + ", " + b + ", " + c + ")";
    }

    private String infix(String left, String sign, String method, String right) {
        return vector ? left + "." + method + "(" + right + ")" : left + " " + sign + " " + right;
    }

    private void store(int row, Operand value) {
        String name = name(value);
        if (!layout.isOutput(row)) {
            write("w", layout.index(row, 0), name);
            return;
        }
        int index = layout.index(row - layout.firstOutput(), 0);
        line(type + " stage" + row + " = " + multiplyAdd(scalar("a"), name, read("base", index)) + ";");
        write("sum", index, "(" + multiplyAdd(scalar("b"), name, read("partial", index)) + ")");
        write("next", index, "stage" + row);
    }

    private void write(String array, int index, String value) {
        line(
                vector
                        ? value + ".intoArray(" + array + ", i + " + index + ");"
                        : array + "[i + " + index + "] = " + value + ";");
    }

    private String read(String array, int index) {
        return vector ? "DoubleVector.fromArray(S, " + array + ", i + " + index + ")" : array + "[i + " + index + "]";
    }

    private String scalar(String value) {
        return vector ? "DoubleVector.broadcast(S, " + value + ")" : value;
    }

    private String name(Operand operand) {
        String name = locals.get(operand);
        if (name != null) {
            return name;
        } else if (operand instanceof Program.Load load) {
            return declare(operand, read("w", layout.index(load.row(), load.offset())));
        }
        return declare(operand, scalar(Double.toHexString(((Program.Constant) operand).value())));
    }

    private String declare(Operand operand, String expression) {
        String name = "v" + locals.size();
        locals.put(operand, name);
        line(type + " " + name + " = " + expression + ";");
        return name;
    }

    private void line(String text) {
        source.append(text).append('\n');
    }
}
