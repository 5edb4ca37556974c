package org.holistic.internal.compare;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.diagnose.Listener;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.time.Breakdown;

/** Solves the reference finely enough to judge the coarse schemes, and says so when it is not. */
public record Refinement(
        Problem problem,
        FineSolver solver,
        Sampling sampling,
        CoarseRun closure,
        List<CoarseRun> rivals,
        ResultFolder folder,
        Listener listener) {

    /** While a solve takes less work than this, a twentieth of a second or so, the refinement aims higher. */
    private static final double CHEAP_WORK = 5e7;

    /** Past this share of a scheme's error, the reference cannot judge that scheme. */
    public static final double TOO_COARSE = 0.3;

    /** Errors below this come from time stepping and round-off, and are not worth telling apart. */
    public static final double NEGLIGIBLE = 1e-9;

    /** This factor on the tolerance halves the steps, and so would leave 1/15 of the change as error. */
    private static final double TIGHTENING = 16;

    /** The share of that change that is taken as the error, with room for steps that converge more slowly. */
    private static final double TIME_ERROR_SHARE = 0.25;

    private static final int MOST_ROUNDS = 16;
    private static final double FIRST_TOLERANCE = FineSolver.LOOSEST_TOLERANCE;
    private static final double LAST_TOLERANCE = 1e-13;

    /** The work of a solve after which no finer one is started, if this one can already rank the closure. */
    private static final double MOST_WORK_TO_SHARPEN = 3e8;

    /** The same for a reference that has not settled at a front. At a shock it never will. */
    private static final double MOST_WORK_AT_FRONT = 2e8;

    /** Nothing, with a warning, if even the coarsest solve would take far more than the budget of work. */
    public Optional<FineRun> solve(double budget) {
        try {
            return Optional.of(solved(new FineSolves(problem, solver, sampling, folder, listener, budget)));
        } catch (Breakdown overBudget) {
            // Past the closure's breakdown the PDE's own solution may be singular, and cost any amount.
            if (sampling.referenceFrames() > sampling.frames()) {
                return new Refinement(problem, solver, sampling.endingWithClosure(), closure, rivals, folder, listener)
                        .solve(budget);
            }
            listener.found(new Finding.ReferenceTooCostly());
            return Optional.empty();
        }
    }

    private FineRun solved(FineSolves solves) {
        if (solver.fewestPoints().isEmpty()) {
            FineRun exact = solves.at(0, 0, Double.POSITIVE_INFINITY);
            check().wrongStart(exact).ifPresent(listener::found);
            return exact;
        }
        FineRun run = problem.reference().points().isPresent()
                ? fixed(solves, problem.reference().points().getAsInt())
                : refined(solves);
        check().shortfall(run).ifPresent(listener::found);
        return run;
    }

    private ReferenceCheck check() {
        return new ReferenceCheck(problem, sampling, closure, rivals);
    }

    /** The user's size is kept, and its error estimated from half of it. Shorter steps are tried while they are cheap. */
    private FineRun fixed(FineSolves solves, int points) {
        for (double tolerance = 1e-8; ; tolerance /= TIGHTENING * TIGHTENING) {
            FineRun coarser = solves.at(Math.max(2, points / 2), tolerance, solves.firstLimit());
            Errors judged = check().closureErrors(coarser);
            FineRun run = solves.at(
                    points,
                    Math.max(LAST_TOLERANCE, Math.min(tolerance / 10, 1e-3 * judged.worstUpTo(sampling.frames()))),
                    solves.firstLimit());
            Errors estimate = change(coarser, run, solver.errorShare());
            if (ReferenceCheck.resolves(estimate, judged, TOO_COARSE) || tolerance < 1e-10 || !solves.affords(2, run)) {
                return run.estimated(estimate);
            }
        }
    }

    /**
     * A solve, and what is known of its errors.
     *
     * @param timeCheckedAt the points on which the error in time was estimated
     * @param growth how many times as much work the last doubling of the points brought
     * @param stagnant whether that doubling gained little
     */
    private record Level(
            FineRun run,
            int points,
            Errors inSpace,
            Errors inTime,
            int timeCheckedAt,
            double growth,
            boolean stagnant) {
        double tolerance() {
            return run.resolution().tolerance();
        }

        Errors estimate() {
            return inSpace.plus(inTime);
        }
    }

    /** Doubles the points or halves the time steps, whichever last changed the solution more. */
    private FineRun refined(FineSolves solves) {
        Level level = first(solves);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Errors judged = check().closureErrors(level.run);
            // A solve that is too coarse may blow up where the PDE does not.
            boolean trusted = level.run.outcome().finished()
                    || level.points >= 8 * solver.fewestPoints().orElseThrow();
            int frame = ReferenceCheck.judgedUpTo(judged);
            boolean inTime = trusted
                    && level.tolerance() > LAST_TOLERANCE
                    && (level.inTime.count() < level.inSpace.count()
                            || level.inTime.worstUpTo(frame) > level.inSpace.worstUpTo(frame));
            if ((trusted && suffices(level, judged, solves.work(level.run)))
                    || isStuck(level, solves.work(level.run))
                    || !solves.affords(inTime ? 2 : level.growth, level.run)
                    || 2 * level.points > FineSolves.MOST_POINTS) {
                break;
            }
            try {
                level = inTime ? tightened(level, solves) : doubled(level, frame, solves);
            } catch (Breakdown overBudget) {
                break;
            }
        }
        return level.run.estimated(level.estimate());
    }

    private Level first(FineSolves solves) {
        int fewest = solver.fewestPoints().orElseThrow();
        double tolerance = FIRST_TOLERANCE / TIGHTENING;
        double limit = solves.firstLimit();
        FineSolves.Pair<List<FineRun>> runs = solves.at(
                2 * fewest,
                tolerance,
                limit,
                () -> List.of(
                        solves.uncounted(fewest, FIRST_TOLERANCE, limit), solves.uncounted(fewest, tolerance, limit)));
        FineRun coarser = runs.beside().get(1);
        Errors inTime = change(runs.beside().get(0), coarser, TIME_ERROR_SHARE);
        return new Level(
                runs.main(),
                2 * fewest,
                change(coarser, runs.main(), solver.errorShare()),
                inTime,
                fewest,
                growth(coarser, runs.main(), solves),
                false);
    }

    private Level tightened(Level level, FineSolves solves) {
        FineRun run = solves.at(level.points, level.tolerance() / TIGHTENING, solves.laterLimit());
        return new Level(
                run,
                level.points,
                level.inSpace,
                change(level.run, run, TIME_ERROR_SHARE),
                level.points,
                level.growth,
                level.stagnant);
    }

    /** New modes bring new errors in time, so an estimate from a much coarser grid is renewed, by a looser solve beside the new one. */
    private Level doubled(Level level, int frame, FineSolves solves) {
        int points = 2 * level.points;
        double limit = solves.laterLimit();
        boolean stale = points > 2 * level.timeCheckedAt;
        FineSolves.Pair<Optional<FineRun>> runs = solves.at(
                points,
                level.tolerance(),
                limit,
                () -> stale
                        ? Optional.of(solves.uncounted(points, TIGHTENING * level.tolerance(), limit))
                        : Optional.empty());
        FineRun run = runs.main();
        Errors inSpace = change(level.run, run, solver.errorShare());
        return new Level(
                run,
                points,
                inSpace,
                runs.beside()
                        .map(looser -> change(looser, run, TIME_ERROR_SHARE))
                        .orElse(level.inTime),
                stale ? points : level.timeCheckedAt,
                growth(level.run, run, solves),
                inSpace.worstUpTo(frame) > 0.6 * level.inSpace.worstUpTo(frame));
    }

    private static double growth(FineRun coarser, FineRun finer, FineSolves solves) {
        return Math.max(2, Math.min(8, solves.work(finer) / Math.max(1, solves.work(coarser))));
    }

    /** A medium's fast waves never settle in phase, so there finer solves stop gaining. */
    private boolean suffices(Level level, Errors judged, double work) {
        return check().isEnough(level.run, level.estimate(), work < CHEAP_WORK)
                || (ReferenceCheck.resolves(level.estimate(), judged, TOO_COARSE / 2)
                        && (level.stagnant || (work > MOST_WORK_TO_SHARPEN && !check().isSuspect(level.run))));
    }

    /** Viscosity gives a front a width, which a finer solve may yet reach. */
    private boolean isStuck(Level level, double work) {
        return work > MOST_WORK_AT_FRONT
                && !new EquationTraits(problem).diffuses()
                && check().unsettledFront(level.run, level.estimate()).isPresent();
    }

    /** A run's error, as a share of its difference from a coarser run, which is then discarded. */
    private Errors change(FineRun coarser, FineRun run, double share) {
        Errors difference = Errors.between(coarser.amplitudes(), run.amplitudes(), problem);
        coarser.amplitudes().close();
        return difference.scaled(share);
    }
}
