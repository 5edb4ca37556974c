package org.holistic.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.problem.Problem;

/**
 * Says whether a solve of the reference is fine enough to judge the coarse schemes, and warns if the last one is not.
 *
 * @param rivals the classical scheme and any compared closures
 */
record ReferenceCheck(Problem problem, Sampling sampling, CoarseRun closure, List<CoarseRun> rivals) {
    /** The aim: a reference whose error is this share of the closure's. */
    private static final double AIM = 0.05;

    /** The rivals need only to be ranked, so they get a looser aim. */
    private static final double RIVAL_AIM = 0.25;

    /** The aim for all schemes while solves are cheap. */
    private static final double CHEAP_AIM = 0.01;

    /** The error allowed in a reference that is the run's only answer. */
    private static final double ALONE = 1e-3;

    /** A reference has not settled while its estimated error is above this. */
    private static final double UNSETTLED = 0.01;

    /** A scheme with a larger error than this no longer resembles the reference. */
    private static final double UNRELATED = 0.5;

    Errors closureErrors(FineRun run) {
        return closure.errorsAgainst(run.amplitudes(), problem);
    }

    /** Whether a solve with this estimated error meets every aim. */
    boolean isEnough(FineRun run, Errors estimate, boolean cheap) {
        boolean standsAlone = run.outcome().finished() && sampling.frames() < sampling.referenceFrames();
        return estimate.count() == run.amplitudes().size()
                && (!standsAlone || estimate.last() < ALONE)
                && resolves(estimate, closureErrors(run), cheap ? CHEAP_AIM : AIM)
                && rivals.stream()
                        .allMatch(rival -> resolves(
                                estimate,
                                rival.errorsAgainst(run.amplitudes(), problem),
                                cheap ? CHEAP_AIM : RIVAL_AIM));
    }

    /** Whether the estimate is small beside a scheme's errors, for as long as that scheme resembles the reference. */
    static boolean resolves(Errors estimate, Errors scheme, double share) {
        int frame = judgedUpTo(scheme);
        double typical = Math.max(scheme.at(frame), 0.01 * scheme.worstUpTo(frame));
        return frame < estimate.count()
                && estimate.at(frame) <= Math.max(Refinement.NEGLIGIBLE, share * Math.min(1, typical));
    }

    /** The last frame; or for a scheme that ends unlike the reference, the first in which it is so. */
    static int judgedUpTo(Errors scheme) {
        return scheme.losesTrack() && scheme.last() > UNRELATED
                ? IntStream.range(1, scheme.count())
                        .filter(frame -> scheme.at(frame) > UNRELATED)
                        .findFirst()
                        .orElseThrow()
                : scheme.count() - 1;
    }

    /** Whether a rival agrees with the closure far better than the reference does. */
    boolean isSuspect(FineRun run) {
        double error = closureErrors(run).last();
        return error > 100 * Refinement.NEGLIGIBLE
                && rivals.stream()
                        .anyMatch(rival -> closure.errorsAgainst(rival.amplitudes(), problem)
                                        .last()
                                < Refinement.TOO_COARSE * error);
    }

    /** The first frame that is steep, and is uncertain or the last before a breakdown, under equations that can make shocks. */
    OptionalInt unsettledFront(FineRun run, Errors estimate) {
        if (!new EquationTraits(problem).canShock()) {
            return OptionalInt.empty();
        }
        List<Steepness> frames = Steepness.of(run.amplitudes(), problem);
        return IntStream.range(0, frames.size())
                .filter(frame -> frames.get(frame).isSteep())
                .filter(frame -> frame >= estimate.count()
                        || estimate.at(frame) > UNSETTLED
                        || (frame == frames.size() - 1 && !run.outcome().finished()))
                .findFirst();
    }

    /** What the user should know of the final solve, which holds the estimate of its error. */
    Optional<Finding> shortfall(FineRun run) {
        Errors estimate = run.outcome().errors().orElseThrow();
        Errors judged = closureErrors(run);
        int points = run.outcome().points();
        OptionalInt unsettled = unsettledFront(run, estimate);
        if (unsettled.isPresent()) {
            return Optional.of(
                    new Finding.ReferenceUnconverged(points, problem.frames().time(unsettled.getAsInt())));
        } else if (!resolves(estimate, judged, Refinement.TOO_COARSE)) {
            int frame = judgedUpTo(judged);
            return Optional.of(new Finding.ReferenceTooCoarse(
                    points, estimate.at(Math.min(frame, estimate.count() - 1)), judged.at(frame)));
        } else if (estimate.losesTrack()) {
            return Optional.of(new Finding.ReferenceUncertain(problem.frames().time(estimate.lastTracked())));
        }
        return Optional.empty();
    }

    /** A finding if the user's exact solution does not start from the initial data. */
    Optional<Finding> wrongStart(FineRun exact) {
        double gap = closureErrors(exact).at(0);
        return gap > 1e-4 ? Optional.of(new Finding.ExactStartDiffers(gap)) : Optional.empty();
    }
}
