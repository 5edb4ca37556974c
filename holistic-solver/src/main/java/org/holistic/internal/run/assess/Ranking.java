package org.holistic.internal.run.assess;

import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Refinement;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * How one scheme's final error stands to another's, as far as the reference can tell.
 *
 * @param factor the larger error over the smaller, in words
 */
record Ranking(Standing standing, String factor) {
    /** Errors within this factor of each other are called equal. */
    private static final double TIE = 1.2;

    enum Standing {
        BOTH_LOST,
        BOTH_EXACT,
        UNRESOLVED,
        EQUAL,
        BETTER,
        WORSE
    }

    /** Ranks an error against a rival's, given the reference's own. */
    static Ranking of(double own, double rival, double uncertainty) {
        double worse = Math.max(own, rival);
        double better = Math.min(own, rival);
        if (better >= Errors.LOST) {
            return new Ranking(Standing.BOTH_LOST, "");
        } else if (worse < 10 * Refinement.NEGLIGIBLE) {
            return new Ranking(Standing.BOTH_EXACT, "");
        }
        double floor = Math.max(uncertainty, Refinement.NEGLIGIBLE);
        boolean resolved = floor <= Refinement.TOO_COARSE * better;
        double ratio = resolved ? worse / better : (worse - floor) / (better + floor);
        if (ratio < TIE) {
            return new Ranking(resolved ? Standing.EQUAL : Standing.UNRESOLVED, "");
        }
        return new Ranking(
                own < rival ? Standing.BETTER : Standing.WORSE,
                (resolved ? "" : "at least ") + Numbers.rounded(ratio, 2) + " times");
    }
}
