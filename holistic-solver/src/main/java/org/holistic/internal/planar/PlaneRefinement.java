package org.holistic.internal.planar;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.compare.Drift;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Refinement;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Trajectory;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** Refines a reference until it can judge a closure, or its budget of work is spent. */
record PlaneRefinement(PlaneProblem problem, PlaneRun closure, ResultFolder folder, Messages messages) {
    /** About ten seconds' additions and multiplications. */
    private static final double LEAST_BUDGET = 6e10;

    /** Beyond that, the reference may cost so many times what the closure did. */
    private static final double BUDGET = 12;

    /** The reference is good enough when its own error is this share of the closure's. */
    private static final double ENOUGH = 0.1;

    private static final double FIRST_TOLERANCE = 1e-6;

    /** A reference's frames on the problem's grid. */
    record Solved(Outcome outcome, List<double[]> amplitudes) {}

    Optional<Solved> solve() {
        return switch (problem.reference().method()) {
            case NONE -> Optional.empty();
            case EXACT -> Optional.of(exact());
            default -> refined(problem.model().reference(problem));
        };
    }

    private Optional<Solved> refined(PlaneReference reference) {
        double budget = problem.reference().points().isPresent()
                ? Double.POSITIVE_INFINITY
                : LEAST_BUDGET + BUDGET * closure.work();
        double tightest = Math.max(
                1e-12, Math.min(FineSolver.LOOSEST_TOLERANCE, problem.stepping().tolerance()) / 3);
        double tolerance = Math.max(tightest, FIRST_TOLERANCE);
        Frames frames = problem.frames();
        Optional<Solved> best = Optional.empty();
        double lastCost = 0;
        for (Domain grid : reference.grids()) {
            // A finer grid costs at least twice as much.
            if (2 * lastCost > budget) {
                break;
            }
            PlaneReference.Solve solve = reference.on(grid, tolerance);
            Trajectory amplitudes = folder.trajectory();
            Drift drift = new Drift(problem.pde().fields(), problem.grid()::share);
            Integration integration = solve.run(
                    frames,
                    (index, values) -> {
                        amplitudes.add(values);
                        drift.add(values, values);
                    },
                    new StepMonitor(
                            "reference",
                            frames.endTime(),
                            messages,
                            folder.journal(
                                    "reference-" + grid.x().elements(),
                                    List.of(reference.name(), grid.y().elements(), tolerance, frames.every()),
                                    true),
                            budget / solve.work()));
            if (integration.breakdown().filter(Breakdown::isOverBudget).isPresent()) {
                break;
            }
            lastCost = integration.evaluations() * solve.work();
            budget -= lastCost;
            Optional<Errors> own = best.map(
                    coarser -> problem.errors(coarser.amplitudes, amplitudes).scaled(reference.errorShare()));
            best = Optional.of(new Solved(
                    new Outcome("reference, " + reference.name(), grid.elements(), integration, drift, own),
                    amplitudes));
            double error = problem.errors(closure.amplitudes(), amplitudes)
                    .last(); // The next solve's steps leave an error far below the closure's.
            tolerance = Math.max(tightest, Math.min(tolerance, Math.pow(10, Math.floor(Math.log10(error)) - 3)));
            if (own.filter(errors -> errors.last() <= Math.max(ENOUGH * error, 10 * tightest)
                            || integration.breakdown().isPresent())
                    .isPresent()) {
                return best;
            }
        }
        best.ifPresentOrElse(
                solved -> warnIfCoarse(solved, reference), () -> messages.found(new Finding.ReferenceTooCostly()));
        return best;
    }

    private void warnIfCoarse(Solved solved, PlaneReference reference) {
        double error = problem.errors(closure.amplitudes(), solved.amplitudes).last();
        solved.outcome
                .errors()
                .ifPresentOrElse(
                        own -> {
                            if (own.last() > Refinement.TOO_COARSE * error) {
                                reference
                                        .floor()
                                        .ifPresentOrElse(
                                                cause -> messages.warn("the reference's own error is about "
                                                        + Numbers.brief(own.last()) + ", beside the closure's "
                                                        + Numbers.brief(error) + ". " + cause),
                                                () -> messages.found(new Finding.ReferenceTooCoarse(
                                                        solved.outcome.points(), own.last(), error)));
                            }
                        },
                        () -> messages.warn(
                                "the reference was solved on one grid only, so its own error is unknown. Set reference.points to have it checked."));
    }

    private Solved exact() {
        Trajectory amplitudes = folder.trajectory();
        Drift drift = new Drift(problem.pde().fields(), problem.grid()::share);
        for (int frame = 0; frame < problem.frames().count(); frame++) {
            double[] values = ExactSurface.amplitudes(problem, problem.frames().time(frame));
            amplitudes.add(values);
            drift.add(values, values);
        }
        return new Solved(
                new Outcome(
                        "reference, exact",
                        0,
                        new Integration("-", 0, 0, 0, amplitudes.size(), false, Optional.empty()),
                        drift,
                        Optional.empty()),
                amplitudes);
    }
}
