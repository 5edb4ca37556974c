package org.holistic.internal.run.wording;

import java.util.Optional;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Scores;
import org.holistic.internal.run.diagnose.Singularities;
import org.holistic.internal.scheme.difference.ClassicalScheme;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;

/** Why a run has no answer to trust, or only a rough one, and what to do about it. */
record Shortfall(Scores scores) {

    private static final String END_EARLIER = "Set an earlier time.end, and check the equation and its data.";

    /** The verdict's opening, if anything falls short. It ends with what to do. */
    Optional<String> sentence() {
        if (scores.front().isPresent()) {
            return scores.front()
                    .map(front -> "The answer is not to be trusted: " + Wording.symptoms(front) + afterFront() + " "
                            + Wording.RESOLVE_FRONT);
        } else if (!scores.holistic().finished()) {
            return Optional.of("The answer is lost: " + failure().orElseThrow() + "." + afterBreakdown());
        }
        return scores.holistic()
                .errors()
                .or(() -> scores.estimate().flatMap(Estimate::errors))
                .flatMap(this::ofErrors)
                .or(() ->
                        failure().map(reason -> "The answer is unchecked at the end: " + reason + ". " + END_EARLIER));
    }

    private Optional<String> ofErrors(Errors errors) {
        boolean measured = scores.holistic().errors().isPresent();
        String size = "by t = " + Numbers.rounded(scores.frames().time(errors.count() - 1), 6)
                + (measured ? " its error is " : " its estimated error is ") + Numbers.brief(errors.last());
        if (measured && scores.rivalKind() == ClassicalScheme.Kind.EFFECTIVE_TENSOR) {
            return Optional.of("The answer is " + (errors.last() < Errors.LOST ? "rough: " : "lost: ") + size
                            + ". Take more elements to see whether the grid is to blame; they cannot mend what the effective equation"
                            + " leaves out near walls, and in fields that change within a few cells.")
                    .filter(sentence -> errors.last() > Verdict.ACCEPTABLE);
        } else if (!(errors.last() < Errors.LOST)) {
            String tracked =
                    measured ? "" : " It is within 10% until t = " + new SchemeTable(scores).trackedTime(errors) + ".";
            return Optional.of("The answer is lost: " + size + "." + tracked + " "
                    + (blamesGrid(errors) ? "The grid is too coarse for this closure. " : "") + remedy());
        }
        return errors.last() > Verdict.ACCEPTABLE && blamesGrid(errors)
                ? Optional.of("The grid is too coarse for this closure: " + size + ", which is above 1%. " + remedy())
                : Optional.empty();
    }

    /** Not if the error may be the reference's own, as in chaos, or an exact solution starts from other data. */
    private boolean blamesGrid(Errors errors) {
        return errors.at(0) < Verdict.ACCEPTABLE
                && referenceErrors()
                        .filter(own -> own.losesTrack() || own.last() > errors.last() / 2)
                        .isEmpty();
    }

    private Optional<Errors> referenceErrors() {
        return scores.reference().flatMap(Outcome::errors);
    }

    private String afterFront() {
        return scores.holistic()
                        .integration()
                        .breakdown()
                        .map(breakdown -> " The closure " + brokeDown(breakdown) + ".")
                        .orElse("")
                + scores.reference()
                        .flatMap(reference -> reference.integration().breakdown())
                        .map(breakdown ->
                                " The reference " + brokeDown(breakdown) + ", so it cannot judge the closure.")
                        .orElse("");
    }

    private static String brokeDown(Breakdown breakdown) {
        return "breaks down near t = " + Numbers.brief(breakdown.time());
    }

    private String afterBreakdown() {
        Optional<Integration> reference = scores.reference().map(Outcome::integration);
        Optional<Breakdown> shared = reference.flatMap(Integration::breakdown);
        if (shared.isPresent()) {
            return " The reference " + Wording.of(shared.get()) + " too, so the PDE's own solution probably does. "
                    + END_EARLIER;
        } else if (reference
                .filter(run -> run.frames() >= scores.frames().count())
                .isPresent()) {
            return " The reference reached the end, and its frames are kept. " + remedy();
        }
        return " Take more elements: if it ends at the same time again, the PDE's solution probably does too.";
    }

    private String remedy() {
        if (referenceErrors().filter(Errors::losesTrack).isPresent()) {
            return "The reference is uncertain by then too, so only an earlier time.end has a definite answer."
                    + " Set one, or rely only on statistics.";
        }
        return scores.series().isPresent()
                ? Wording.USE_AUTO + ", and if need be take more elements."
                : "Take more elements, or let --tolerance 1e-3 find enough.";
    }

    /** Why the run did not reach its end, if it did not. A reference that is lost at a front does not fail it. */
    Optional<String> failure() {
        return scores.holistic()
                .integration()
                .breakdown()
                .map(breakdown -> "the closure's solution " + fate(breakdown) + likelyCause())
                .or(() -> scores.reference()
                        .flatMap(outcome -> outcome.integration().breakdown())
                        .filter(breakdown -> scores.front().isEmpty())
                        .map(breakdown -> "the reference solution " + Wording.of(breakdown)));
    }

    /** A breakdown at a front is the scheme's, and no blow-up of the PDE. */
    private String fate(Breakdown breakdown) {
        return scores.front()
                .map(front -> brokeDown(breakdown) + ": " + Wording.place(front))
                .orElseGet(() -> Wording.of(breakdown));
    }

    private String likelyCause() {
        return scores.series()
                .flatMap(series -> Singularities.movingDivisor(series)
                        .map(divisor -> ". The closure divides by its leading coefficient, " + divisor
                                + ", which may have reached zero"
                                + (series.walls().isEmpty() ? " (closure.leading = 0 avoids that)" : "")))
                .orElse("");
    }
}
