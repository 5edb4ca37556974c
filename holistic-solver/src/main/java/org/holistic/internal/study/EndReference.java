package org.holistic.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.reference.FineField;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;

/** The reference at a problem's end time, refined on demand. */
final class EndReference {
    private static final double MOST_WORK = 2e9;

    private final Problem problem;
    private final FineSolver solver;
    private final Progress progress;
    private int points;
    private double tolerance = 1e-7;
    private FineField field;
    private double error;
    private boolean exhausted;

    EndReference(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        solver = FineSolver.of(problem)
                .orElseThrow(() -> new InputException("reference.method: errors need a reference, and it is none"));
        points = problem.reference().points().stream()
                .map(given -> given / 2)
                .findFirst()
                .orElse(solver.fewestPoints().orElse(0));
        Optional<FineField> first = solve();
        // A solve that is too coarse may blow up where the PDE does not.
        for (int attempt = 0; attempt < 3 && first.isEmpty() && !exhausted; attempt++) {
            points *= 2;
            first = solve();
        }
        field = first.orElseThrow(() -> new InputException("time.end: the reference "
                + (exhausted ? "would take too long to reach it" : "blows up before it") + "; take an earlier end"));
        error = solver.fewestPoints().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    }

    private Optional<FineField> solve() {
        Frames frames = Frames.evenly(problem.frames().endTime(), 2);
        List<FineField> fields = new ArrayList<>();
        double budget = MOST_WORK / points / StateLayout.rows(problem.pde().state());
        Integration integration = solver.solve(
                new FineSolver.Resolution(solver.usablePoints(points), tolerance),
                frames,
                (index, solved) -> fields.add(solved),
                new StepMonitor("reference", frames.endTime(), progress, Journal.NONE, budget));
        exhausted = integration.breakdown().map(Breakdown::isOverBudget).orElse(integration.evaluations() > budget / 5);
        return fields.stream().skip(1).findFirst();
    }

    /** Refines in space and in time together, until the estimated error is this small or the work too great. */
    void refineTo(double wanted) {
        while (error > wanted && !exhausted) {
            points *= 2;
            tolerance = Math.max(1e-13, tolerance / 16);
            solve().ifPresentOrElse(
                            finer -> {
                                error = solver.errorShare()
                                        * errorOf(field.on(problem.grid(), problem.amplitude()), problem, finer);
                                field = finer;
                            },
                            () -> exhausted = true);
            exhausted |= problem.reference().points().isPresent() || points > 1 << 17;
        }
    }

    /** Its own estimated error. */
    double error() {
        return error;
    }

    /** The error of the amplitudes on some problem's grid. */
    double errorOf(double[] amplitudes, Problem on) {
        return errorOf(amplitudes, on, field);
    }

    /** The first frame gives the errors their scale, as it does in a run. */
    private static double errorOf(double[] amplitudes, Problem on, FineField truth) {
        double[] start = on.fieldsOf(on.start().state(on.pde(), on.grid(), Amplitude.MIDPOINT));
        return Errors.between(List.of(start, amplitudes), List.of(start, truth.on(on.grid(), on.amplitude())), on)
                .last();
    }
}
