package org.holistic.internal.run.refine;

import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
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
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;
import org.jspecify.annotations.Nullable;

/** Runs a better closure beside a finished run, to estimate that run's error. */
public record Estimator(Run run, Scratch scratch, Progress progress) {
    public Estimate estimate(ReferenceOptions.Estimator wanted) {
        Problem problem = run.problem();
        if (problem.model()
                .composite()
                .filter(composite -> composite.lacksScales(problem.domain()))
                .isPresent()) {
            return new Estimate(
                    "nothing",
                    Optional.empty(),
                    Optional.of("no other grid would show the error of the effective equation"));
        }
        Method method = Methods.closure(problem);
        // Each axis has more elements, and the steps of diffusion shrink as their square.
        double work =
                run.work() * Math.pow(method.growth(problem), problem.domain().dimensions() + 2);
        boolean refine = wanted == ReferenceOptions.Estimator.AUTO
                ? !hasErrorOnEveryGrid() && work < Budget.USUAL
                : wanted == ReferenceOptions.Estimator.GRID;
        Shape own = problem.domain().shape();
        Shape finer = own.scaled(method.growth(problem));
        Coupling next = problem.model().coupling().refined(problem.model().geometry());
        String from = refine ? "the closure on " + finer + " elements" : "the closure of order " + next.order();
        try {
            Run better = refine
                    ? solve(method, finer, Double.POSITIVE_INFINITY)
                    : solve(Methods.betterClosure(problem), own, Double.POSITIVE_INFINITY);
            if (!better.finished()) {
                String fate = Wording.of(better.integration().breakdown().orElseThrow());
                return new Estimate(from, Optional.empty(), Optional.of(from + " " + fate));
            }
            Errors change = run.differenceFrom(better);
            Errors errors = refine ? extrapolated(method, change) : change;
            return new Estimate(from, Optional.of(errors), Optional.ofNullable(doubt(errors, better)));
        } catch (InputException refusal) {
            return new Estimate(
                    from, Optional.empty(), Optional.of(from + " is not to be had: " + Wording.of(refusal)));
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
                        .then(change, ratio, method.order(problem)))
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
        return series(run)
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

    /** Why the distance between the two solutions may say nothing of their error. */
    private @Nullable String doubt(Errors errors, Run better) {
        boolean sameGrid = better.measuredOn().equals(run.measuredOn());
        boolean truncated = series(run)
                .filter(own -> new SeriesChecks(run.problem(), own).leavesOutTerms())
                .isPresent();
        if (errors.last() > Errors.LOST) {
            return "the two solutions have parted, as they do on too coarse a grid or in chaos";
        } else if (run.problem().model().composite().isPresent()) {
            return "it is of the grid's error alone. That of the effective equation, which is often larger, shows only"
                    + " against a reference; try one on a domain of fewer cells";
        } else if (hasWavesInLayers()) {
            return "neither solution holds the fast waves that the layers set off, so the error may be far larger";
        } else if (truncated || (!sameGrid && hasErrorOnEveryGrid())) {
            return "both solutions leave out the same terms of the model, so their error is not seen";
        } else if (sameGrid && wallOrder(better) > 0 && wallOrder(better) <= wallOrder(run)) {
            return "both solutions have the same order at the walls, so the error there is not seen";
        } else if (sameGrid && errors.endsInZigzag() && errors.last() > Refinement.NEGLIGIBLE) {
            return "the solutions differ from one element to the next, so the grid does not resolve them";
        }
        return null;
    }

    private static Optional<SeriesClosure> series(Run some) {
        return some.simulation().description().series();
    }

    /** Zero for any run but that of a series between walls. */
    private static int wallOrder(Run some) {
        return series(some).map(series -> series.wallOrder().orElse(0)).orElse(0);
    }
}
