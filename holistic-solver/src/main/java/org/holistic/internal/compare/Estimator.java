package org.holistic.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.run.diagnose.Listener;
import org.holistic.internal.run.diagnose.SeriesChecks;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Trajectory;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** Runs a better closure beside a finished run, to estimate that run's error. */
public record Estimator(Closure closure, CoarseRun run, ResultFolder folder, Listener listener) {
    /** Operations that a finer grid may take before the next order is used instead: some seconds. */
    private static final double AFFORDABLE = 4e10;

    /** The better closure has a share of the error too: a quarter at second order, and less above. */
    private static final double RICHARDSON = 1.15;

    private Problem problem() {
        return run.contender().problem();
    }

    public Estimate estimate(ReferenceOptions.Estimator wanted) {
        Problem problem = problem();
        // Averages need two parts to an element. Midpoints need three, so that each is a midpoint of the finer grid
        // too.
        int parts = problem.amplitude() == Amplitude.AVERAGE ? 2 : 3;
        int elements = problem.grid().elements();
        double work = run.outcome().integration().evaluations()
                * elements
                * (double) (run.contender().code().operations() + 20)
                * Math.pow(parts, 3);
        boolean refine = wanted == ReferenceOptions.Estimator.AUTO
                ? !hasErrorOnEveryGrid() && work < AFFORDABLE
                : wanted == ReferenceOptions.Estimator.GRID;
        Coupling next = closure.coupling().refined(closure.geometry());
        Estimate.Better kind =
                refine ? new Estimate.FinerGrid(parts * elements) : new Estimate.HigherOrder(next.order());
        try {
            Problem better = refine
                    ? problem.on(problem.grid().subdivided(0, elements, parts))
                    : problem.withModel(problem.model().withCoupling(next));
            Closure other = refine ? closure : ClosureChoice.choose(better, Listener.quiet(listener));
            return compared(
                    kind, better.withTimes(problem.frames(), problem.stepping().tightened()), other);
        } catch (InputException e) {
            return Estimate.refused(kind, e);
        }
    }

    /** A series in a period, a lattice's spacing or a slope has an error that more elements do not remove. */
    private boolean hasErrorOnEveryGrid() {
        return closure instanceof SeriesClosure
                && (closure.macroscale() instanceof Homogenised
                        || closure.pde().mentions(Jets::isShifted)
                        || closure.pde().hasFunctionOfDerivative());
    }

    private Estimate compared(Estimate.Better kind, Problem better, Closure other) {
        Frames frames = problem().frames().first(run.amplitudes().size());
        Trajectory amplitudes = folder.trajectory();
        int parts = better.grid().elements() / problem().grid().elements();
        Contender contender =
                Contender.of(better, "estimate", other.carefulScheme(better.start(), better.constants(better.grid())));
        List<Object> identity =
                List.of(better.grid().elements(), other.coupling().order(), CoarseRun.identity(better, other));
        Integration integration = contender.run(
                frames,
                (index, state) ->
                        amplitudes.add(coarsened(contender.code().amplitudes(frames.time(index), state), parts)),
                new StepMonitor(
                        "estimate",
                        frames.endTime(),
                        listener,
                        folder.journal("estimate", identity, true),
                        Double.POSITIVE_INFINITY));
        if (integration.breakdown().isPresent()) {
            return Estimate.brokeDown(kind, integration.breakdown().get());
        }
        Errors errors = run.errorsAgainst(amplitudes, problem()).scaled(RICHARDSON);
        return new Estimate(kind, Optional.of(errors), doubt(errors, other, parts > 1));
    }

    /** Averages over pairs of elements, or the middle one of each three midpoints. */
    public static double[] coarsened(double[] fine, int parts) {
        double[] coarse = new double[fine.length / parts];
        Arrays.setAll(coarse, k -> parts == 2 ? (fine[2 * k] + fine[2 * k + 1]) / 2 : fine[parts * k + parts / 2]);
        return coarse;
    }

    private Optional<Estimate.Doubt> doubt(Errors errors, Closure other, boolean refined) {
        if (errors.last() > Errors.LOST) {
            return Optional.of(Estimate.Blindness.PARTED);
        } else if (closure instanceof SmoothClosure smooth
                && smooth.followsLayers()
                && closure.pde().equations().stream()
                        .anyMatch(equation ->
                                equation.timeOrder() == 2 || closure.pde().orderOf(equation.name()) == 1)) {
            return Optional.of(Estimate.Blindness.FAST_WAVES);
        } else if ((refined && hasErrorOnEveryGrid())
                || (closure instanceof SeriesClosure series && new SeriesChecks(problem(), series).leavesOutTerms())) {
            return Optional.of(Estimate.Blindness.SAME_TRUNCATION);
        } else if (!refined
                && closure instanceof SeriesClosure own
                && other instanceof SeriesClosure next
                && next.wallOrder().isPresent()
                && next.wallOrder().getAsInt() <= own.wallOrder().orElse(0)) {
            return Optional.of(Estimate.Blindness.SAME_WALLS);
        } else if (!refined && errors.endsInZigzag() && errors.last() > Refinement.NEGLIGIBLE) {
            return Optional.of(Estimate.Blindness.UNRESOLVED);
        }
        return Optional.empty();
    }
}
