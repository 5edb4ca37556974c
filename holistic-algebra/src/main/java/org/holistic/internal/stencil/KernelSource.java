package org.holistic.internal.stencil;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.stencil.Program.Operand;

/**
 * Writes loops as Java source: one loop a method, with direct Vector API calls, since a helper method would box its
 * vectors. The source holds only numbers and fixed text, never anything that a user typed.
 */
final class KernelSource {
    static final String CLASS_NAME = "GeneratedKernel";

    private final Layout layout;
    private final boolean vector;
    private final String type;
    private final StringBuilder source = new StringBuilder();
    private final Map<Operand, String> locals = new HashMap<>();

    private KernelSource(Layout layout, boolean vector) {
        this.layout = layout;
        this.vector = vector;
        this.type = vector ? "DoubleVector" : "double";
    }

    static String of(List<Schedule.Loop> loops, Layout layout, boolean vector) {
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
        line("public void run(double[] w, int n) {");
        IntStream.range(0, loops.size()).forEach(k -> line("loop" + k + "(w, n);"));
        line("}");
        for (int k = 0; k < loops.size(); k++) {
            locals.clear();
            line("private static void loop" + k + "(double[] w, int n) {");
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
        String a = name(step.a());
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
        String index = "i + " + layout.index(row, 0);
        line(vector ? name + ".intoArray(w, " + index + ");" : "w[" + index + "] = " + name + ";");
    }

    private String name(Operand operand) {
        String name = locals.get(operand);
        if (name != null) {
            return name;
        } else if (operand instanceof Program.Load load) {
            String index = "i + " + layout.index(load.row(), load.offset());
            return declare(operand, vector ? "DoubleVector.fromArray(S, w, " + index + ")" : "w[" + index + "]");
        }
        String literal = Double.toHexString(((Program.Constant) operand).value());
        return declare(operand, vector ? "DoubleVector.broadcast(S, " + literal + ")" : literal);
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
