package org.holistic.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Estimator;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.run.diagnose.GridChoice;
import org.holistic.internal.run.diagnose.Listener;
import org.holistic.internal.run.diagnose.Preflight;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;

/** Doubles the elements until a closure's solution differs from that on the next grid by less than a tolerance. */
public final class GridSearch {
    private static final int FIRST_ELEMENTS = 8;
    private static final int MOST_ELEMENTS = 1 << 17;

    /** Operations after which one solve is given up: some seconds. */
    private static final double MOST_WORK = 6e10;

    /** The finer solution has a share of the error too: at most a quarter, from the second order on. */
    private static final double RICHARDSON = 4.0 / 3;

    /** Earlier frames must be this close too, lest two solutions agree at the end only because both have died away. */
    private static final double EARLIER_SHARE = 0.1;

    private static final int FRAMES = 5;

    /** When so many grids in a row break down, it is the PDE's own solution that does. */
    private static final int MOST_BREAKDOWNS = 4;

    private record Solution(Contender contender, List<double[]> states, Optional<Breakdown> breakdown) {
        Grid grid() {
            return contender.problem().grid();
        }
    }

    private final Problem problem;
    private final double tolerance;
    private final Progress progress;

    public GridSearch(Problem problem, double tolerance, Progress progress) {
        this.problem = problem.rememberingClosures()
                .withTimes(
                        Frames.evenly(problem.frames().endTime(), FRAMES),
                        problem.stepping().adaptive(Math.max(1e-13, tolerance * 1e-4)));
        this.tolerance = tolerance;
        this.progress = progress;
    }

    public GridChoice search() {
        Solution coarse = solve(firstGrid());
        GridChoice best = new GridChoice(
                coarse.grid().elements(), Double.NaN, tolerance, coarse.grid().elements());
        for (int breakdowns = 0; breakdowns < MOST_BREAKDOWNS && canDouble(coarse.grid()); ) {
            Solution fine = solve(coarse.grid().subdivided(0, coarse.grid().elements(), 2));
            int tried = fine.grid().elements();
            if (fine.breakdown.filter(Breakdown::isOverBudget).isPresent()) {
                return new GridChoice(best.elements(), best.error(), tolerance, tried);
            }
            breakdowns = fine.breakdown.isPresent() ? breakdowns + 1 : 0;
            best = new GridChoice(coarse.grid().elements(), distance(coarse, fine), tolerance, tried);
            if (best.isMet()) {
                break;
            }
            // A stretch formula places the edges of a finer grid anew, so only equal elements can reuse the solution.
            Grid next = problem.grid().withElements(tried);
            coarse = next.unequal() ? solve(next) : fine;
        }
        return best;
    }

    private Grid firstGrid() {
        int elements = Math.max(FIRST_ELEMENTS, 2 * problem.model().coupling().order());
        return problem.grid()
                .withElements(problem.model().usableElements(problem.grid().withElements(elements)));
    }

    private boolean canDouble(Grid grid) {
        return 2 * grid.elements() <= MOST_ELEMENTS
                && problem.model().usableElements(grid.withElements(2 * grid.elements())) == 2 * grid.elements();
    }

    private Solution solve(Grid grid) {
        Problem on = problem.on(grid);
        Closure closure = ClosureChoice.choose(on, Listener.quiet(progress));
        Preflight.checkClosure(on, closure, Messages.of(progress, warning -> {}));
        Contender contender = Contender.of(on, closure);
        double evaluation = (double) grid.elements()
                * (double) (contender.code().operations()
                        + 20L * contender.code().system().rows());
        List<double[]> states = new ArrayList<>();
        Integration integration = contender.run(
                on.frames(),
                (index, state) -> states.add(state.clone()),
                new StepMonitor(
                        grid.elements() + " elements",
                        on.frames().endTime(),
                        progress,
                        Journal.NONE,
                        MOST_WORK / evaluation));
        return new Solution(contender, states, integration.breakdown());
    }

    private double distance(Solution coarse, Solution fine) {
        if (coarse.breakdown.isPresent() || fine.breakdown.isPresent()) {
            return Double.NaN;
        }
        List<double[]> own = new ArrayList<>();
        List<double[]> better = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            double time = problem.frames().time(frame);
            own.add(coarse.contender.code().amplitudes(time, coarse.states.get(frame)));
            CompiledScheme code = fine.contender.code();
            better.add(
                    problem.amplitude() == Amplitude.AVERAGE
                            ? Estimator.coarsened(code.amplitudes(time, fine.states.get(frame)), 2)
                            : Arrays.copyOf(
                                    code.rebuilt(coarse.grid(), time, fine.states.get(frame)), own.get(frame).length));
        }
        Errors errors = Errors.between(own, better, coarse.contender.problem());
        return RICHARDSON
                * IntStream.range(1, FRAMES)
                        .mapToDouble(frame -> EARLIER_SHARE * errors.at(frame))
                        .reduce(errors.last(), Math::max);
    }
}
