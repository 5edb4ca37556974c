package org.holistic.internal.run.refine;

import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.diagnose.SeriesChecks;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;

/** Runs a better closure beside a finished run, to estimate that run's error. */
public record Estimator(Run run, Scratch scratch, Progress progress) {
    public Estimate estimate(ReferenceOptions.Estimator wanted) {
        Problem problem = run.problem();
        Method method = Methods.closure(problem);
        // Each axis has more elements, and the steps of diffusion shrink as their square.
        double work =
                run.work() * Math.pow(method.growth(problem), problem.domain().dimensions() + 2);
        boolean refine = wanted == ReferenceOptions.Estimator.AUTO
                ? !hasErrorOnEveryGrid() && work < Budget.USUAL
                : wanted == ReferenceOptions.Estimator.GRID;
        Shape own = problem.domain().shape();
        Shape finer = own.scaled(method.growth(problem));
        Estimate.Better kind = refine
                ? new Estimate.FinerGrid(finer)
                : new Estimate.HigherOrder(problem.model()
                        .coupling()
                        .refined(problem.model().geometry())
                        .order());
        try {
            Run better = refine
                    ? solve(method, finer, Double.POSITIVE_INFINITY)
                    : solve(Methods.betterClosure(problem), own, Double.POSITIVE_INFINITY);
            if (!better.finished()) {
                return Estimate.brokeDown(kind, better.integration().breakdown().orElseThrow());
            }
            Errors change = run.differenceFrom(better);
            Errors errors = refine ? extrapolated(method, change) : change;
            return new Estimate(kind, Optional.of(errors), doubt(errors, better));
        } catch (InputException refusal) {
            return Estimate.refused(kind, refusal);
        }
    }

    private Run solve(Method method, Shape grid, double mostWork) {
        Problem problem = run.problem();
        Frames frames = problem.frames().first(run.lastFrame() + 1);
        Simulation simulation = method.discretise(problem, grid, Listener.quiet(progress));
        Journal journal = scratch.journal(
                "estimate",
                List.of(grid, simulation.label(), simulation.description().identity()),
                Scratch.Lifetime.RESULTS);
        return Run.of(
                simulation,
                problem.stepping().tightened(),
                frames,
                simulation.code().domain(),
                scratch,
                new StepMonitor("estimate", frames.endTime(), progress, journal, mostWork / simulation.work()));
    }

    /** The run's error, given its change on the next grid. A run on a coarser grid shows the order, at little cost. */
    private Errors extrapolated(Method method, Errors change) {
        Problem problem = run.problem();
        Shape own = problem.domain().shape();
        Shape coarser = method.coarser(problem, own);
        double ratio = method.growth(problem);
        Optional<Run> below = Optional.of(coarser)
                .filter(grid -> grid.least() >= 4 && grid.count(0) < own.count(0))
                .flatMap(grid -> unlessRefused(method, grid))
                .filter(Run::finished);
        return below.map(rough -> Trend.of(rough.differenceFrom(run), (double) own.count(0) / coarser.count(0))
                        .then(change, ratio, method.order()))
                .orElseGet(() -> Trend.of(change, ratio))
                .coarserError();
    }

    private Optional<Run> unlessRefused(Method method, Shape grid) {
        try {
            return Optional.of(solve(method, grid, run.work() + Budget.SLIGHT));
        } catch (InputException tooFewElements) {
            return Optional.empty();
        }
    }

    /** A series in a period, a lattice's spacing or a slope has an error that more elements do not remove. */
    private boolean hasErrorOnEveryGrid() {
        return run.simulation()
                .description()
                .series()
                .filter(series -> series.macroscale() instanceof Homogenised
                        || series.pde().mentions(Jets::isShifted)
                        || series.pde().hasFunctionOfDerivative())
                .isPresent();
    }

    private boolean hasWavesInLayers() {
        Pde pde = run.problem().pde();
        return run.simulation()
                        .description()
                        .closure()
                        .filter(closure -> closure instanceof SmoothClosure smooth && smooth.followsLayers())
                        .isPresent()
                && pde.equations().stream()
                        .anyMatch(equation -> equation.timeOrder() == 2 || pde.orderOf(equation.name()) == 1);
    }

    private Optional<Estimate.Doubt> doubt(Errors errors, Run better) {
        boolean sameGrid = better.measuredOn().equals(run.measuredOn());
        if (errors.last() > Errors.LOST) {
            return Optional.of(Estimate.Blindness.PARTED);
        } else if (run.problem().model().composite().isPresent()) {
            return Optional.of(Estimate.Blindness.SAME_EFFECTIVE_EQUATION);
        } else if (hasWavesInLayers()) {
            return Optional.of(Estimate.Blindness.FAST_WAVES);
        } else if ((!sameGrid && hasErrorOnEveryGrid())
                || run.simulation()
                        .description()
                        .series()
                        .filter(series -> new SeriesChecks(run.problem(), series).leavesOutTerms())
                        .isPresent()) {
            return Optional.of(Estimate.Blindness.SAME_TRUNCATION);
        } else if (sameGrid && wallOrder(better) > 0 && wallOrder(better) <= wallOrder(run)) {
            return Optional.of(Estimate.Blindness.SAME_WALLS);
        } else if (sameGrid && errors.endsInZigzag() && errors.last() > Refinement.NEGLIGIBLE) {
            return Optional.of(Estimate.Blindness.UNRESOLVED);
        }
        return Optional.empty();
    }

    /** Zero for any run but that of a series between walls. */
    private static int wallOrder(Run some) {
        return some.simulation()
                .description()
                .series()
                .map(series -> series.wallOrder().orElse(0))
                .orElse(0);
    }
}
