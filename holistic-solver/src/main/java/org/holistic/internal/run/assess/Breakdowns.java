package org.holistic.internal.run.assess;

import java.util.Optional;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.diagnose.Singularities;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.wording.Remark;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Breakdown;

/** Why a run did not reach its end or left a front unresolved, in words. */
public record Breakdowns(Comparison comparison) {
    private static final String END_EARLIER = "Set an earlier time.end, and check the equation and its data.";

    /** Why the run did not reach its end, if it did not. A reference that is lost at a front does not fail it. */
    public Optional<String> failure() {
        return comparison
                .holistic()
                .breakdown()
                .map(breakdown -> "the closure's solution " + fate(breakdown) + likelyCause())
                .or(() -> ofReference()
                        .filter(breakdown -> comparison.front().isEmpty())
                        .map(breakdown -> "the reference solution " + Wording.of(breakdown)));
    }

    Optional<Assessment.Reason> reason(Evidence.Remedy remedy) {
        if (comparison.front().isPresent()) {
            Remark front = Wording.remark(comparison.front().orElseThrow());
            return Optional.of(new Assessment.Reason(
                    Assessment.Cause.UNRESOLVED_FRONT,
                    "The answer is not to be trusted: " + front.observation() + afterFront(),
                    front.advice()));
        }
        return failure()
                .map(failure -> comparison.holistic().finished()
                        ? new Assessment.Reason(
                                Assessment.Cause.REFERENCE_BREAKDOWN,
                                "The answer is unchecked at the end: " + failure + ".",
                                END_EARLIER)
                        : new Assessment.Reason(
                                Assessment.Cause.BREAKDOWN,
                                afterBreakdown("The answer is lost: " + failure + ".", remedy)));
    }

    private Optional<Breakdown> ofReference() {
        return comparison.reference().flatMap(Outcome::breakdown);
    }

    private String afterFront() {
        Optional<String> own = comparison.holistic().breakdown().map(Breakdowns::brokeDown);
        Optional<String> other = ofReference().map(Breakdowns::brokeDown);
        return own.map(fate -> " The closure " + fate + ".").orElse("")
                + other.map(fate -> " The reference " + fate + ", so it cannot judge the closure.")
                        .orElse("");
    }

    private static String brokeDown(Breakdown breakdown) {
        return "breaks down near t = " + Numbers.brief(breakdown.time());
    }

    private Remark afterBreakdown(String opening, Evidence.Remedy remedy) {
        if (ofReference().isPresent()) {
            return new Remark(
                    opening + " The reference " + Wording.of(ofReference().orElseThrow())
                            + " too, so the PDE's own solution probably does.",
                    END_EARLIER);
        } else if (comparison
                .reference()
                .filter(outcome -> outcome.integration().frames()
                        >= comparison.problem().frames().count())
                .isPresent()) {
            return new Remark(opening + " The reference reached the end, and its frames are kept.", remedy.advice);
        }
        return new Remark(
                opening,
                "Take more elements: if it ends at the same time again, the PDE's solution probably does too.");
    }

    /** A breakdown at a front is the scheme's, and no blow-up of the PDE. */
    private String fate(Breakdown breakdown) {
        return comparison
                .front()
                .map(front -> brokeDown(breakdown) + ": " + Wording.place(front))
                .orElseGet(() -> Wording.of(breakdown));
    }

    private String likelyCause() {
        Optional<SeriesClosure> series = comparison.simulation().description().series();
        String cure =
                series.filter(own -> own.walls().isEmpty()).isPresent() ? " (closure.leading = 0 avoids that)" : "";
        return series.flatMap(Singularities::movingDivisor)
                .map(divisor -> ". The closure divides by its leading coefficient, " + divisor
                        + ", which may have reached zero" + cure)
                .orElse("");
    }
}
