package org.holistic.internal.run.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.problem.EquationTraits;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.refine.Steepness;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/**
 * Finds where and when a closure's solution first steepens past what its grid holds.
 *
 * @param outcome the run's outcome, as judged
 * @param errors its measured or estimated errors
 */
public record FrontCheck(
        Run run, Outcome outcome, Optional<Errors> errors, Optional<Run> reference, Listener listener) {
    /** A rough frame is right if no amplitude is off by more than this share of the field's range. */
    private static final double ACCURATE = 0.02;

    /** Where the frames are too few to show the onset, the time up to it is run again in so many intervals. */
    private static final int CLOSE_LOOK = 64;

    /** Growth over the later half of the time that marks a blow-up. A wave that is driven into a shock may double. */
    private static final double GROWTH = 1.2;

    private static final double GROWTH_WITH_SHOCKS = 3;

    /** The first steep frame, and the size of the solution at half that time. */
    private record Onset(double time, Steepness steepness, double earlierSize) {}

    private Problem problem() {
        return run.problem();
    }

    public Optional<Finding.UnresolvedFront> find() {
        EquationTraits traits = new EquationTraits(problem());
        // No front makes a linear scheme break down; only an instability does.
        if (!traits.allowsFronts() || (traits.problem().pde().isLinear() && !outcome.finished())) {
            return Optional.empty();
        }
        List<Steepness> frames = Steepness.of(run.amplitudes(), problem());
        List<Steepness> truth = reference
                .map(fine -> Steepness.of(fine.amplitudes(), problem()))
                .orElse(List.of());
        // The frame after the last stands for a breakdown.
        int frame = IntStream.range(afterSmoothing(frames), frames.size())
                .filter(k -> frames.get(k).isSteep() && !isAccurate(frames.get(k), k))
                .findFirst()
                .orElse(frames.size());
        boolean beyondFrames = frame == frames.size();
        if ((beyondFrames && run.finished()) || isNoise(frame, truth)) {
            return Optional.empty();
        }
        Optional<Onset> onset = beyondFrames
                ? lookCloser(frame, run.integration().breakdown().orElseThrow().time())
                : Optional.of(onsetAt(frame, frames));
        return onset.filter(found -> outcome.finished() || explainsBreakdown(found))
                .map(found -> new Finding.UnresolvedFront(
                        problem().pde().fields().get(found.steepness.field()).name(),
                        found.steepness.place(),
                        found.time,
                        found.steepness.value()));
    }

    /** The first frame to judge. Diffusion may take several to smooth rough data, each less rough than the last. */
    private int afterSmoothing(List<Steepness> frames) {
        int frame = 1;
        while (frame + 1 < frames.size()
                && frames.get(frame).isSteep()
                && frames.get(frame + 1).value() < frames.get(frame).value()) {
            frame++;
        }
        return frame > 1 && !frames.get(frame).isSteep() && new EquationTraits(problem()).diffuses() ? frame : 1;
    }

    private boolean isAccurate(Steepness steepness, int frame) {
        return errors.filter(known -> frame < known.count()
                        && known.pointwise(steepness.field(), frame) < ACCURATE * steepness.range())
                .isPresent();
    }

    /** Where the reference is smooth, the closure's roughness is an instability of its own. */
    private static boolean isNoise(int frame, List<Steepness> truth) {
        return frame < truth.size()
                && truth.get(frame).isSmooth()
                && truth.get(frame - 1).isSmooth();
    }

    /** The onset of the front in a frame, which earlier frames may hold too, while they are still accurate. */
    private Onset onsetAt(int marked, List<Steepness> frames) {
        int frame = marked;
        while (frame > 1 && frames.get(frame - 1).isSteep()) {
            frame--;
        }
        double time = problem().frames().time(frame);
        Onset seen = new Onset(time, frames.get(frame), frames.get(frame / 2).size());
        return frame >= CLOSE_LOOK / 2 ? seen : lookCloser(frame, time).orElse(seen);
    }

    /** Runs the closure again towards a time, and stops when it is steep after the last frame that passed. */
    private Optional<Onset> lookCloser(int frame, double until) {
        Steepness.Gauge gauge = new Steepness.Gauge(problem());
        Steepness start = gauge.next(run.amplitudes().get(0));
        if (frame == 1
                && start.isSteep()
                && !(new EquationTraits(problem()).diffuses() && until > 0 && !outcome.finished())) {
            return Optional.of(new Onset(0, start, start.size()));
        } else if (!(until > 0)) {
            return Optional.empty();
        }
        double passed = problem().frames().time(frame - 1);
        Frames times = Frames.evenly(until, CLOSE_LOOK + 1).first(CLOSE_LOOK);
        List<Steepness> seen = new ArrayList<>(List.of(start));
        Integration.Observer observer = (index, state) -> {
            if (index > 0) {
                Steepness now = gauge.next(run.simulation().amplitudes(times.time(index), state));
                seen.add(now);
                if (times.time(index) > passed
                        && now.isSteep()
                        && now.value() > seen.get(index - 1).value()) {
                    throw new Found();
                }
            }
        };
        try {
            run.simulation().run(run.stepping(), times, observer, new StepMonitor("front", until, listener));
            return Optional.empty();
        } catch (Found found) {
            listener.report("front", 1);
            int last = seen.size() - 1;
            return Optional.of(new Onset(
                    times.time(last), seen.get(last), seen.get(last / 2).size()));
        }
    }

    /** A blow-up of the PDE narrows too, but grows as it does. An unstable scheme is rough everywhere. */
    private boolean explainsBreakdown(Onset onset) {
        boolean bounded = reference
                .filter(fine -> fine.amplitudes().size() == problem().frames().count())
                .isPresent();
        double growth = new EquationTraits(problem()).canShock() ? GROWTH_WITH_SHOCKS : GROWTH;
        return onset.steepness.isLocal() && (bounded || onset.steepness.size() <= growth * onset.earlierSize);
    }

    /** Ends the second run early. */
    private static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        Found() {
            super(null, null, false, false);
        }
    }
}
