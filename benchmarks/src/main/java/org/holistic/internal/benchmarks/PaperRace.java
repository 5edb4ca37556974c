package org.holistic.internal.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.run.diagnose.Listener;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.time.StepMonitor;

/** How does the cost of the paper's NLS closure compare with that of its fine run? */
public final class PaperRace {
    private PaperRace() {}

    /** Both sides take RK4 near its stability limit, through the same kernels. */
    public static void main(String[] arguments) {
        Problem coarse = Timing.read("nls-paper").problem();
        SeriesClosure closure = (SeriesClosure) ClosureChoice.choose(coarse, Listener.SILENT);
        Problem fine =
                coarse.on(coarse.grid().evenly(coarse.reference().points().orElseThrow()));
        double own = warmSeconds(Contender.of(coarse, closure));
        double theirs =
                warmSeconds(Contender.classical(fine, closure.macroscale(), 1, CentredDifferences.Form.ADVECTIVE));
        Timing.print(
                "The paper's race, warm, in seconds:",
                List.of("closure, 151 elements", "finite differences, 3300 points", "ratio"),
                List.of(List.of(own, theirs, theirs / own)));
    }

    /** The time spent stepping, once a first run has warmed the kernel. */
    private static double warmSeconds(Contender contender) {
        DoubleSupplier run = () -> contender
                .run(contender.problem().frames(), (index, state) -> {}, new StepMonitor("", 10, Progress.NONE))
                .seconds();
        for (double spent = 0; spent < 4; ) {
            spent += run.getAsDouble();
        }
        return Timing.median(3, run);
    }
}
