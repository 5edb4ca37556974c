package org.holistic.internal.symbolic.features;

import java.util.Map;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A function in a formula that jumps or kinks where its argument passes zero, or for a floor any whole number. */
record Jump(Enclosure argument, boolean atWholeNumbers) {
    /** Whether it surely does neither inside an interval. */
    boolean isAbsent(Interval along, Map<Symbol, Interval> across) {
        Interval range = argument.over(along, across);
        return passesNothing(range, atWholeNumbers);
    }

    static boolean passesNothing(Interval range, boolean atWholeNumbers) {
        return range.width() == 0
                || (atWholeNumbers ? Math.ceil(range.low()) > range.high() : range.distanceFromZero() > 0);
    }
}
