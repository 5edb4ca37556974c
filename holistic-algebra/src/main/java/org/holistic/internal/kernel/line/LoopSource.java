package org.holistic.internal.kernel.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.jit.Platform;
import org.holistic.internal.kernel.jit.SourceCompiler;
import org.holistic.internal.kernel.line.Program.Operand;

/**
 * Writes loops as Java source: one loop a method, with direct Vector API calls, since a helper method would box its
 * vectors. The source holds only numbers and fixed text, never anything that a user typed. A subclass says where the rows lie.
 */
abstract class LoopSource {
    private static final String CLASS_NAME = "GeneratedKernel";

    private final boolean vector;
    final String type;
    private final StringBuilder source = new StringBuilder();
    private final Map<Operand, String> locals = new HashMap<>();

    LoopSource(boolean vector) {
        this.vector = vector;
        this.type = vector ? "DoubleVector" : "double";
    }

    /** Those of the method {@code run}, among them the number of points n. */
    abstract List<String> parameters();

    /** An expression for a row's value at the point i. */
    abstract String load(Program.Load load);

    /** Writes the statements that store a named value in a row. */
    abstract void store(int row, String value);

    /** A class that implements an interface by running the loops. */
    final <T> T compile(List<Schedule.Loop> loops, Class<T> implemented) {
        return SourceCompiler.instance(text(loops, implemented), CLASS_NAME, implemented);
    }

    final String text(List<Schedule.Loop> loops, Class<?> implemented) {
        String parameters = "(" + String.join(", ", parameters()) + ")";
        String arguments = parameters.replaceAll("(double|int)[\\[\\]]* ", "");
        line(vector ? "import jdk.incubator.vector.DoubleVector; import jdk.incubator.vector.VectorSpecies;" : "");
        line("public final class " + CLASS_NAME + " implements " + implemented.getName() + " {");
        if (vector) {
            line("private static final VectorSpecies S = DoubleVector.SPECIES_PREFERRED;");
            line("private static final int LANES = S.length();");
        }
        line("public void run" + parameters + " {");
        IntStream.range(0, loops.size()).forEach(k -> line("loop" + k + arguments + ";"));
        line("}");
        for (int k = 0; k < loops.size(); k++) {
            locals.clear();
            line("private static void loop" + k + parameters + " {");
            line("for (int i = 0; i < n; i += " + (vector ? "LANES" : "1") + ") {");
            loops.get(k).steps().forEach((number, step) -> declare(new Program.Result(number), expression(step)));
            // A row may be read and stored by one loop, so all stores come last.
            loops.get(k).stores().forEach((row, value) -> store(row, name(value)));
            line("}}");
        }
        line("}");
        return source.toString();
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

    final String multiplyAdd(String a, String b, String c) {
        if (!Platform.FUSES) {
            return infix(infix(b, "*", "mul", a), "+", "add", c);
        }
        return vector ? b + ".fma(" + a + ", " + c + ")" : "Math.fma(" + a + ", " + b + ", " + c + ")";
    }

    private String infix(String left, String sign, String method, String right) {
        return vector ? left + "." + method + "(" + right + ")" : left + " " + sign + " " + right;
    }

    final void write(String array, int index, String value) {
        line(
                vector
                        ? value + ".intoArray(" + array + ", i + " + index + ");"
                        : array + "[i + " + index + "] = " + value + ";");
    }

    final String read(String array, int index) {
        return vector ? "DoubleVector.fromArray(S, " + array + ", i + " + index + ")" : array + "[i + " + index + "]";
    }

    final String scalar(String value) {
        return vector ? "DoubleVector.broadcast(S, " + value + ")" : value;
    }

    private String name(Operand operand) {
        String name = locals.get(operand);
        if (name != null) {
            return name;
        } else if (operand instanceof Program.Load load) {
            return declare(operand, load(load));
        }
        return declare(operand, scalar(Double.toHexString(((Program.Constant) operand).value())));
    }

    private String declare(Operand operand, String expression) {
        String name = "v" + locals.size();
        locals.put(operand, name);
        line(type + " " + name + " = " + expression + ";");
        return name;
    }

    final void line(String text) {
        source.append(text).append('\n');
    }
}
