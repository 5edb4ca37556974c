package org.holistic.internal.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.difference.CentredDifferences;

/** How does the cost of the paper's NLS closure compare with that of its fine run? */
public final class PaperRace {
    private PaperRace() {}

    /** Both sides take RK4 near its stability limit, through the same kernels. */
    public static void main(String[] arguments) {
        Problem problem = Timing.read("nls-paper").problem();
        Shape fine = Shape.line(problem.reference().points().orElseThrow());
        double own = warmSeconds(Timing.closure(problem));
        double theirs = warmSeconds(Methods.rival(problem, 1, CentredDifferences.Form.ADVECTIVE)
                .discretise(problem, fine, Listener.SILENT));
        Timing.print(
                "The paper's race, warm, in seconds:",
                List.of("closure, 151 elements", "finite differences, 3300 points", "ratio"),
                List.of(List.of(own, theirs, theirs / own)));
    }

    /** The time spent stepping, once a first run has warmed the kernel. */
    private static double warmSeconds(Simulation simulation) {
        DoubleSupplier run =
                () -> Timing.solve(simulation, (index, state) -> {}).seconds();
        for (double spent = 0; spent < 4; ) {
            spent += run.getAsDouble();
        }
        return Timing.median(3, run);
    }
}
