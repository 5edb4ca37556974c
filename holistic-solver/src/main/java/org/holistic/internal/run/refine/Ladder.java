package org.holistic.internal.run.refine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Method;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.Breakdown;
import org.jspecify.annotations.Nullable;

/**
 * Refines a solution until its estimated error meets a goal or the budget ends. It takes the next grid or tighter steps, whichever
 * of the errors in space and in time is the larger. Searches for a grid and all references climb one.
 */
public final class Ladder<S extends Solve<S>> {
    /** The error allowed in a step at first. */
    public static final double FIRST_TOLERANCE = 1e-4 / 16;

    private static final double LAST_TOLERANCE = 1e-13;

    /** This factor on the tolerance halves the steps of a fourth-order method. */
    private static final double TIGHTENING = 16;

    /** When so many grids in a row break down, it is the PDE's own solution that does. A coarse grid may by itself. */
    private static final int MOST_BREAKDOWNS = 4;

    /** Solves on a grid. It throws a {@link Breakdown} if that would take more than the work allowed. */
    public interface Solver<S> {
        S solve(Shape grid, double tolerance, double mostWork);
    }

    /** Says when to stop. It is asked only once there are two solutions to compare. */
    public interface Goal<S extends Solve<S>> {
        boolean isMet(Ladder<S> ladder);

        /** The last frame whose error matters. */
        default int frame(Ladder<S> ladder) {
            return Integer.MAX_VALUE - 1;
        }
    }

    private final List<Shape> grids;
    private final int order;
    private final Solver<S> solver;
    private Budget budget;
    private final ToIntFunction<Shape> threads;

    private double tolerance = FIRST_TOLERANCE;

    /** Without this many grids there is no result. */
    private int needed = 2;

    /** The number of grids that have been solved. */
    private int level;

    private @Nullable S best;
    private @Nullable S coarser;
    private @Nullable Trend inSpace;
    private Optional<Errors> inTime = Optional.empty();

    /** The level at which the error in time was estimated. */
    private int timeLevel;

    private int breakdowns;

    /** How many times as much work the last grid took as the one before. */
    private double growth = 2;

    /** The order is the highest that the method can reach. */
    public Ladder(Problem problem, List<Shape> grids, int order, Solver<S> solver, Budget budget) {
        this.grids = grids;
        this.order = order;
        this.solver = solver;
        this.budget = budget;
        threads = problem::threadsBeside;
    }

    /** The ladder of a reference, which must reach any size that the user fixed. */
    public static <S extends Solve<S>> Ladder<S> ofReference(
            Problem problem, Method method, Solver<S> solver, Budget budget) {
        Ladder<S> ladder = new Ladder<>(problem, method.referenceGrids(problem), method.order(problem), solver, budget);
        ladder.needed =
                problem.reference().points().isPresent() ? ladder.grids.size() : Math.min(2, ladder.grids.size());
        return ladder;
    }

    /** Starts with tighter steps, for a goal that is known to need them. */
    public Ladder<S> startingBelow(double allowed) {
        tolerance = Math.max(LAST_TOLERANCE, Math.min(tolerance, allowed));
        return this;
    }

    /** Goes on under another budget. */
    Ladder<S> with(Budget other) {
        budget = other;
        return this;
    }

    /** Goes on until a goal is met, if the budget allows, and says whether there is a result. A later call may ask for more. */
    public boolean climb(Goal<S> goal) {
        try {
            while (level < grids.size() || inSpace != null) {
                boolean met = inSpace != null && goal.isMet(this);
                boolean timeFirst = inSpace != null && !met && isTimeTheLarger(goal.frame(this));
                if (timeFirst && budget.affords(2 * best().work())) {
                    tighten();
                } else if (level < needed
                        || (!met && !timeFirst && level < grids.size() && budget.affords(growth * best().work()))) {
                    refine();
                } else {
                    break;
                }
            }
        } catch (Breakdown overBudget) {
            budget.spend(Double.POSITIVE_INFINITY);
        }
        return level > 0 && level >= needed;
    }

    private boolean isTimeTheLarger(int frame) {
        Errors space = trend().error();
        return isSettled()
                && tolerance > LAST_TOLERANCE
                && inTime.filter(time -> time.count() < space.count() || time.worstUpTo(frame) > space.worstUpTo(frame))
                        .isPresent();
    }

    private void tighten() {
        S looser = best();
        best = paid(solver.solve(grid(), tolerance / TIGHTENING, budget.limitOfImprovement()));
        tolerance /= TIGHTENING;
        estimateTime(looser, best);
    }

    /** Finer grids bring new errors in time. So beside each, the last is solved again with looser steps, which costs far less. */
    private void refine() {
        double limit = level < needed ? budget.limitIfNeeded() : budget.limitOfImprovement();
        S last = best;
        boolean recheck = last != null && last.finished() && last.tookSteps() && timeLevel < level;
        S finer;
        try (Beside<Optional<S>> looser = new Beside<>(
                recheck ? threads.applyAsInt(grids.get(level)) : 1,
                () -> recheck ? Optional.of(solver.solve(grid(), TIGHTENING * tolerance, limit)) : Optional.empty())) {
            finer = paid(solver.solve(grids.get(level), tolerance, limit));
            looser.result().ifPresent(solve -> estimateTime(paid(solve), best()));
        }
        if (level >= needed && !finer.finished() && isConfirmed()) {
            // Round-off has beaten the finer grid, and would beat the rest.
            finer.discard();
            budget.spend(Double.POSITIVE_INFINITY);
            return;
        } else if (last != null) {
            Errors change = last.differenceFrom(finer);
            double ratio = (double) grids.get(level).count(0) / grid().count(0);
            inSpace = inSpace == null ? Trend.of(change, ratio) : inSpace.then(change, ratio, order);
            growth = Math.max(2, Math.min(8, finer.work() / Math.max(1, last.work())));
            last.discard();
        }
        breakdowns = finer.finished() ? 0 : breakdowns + 1;
        coarser = last;
        best = finer;
        level++;
    }

    /** Whether two grids have reached the end and agree, so that the PDE's own solution does not blow up. */
    private boolean isConfirmed() {
        return inSpace != null
                && best().finished()
                && coarser().finished()
                && coarserError().last() < Errors.ACCEPTABLE;
    }

    /** Steps may converge more slowly than their order says, so the error is taken to fall as the root of the tolerance. */
    private void estimateTime(S looser, S tighter) {
        inTime = Optional.of(
                Trend.of(looser.differenceFrom(tighter), Math.sqrt(TIGHTENING)).error());
        timeLevel = level;
        looser.discard();
    }

    private S paid(S solve) {
        budget.spend(solve.work());
        return solve;
    }

    /** The most accurate solution so far. */
    public S best() {
        return requireNonNull(best);
    }

    public Shape grid() {
        return grids.get(level - 1);
    }

    /** The estimated error of the best solution; nothing if the method has only one grid. */
    public Optional<Errors> error() {
        return Optional.ofNullable(inSpace).map(trend -> withTime(trend.error()));
    }

    /** The solution on the grid before, whose frames are gone. */
    public S coarser() {
        return requireNonNull(coarser);
    }

    Shape coarserGrid() {
        return grids.get(level - 2);
    }

    Errors coarserError() {
        return withTime(trend().coarserError());
    }

    private Errors withTime(Errors space) {
        return inTime.map(space::plus).orElse(space);
    }

    private Trend trend() {
        return requireNonNull(inSpace);
    }

    /** Whether the best solution reached the end, or broke down where finer ones would too. */
    public boolean isSettled() {
        return breakdowns == 0 || breakdowns >= MOST_BREAKDOWNS;
    }

    /** Whether the last grid gained little in a frame. */
    boolean hasStalled(int frame) {
        return trend().hasStalled(frame);
    }

    /** Whether the error in a frame is small, but has stopped falling at a cost that is felt, as that of a medium's fast waves does. */
    public boolean gainsTooLittle(int frame) {
        return hasStalled(frame)
                && best().work() > Budget.MODEST
                && error().orElseThrow().worstUpTo(frame) < Errors.ACCEPTABLE;
    }
}
