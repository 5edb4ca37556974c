package org.holistic.internal.run.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Refinement;
import org.holistic.internal.run.wording.Remark;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Frames;

/**
 * What a run says for and against its answer. This is the one place that weighs it.
 *
 * @param found the reasons that hold whatever the errors are
 * @param error the closure's, unless it is unknown
 * @param referenceError the reference's own estimated error at the same time; zero with no reference, or an exact one
 * @param search what the grid was searched for, if it was left open
 * @param notes the warnings that cast no doubt
 */
public record Evidence(
        List<Assessment.Reason> found,
        Optional<FinalError> error,
        double referenceError,
        Optional<Search> search,
        Remedy remedy,
        List<Remark> notes) {

    private static final String CHECK =
            "Set reference.points to compare with a fine solution, or run again on more elements and compare.";

    /**
     * A relative error at the last time at which it is known.
     *
     * @param worst the largest up to then
     * @param tracksUntil the time up to which it stays within {@link Errors#LOST}
     * @param estimatedFrom what the closure was compared with, if that was no reference
     * @param measure what it is a share of
     */
    public record FinalError(
            double time,
            double size,
            double worst,
            double tracksUntil,
            Optional<String> estimatedFrom,
            String measure) {}

    /** The tolerance of a search for the grid, and whether the search's own estimate met it. */
    public record Search(double tolerance, boolean met) {}

    /** What lowers the error of each kind of closure. */
    public enum Remedy {
        MORE_ELEMENTS("Take more elements, or give --tolerance 1e-3 in their place."),
        FINER_THAN_SEARCH("Set domain.elements to a finer grid than the search found."),
        SMOOTH_CLOSURE(Wording.USE_AUTO + ", and if need be take more elements."),
        NONE_FOR_COMPOSITE(
                "Take more elements to see whether the grid is to blame; they cannot mend what the effective equation"
                        + " leaves out near walls, and in fields that change within a few cells.");

        final String advice;

        Remedy(String advice) {
            this.advice = advice;
        }
    }

    public static Evidence of(Comparison comparison) {
        Frames frames = comparison.problem().frames();
        Optional<Errors> measured = comparison.holistic().errors().filter(errors -> errors.count() > 1);
        Optional<Estimate> estimate = comparison.estimate().filter(own -> measured.isEmpty());
        Optional<Errors> errors = measured.or(() -> estimate.flatMap(Estimate::errors));
        Remedy remedy = comparison.problem().model().composite().isPresent()
                ? Remedy.NONE_FOR_COMPOSITE
                : comparison.problem().model().coupling() instanceof SeriesCoupling
                        ? Remedy.SMOOTH_CLOSURE
                        : comparison.grid().isPresent() ? Remedy.FINER_THAN_SEARCH : Remedy.MORE_ELEMENTS;
        List<Assessment.Reason> found = new ArrayList<>(
                new Breakdowns(comparison).reason(remedy).stream().toList());
        estimate.filter(own -> own.errors().isPresent())
                .flatMap(Estimate::doubt)
                .map(Evidence::doubtOfEstimate)
                .ifPresent(found::add);
        comparison.findings().stream()
                .filter(finding -> finding.castsDoubt() && !(finding instanceof Finding.UnresolvedFront))
                .forEach(finding -> found.add(new Assessment.Reason(causeOf(finding), Wording.remark(finding))));
        Optional<FinalError> error = errors.map(own -> new FinalError(
                frames.time(own.count() - 1),
                own.last(),
                own.worstUpTo(own.count()),
                frames.time(own.lastTracked()),
                estimate.map(Estimate::from),
                "variation"));
        int compared = measured.map(Errors::count).orElse(0);
        double ofReference = comparison
                .referenceErrors()
                .filter(own -> compared > 0)
                .map(own -> own.at(Math.min(compared, own.count()) - 1))
                .orElse(0.0);
        Optional<Search> search = comparison.grid().map(grid -> new Search(grid.tolerance(), grid.isMet()));
        Stream<Finding> notes = comparison.findings().stream().filter(finding -> !finding.castsDoubt());
        return new Evidence(
                found,
                error,
                ofReference,
                search,
                remedy,
                notes.map(Wording::remark).toList());
    }

    /** An exact solution of other data is no better a judge than a reference that has not settled. */
    private static Assessment.Cause causeOf(Finding finding) {
        if (finding instanceof Finding.Unseen unseen && unseen.error() > Errors.LOST) {
            return Assessment.Cause.UNSEEN_ERROR;
        }
        return finding instanceof Finding.ReferenceImbalance
                        || finding instanceof Finding.ReferenceUnconverged
                        || finding instanceof Finding.ReferenceUncertain
                        || finding instanceof Finding.ExactStartDiffers
                ? Assessment.Cause.UNCERTAIN_REFERENCE
                : Assessment.Cause.WARNING;
    }

    public static Assessment.Reason doubtOfEstimate(String doubt) {
        return new Assessment.Reason(
                Assessment.Cause.DOUBTFUL_ESTIMATE, "The estimate may be wrong: " + doubt + ".", CHECK);
    }

    public Assessment assessment() {
        List<Assessment.Reason> reasons = new ArrayList<>(found);
        if (!has(Assessment.Cause.UNRESOLVED_FRONT) && !has(Assessment.Cause.BREAKDOWN)) {
            error.ifPresentOrElse(
                    own -> weigh(own).ifPresent(reasons::add),
                    () -> reasons.add(
                            new Assessment.Reason(Assessment.Cause.UNCHECKED, "Nothing has checked it.", CHECK)));
        }
        String beyond =
                has(Assessment.Cause.UNSEEN_ERROR) && error.isPresent() ? " Its true error may be far larger." : "";
        return new Assessment(error.map(Evidence::inWords).orElse("Its error is unknown.") + beyond, reasons, notes);
    }

    private boolean has(Assessment.Cause cause) {
        return found.stream().anyMatch(reason -> reason.cause() == cause);
    }

    /** The grid is blamed for an error only if the reference's own is small beside it. */
    private Optional<Assessment.Reason> weigh(FinalError own) {
        double tolerance = search.map(Search::tolerance).orElse(GridChoice.USUAL_TOLERANCE);
        boolean unclear = !Refinement.isConclusive(own.size, referenceError, tolerance);
        boolean judged = !unclear && !has(Assessment.Cause.UNCERTAIN_REFERENCE) && !has(Assessment.Cause.UNSEEN_ERROR);
        boolean blamesGrid = judged && remedy != Remedy.NONE_FOR_COMPOSITE;
        String size = "by t = " + Numbers.rounded(own.time, 6)
                + (own.estimatedFrom.isEmpty() ? " its error is " : " its estimated error is ")
                + Numbers.brief(own.size);
        String advice = referenceError < Errors.LOST
                ? remedy.advice
                : "The reference is uncertain by then too, so only an earlier time.end has a definite answer. Set one, or rely only on statistics.";
        if (!(own.size < Errors.LOST)) {
            return reason(
                    Assessment.Cause.LOST,
                    "The answer is lost: " + size + "."
                            + (blamesGrid ? " The grid is too coarse for this closure." : ""),
                    advice);
        } else if (own.size > Errors.ACCEPTABLE && !unclear) {
            return reason(
                    Assessment.Cause.LARGE_ERROR,
                    (blamesGrid ? "The grid is too coarse for this closure: " : "The answer is rough: ") + size
                            + ", which is above 1%.",
                    advice);
        } else if (unclear) {
            return reason(
                    Assessment.Cause.UNCERTAIN_REFERENCE,
                    "The reference is itself uncertain by " + percent(referenceError)
                            + ", so it cannot tell how much of that difference is the closure's.",
                    "Raise reference.points, or set an earlier time.end.");
        } else if (own.worst > Errors.LOST && own.estimatedFrom.isEmpty()) {
            return reason(
                    Assessment.Cause.EARLIER_ERROR,
                    "Earlier in the run it differs by up to " + percent(own.worst) + ".",
                    "Take more elements if you need those times.");
        } else if (search.filter(done -> !done.met || own.size - referenceError > done.tolerance)
                .isPresent()) {
            return reason(
                    Assessment.Cause.TOLERANCE_MISSED,
                    "The grid that was found does not reach your tolerance of " + Numbers.brief(tolerance) + ".",
                    Remedy.FINER_THAN_SEARCH.advice);
        }
        return Optional.empty();
    }

    private static Optional<Assessment.Reason> reason(Assessment.Cause cause, String observation, String advice) {
        return Optional.of(new Assessment.Reason(cause, observation, advice));
    }

    private static String inWords(FinalError own) {
        String tracked = own.tracksUntil > 0 && !(own.size < Errors.LOST)
                ? " It is within " + percent(Errors.LOST) + " until t = " + Numbers.brief(own.tracksUntil) + "."
                : "";
        return own.estimatedFrom
                        .map(better ->
                                "Its error is estimated at " + share(own) + ", by comparison with " + better + ".")
                        .orElseGet(() -> "At t = " + Numbers.rounded(own.time, 6) + " it differs from the reference by "
                                + share(own) + ".")
                + tracked;
    }

    private static String share(FinalError own) {
        return percent(own.size) + (own.size < 1e-12 ? "" : " of its " + own.measure);
    }

    /** A share in a form that can be read at a glance, however large or small it is. */
    private static String percent(double share) {
        if (!(share < 10)) {
            return "more than 1000%";
        } else if (share < 1e-12) {
            return "no more than round-off";
        } else if (share < 1e-4) {
            String parts = Numbers.rounded(share * (share < 1e-7 ? 1e9 : 1e6), 2);
            return parts + (parts.equals("1") ? " part" : " parts") + " in a " + (share < 1e-7 ? "billion" : "million");
        }
        return Numbers.rounded(100 * share, 3) + "%";
    }
}
