package org.holistic.internal.kernel.line;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.benchmarks.Peer;
import org.holistic.internal.benchmarks.Timing;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.problem.Model;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.syntax.Numbers;

/** How does a Runge-Kutta step compare with the same factored stencil in C? It reads the compiler's own program. */
public final class StepSpeed {
    private static final double STEP = 0.01;
    private static final int CHECKED = 8;
    private static final String NLS = "i*u_t = -u_xx/2 - |u|^2*u";

    private StepSpeed() {}

    public static void main(String[] arguments) {
        if (!Peer.isInstalled("gcc")) {
            return;
        }
        try (Peer peer = new Peer().with("steps.c").with("peak.c")) {
            double peak = peer.runC(List.of("peak.c")).stream()
                    .mapToDouble(result -> result[0])
                    .max()
                    .orElseThrow();
            Map<String, CompiledStencil> stencils = new LinkedHashMap<>();
            stencils.put("linear, 9 points", code("u_t = u_xx", "closure.coupling=overlap"));
            stencils.put("NLS, order 2", code(NLS, "closure.order=2", "closure.amplitude=midpoint"));
            stencils.put("NLS, order 3", code(NLS, "closure.order=3", "closure.amplitude=midpoint"));
            stencils.put(
                    "Burgers, order 6 and 5",
                    code("u_t = u_xx - u*u_x", "closure.order=6", "closure.perturbation_order=5"));
            List<List<Object>> rows = new ArrayList<>();
            List<List<Object>> large = new ArrayList<>();
            stencils.forEach((name, code) -> {
                int terms = code.stencil
                        .outputs()
                        .get(0)
                        .value()
                        .collect(symbol -> !Evaluator.isConstant(symbol))
                        .size();
                for (int points : new int[] {151, 4096}) {
                    double own = java(code, points, 1, points == 151 ? 4 + (double) code.operations() / 250 : 1);
                    double theirs = c(peer, code, points);
                    rows.add(List.of(
                            name,
                            points,
                            terms,
                            code.plainOperations(),
                            code.operations(),
                            own,
                            theirs,
                            own / theirs,
                            Math.round(100
                                            * 4e9
                                            * (double) (code.operations() + 4L * code.lowered.outputRows())
                                            / own
                                            / peak)
                                    + "%"));
                }
                if (terms < 100) {
                    double one = java(code, 4_000_000, 1, 1);
                    double two = java(code, 4_000_000, 2, 1);
                    double theirs = c(peer, code, 4_000_000);
                    large.add(List.of(name, java(code, 400_000, 1, 1), one, theirs, one / theirs, two, one / two));
                }
            });
            Timing.print(
                    "Nanoseconds for one point's RK4 step, warm; the core's peak is " + Numbers.brief(peak / 1e9)
                            + " GFLOP/s:",
                    List.of(
                            "stencil",
                            "N",
                            "terms",
                            "operations unfactored",
                            "factored",
                            "Java",
                            "C",
                            "Java/C",
                            "share of peak"),
                    rows);
            Timing.print(
                    "The same on large grids:",
                    List.of("stencil", "N = 400000", "N = 4000000", "C", "Java/C", "two threads", "gain"),
                    large);
        }
    }

    private static CompiledStencil code(String equation, String... overrides) {
        Model model = Timing.read(equation, overrides).model();
        return new CompiledStencil(
                model.deriveSeries(model.coupling(), Progress.NONE).stencil(new Constants(Map.of(), 1)),
                KernelChoice.VECTOR);
    }

    private static double[] start(CompiledStencil code, int points) {
        double[] state = new double[code.lowered.outputRows() * points];
        Arrays.setAll(state, k -> {
            int row = k / points;
            return 0.5 + 0.25 * Math.sin(0.3 * (k % points) + row);
        });
        return state;
    }

    private static double java(CompiledStencil code, int points, int threads, double warmUp) {
        FusedSteps steps = new FusedSteps(code.on(new Grid(0, points, points)), threads);
        double[] state = start(code, points);
        int batch = points > 100_000 ? 2 : 32;
        return 1e9 * Timing.median(() -> steps.advance(state, 0, STEP, 0, batch), warmUp) / batch / points;
    }

    /** The better of gcc's default width of vectors and the widest. */
    private static double c(Peer peer, CompiledStencil code, int points) {
        Disk.run(() -> Files.writeString(peer.file("stencil.h"), body(code)));
        double[] state = start(code, points);
        new FusedSteps(code.on(new Grid(0, points, points)), 1).advance(state, 0, STEP, 0, CHECKED);
        double checksum = IntStream.range(0, state.length)
                .mapToDouble(k -> state[k] * Math.sin(0.3 * (k % points)))
                .sum();
        return peer
                .runC(List.of(
                        "-DN=" + points,
                        "-DROWS=" + code.lowered.outputRows(),
                        "-DRADIUS=" + code.radius(),
                        "-DSTEP=" + STEP,
                        "-DCHECKED=" + CHECKED,
                        "steps.c"))
                .stream()
                .peek(result ->
                        Timing.require(Math.abs(result[1] - checksum) < 1e-9 * points, "C computed something else"))
                .mapToDouble(result -> 1e9 * result[0] / points)
                .min()
                .orElseThrow();
    }

    private static String body(CompiledStencil code) {
        StringBuilder text = new StringBuilder();
        List<Program.Step> steps = code.lowered.outputs().steps();
        for (int k = 0; k < steps.size(); k++) {
            Program.Step step = steps.get(k);
            text.append("double v" + k + " = " + operand(step.a()) + "*" + operand(step.b()) + " + " + operand(step.c())
                    + ";\n");
        }
        code.lowered
                .outputs()
                .stores()
                .forEach((row, value) ->
                        text.append("OUT(" + (row - code.layout.firstOutput()) + ", " + operand(value) + ");\n"));
        return text.toString();
    }

    private static String operand(Program.Operand operand) {
        if (operand instanceof Program.Load load) {
            return "IN(" + load.row() + ", " + load.offset() + ")";
        }
        return operand instanceof Program.Result result
                ? "v" + result.step()
                : Double.toHexString(((Program.Constant) operand).value());
    }
}
