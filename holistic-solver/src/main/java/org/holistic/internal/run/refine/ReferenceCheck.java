package org.holistic.internal.run.refine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.problem.EquationTraits;

/**
 * Says whether a solve of the reference is fine enough to judge the coarse schemes, and warns if the last one is not.
 *
 * @param rivals the classical scheme and any compared closures
 */
record ReferenceCheck(Run closure, List<Run> rivals, double tolerance) implements Ladder.Goal<Run> {
    /** The aim: a reference whose error is this share of the closure's. */
    private static final double AIM = 0.05;

    /** The rivals need only to be ranked, so they get a looser aim. */
    private static final double RIVAL_AIM = 0.25;

    /** The aim for all schemes while solves are cheap. */
    private static final double CHEAP_AIM = 0.01;

    /** The error allowed in a reference that is the run's only answer. */
    private static final double ALONE = 1e-3;

    /** On a large offset, no reference gets nearer than this share of the values themselves. */
    private static final double ROUND_OFF = 1e-11;

    /** A reference has not settled while its estimated error is above this. */
    private static final double UNSETTLED = 0.01;

    /** A scheme with a larger error than this no longer resembles the reference. */
    private static final double UNRELATED = 0.5;

    @Override
    public boolean isMet(Ladder<Run> ladder) {
        Run run = ladder.best();
        Errors estimate = ladder.error().orElseThrow();
        Errors judged = closure.differenceFrom(run);
        int frame = judgedUpTo(judged);
        // A medium's fast waves never settle in phase, so there finer solves stop gaining.
        boolean roughWillDo = ladder.hasStalled(frame)
                ? frame < estimate.count()
                        && Refinement.isConclusive(judged.at(frame), estimate.at(frame), 0)
                        && (run.work() > Budget.MODEST || resolves(estimate, judged, Refinement.TOO_COARSE / 2))
                : run.work() > Budget.MODEST
                        && resolves(estimate, judged, Refinement.TOO_COARSE / 2)
                        && !isSuspect(judged);
        // Once the closure is known to be within the tolerance, a sharper figure is not worth a long wait.
        boolean within = run.work() > Budget.USUAL / 4 && run.finished() && judged.last() + estimate.last() < tolerance;
        return (ladder.isSettled() && (roughWillDo || within || isEnough(run, estimate, judged)))
                || isStuck(run, estimate);
    }

    @Override
    public int frame(Ladder<Run> ladder) {
        return judgedUpTo(closure.differenceFrom(ladder.best()));
    }

    /** Whether a solve has about the closure's own points, or fewer, and so far cannot tell the closure's error. */
    boolean isAtClosuresGrid(Ladder<Run> ladder) {
        Run run = ladder.best();
        double finer = Math.pow(1.2, closure.problem().domain().dimensions());
        double error = closure.differenceFrom(run).last();
        return run.simulation().points() <= finer * closure.simulation().points()
                && ladder.error()
                        .filter(own -> !Refinement.isConclusive(error, own.last(), tolerance))
                        .isPresent();
    }

    /** At a shock a reference never settles. Viscosity gives a front a width, which a finer solve may yet reach. */
    private boolean isStuck(Run run, Errors estimate) {
        return run.work() > Budget.MODEST
                && !new EquationTraits(closure.problem()).diffuses()
                && unsettledFront(run, estimate).isPresent();
    }

    /** Whether a solve with this estimated error meets every aim. */
    private boolean isEnough(Run run, Errors estimate, Errors judged) {
        boolean cheap = run.work() < Budget.SLIGHT;
        boolean standsAlone = run.finished() && closure.lastFrame() < run.lastFrame();
        return estimate.count() == run.amplitudes().size()
                && (!standsAlone || estimate.last() < ALONE)
                && resolves(estimate, judged, cheap ? CHEAP_AIM : AIM)
                && rivals.stream()
                        .allMatch(
                                rival -> resolves(estimate, rival.differenceFrom(run), cheap ? CHEAP_AIM : RIVAL_AIM));
    }

    /** Whether the estimate is small beside a scheme's errors, for as long as that scheme resembles the reference. */
    private static boolean resolves(Errors estimate, Errors scheme, double share) {
        int frame = judgedUpTo(scheme);
        double typical = Math.max(scheme.at(frame), 0.01 * scheme.worstUpTo(frame));
        return frame < estimate.count()
                && (estimate.at(frame) <= Math.max(Refinement.NEGLIGIBLE, share * Math.min(1, typical))
                        || estimate.ofSize().at(frame) < ROUND_OFF);
    }

    /** The last frame; or for a scheme that ends unlike the reference, the first in which it is so. */
    private static int judgedUpTo(Errors scheme) {
        return scheme.losesTrack() && scheme.last() > UNRELATED
                ? IntStream.range(1, scheme.count())
                        .filter(frame -> scheme.at(frame) > UNRELATED)
                        .findFirst()
                        .orElseThrow()
                : scheme.count() - 1;
    }

    /** Whether a rival agrees with the closure far better than the reference does. */
    private boolean isSuspect(Errors judged) {
        double error = judged.last();
        return error > 100 * Refinement.NEGLIGIBLE
                && rivals.stream()
                        .anyMatch(rival -> closure.differenceFrom(rival).last() < Refinement.TOO_COARSE * error);
    }

    /** The first frame that is steep, and is uncertain or the last before a breakdown, under equations that can make shocks. */
    private OptionalInt unsettledFront(Run run, Errors estimate) {
        if (!new EquationTraits(closure.problem()).canShock()) {
            return OptionalInt.empty();
        }
        List<Steepness> frames = Steepness.of(run.amplitudes(), closure.problem());
        return IntStream.range(0, frames.size())
                .filter(frame -> frames.get(frame).isSteep())
                .filter(frame -> frame >= estimate.count()
                        || estimate.at(frame) > UNSETTLED
                        || (frame == frames.size() - 1 && !run.finished()))
                .findFirst();
    }

    /** What the user should know of the final solve, given the estimate of its error. */
    Optional<Finding> shortfall(Run run, Errors estimate) {
        Errors judged = closure.differenceFrom(run);
        int points = run.simulation().points();
        OptionalInt unsettled = unsettledFront(run, estimate);
        if (unsettled.isPresent()) {
            return Optional.of(
                    new Finding.ReferenceUnconverged(points, run.frames().time(unsettled.getAsInt())));
        } else if (!resolves(estimate, judged, Refinement.TOO_COARSE)) {
            int frame = judgedUpTo(judged);
            double own = estimate.at(Math.min(frame, estimate.count() - 1));
            boolean willDo = closure.problem().reference().points().isEmpty()
                    && Refinement.isConclusive(judged.at(frame), own, tolerance);
            return Optional.of(
                    willDo
                            ? new Finding.ReferenceRough(own, judged.at(frame))
                            : new Finding.ReferenceTooCoarse(points, own, judged.at(frame)));
        } else if (estimate.losesTrack() && estimate.regained().isEmpty()) {
            return Optional.of(new Finding.ReferenceUncertain(run.frames().time(estimate.lastTracked())));
        }
        return Optional.empty();
    }

    /** A finding if the user's exact solution does not start from the initial data. */
    Optional<Finding> wrongStart(Run exact) {
        double gap = closure.differenceFrom(exact).at(0);
        return gap > 1e-4 ? Optional.of(new Finding.ExactStartDiffers(gap)) : Optional.empty();
    }
}
