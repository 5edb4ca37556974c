package org.holistic.internal.run.assess;

import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Puts an estimate of the error into words. */
public final class EstimateWording {
    private EstimateWording() {}

    public static String sentence(Estimate estimate) {
        String doubt = doubt(estimate);
        return estimate.errors()
                .map(errors -> "Estimated error: " + Numbers.scientific(errors.last()) + ", from " + method(estimate)
                        + "." + (doubt.isEmpty() ? "" : " Do not trust it: " + doubt + "."))
                .orElse("The error cannot be estimated: " + doubt + ".");
    }

    /** What the closure was compared with. */
    public static String method(Estimate estimate) {
        return estimate.better() instanceof Estimate.FinerGrid grid
                ? "the closure on " + grid.grid() + " elements"
                : "the closure of order " + ((Estimate.HigherOrder) estimate.better()).order();
    }

    /** Why an estimate cannot be trusted; empty if it can. */
    public static String doubt(Estimate estimate) {
        return estimate.doubt()
                .map(doubt -> {
                    if (doubt instanceof Estimate.Refused refused) {
                        return method(estimate) + " is not to be had: " + Wording.of(refused.refusal());
                    } else if (doubt instanceof Estimate.BrokeDown broken) {
                        return method(estimate) + " " + Wording.of(broken.breakdown());
                    }
                    return switch ((Estimate.Blindness) doubt) {
                        case PARTED -> "the two solutions have parted, as they do on too coarse a grid or in chaos";
                        case SAME_TRUNCATION ->
                            "both solutions leave out the same terms of the model, so their error is not seen";
                        case FAST_WAVES ->
                            "neither solution holds the fast waves that the layers set off, so the error may be far larger";
                        case SAME_EFFECTIVE_EQUATION ->
                            "it is of the grid's error alone. That of the effective equation, which is often larger, shows only against a reference; try one on a domain of fewer cells";
                        case SAME_WALLS ->
                            "both solutions have the same order at the walls, so the error there is not seen";
                        case UNRESOLVED ->
                            "the solutions differ from one element to the next, so the grid does not resolve them";
                    };
                })
                .orElse("");
    }
}
