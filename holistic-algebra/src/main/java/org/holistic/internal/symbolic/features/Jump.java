package org.holistic.internal.symbolic.features;

/** A function in a formula that jumps or kinks where its argument passes zero, or for a floor any whole number. */
record Jump(Enclosure argument, boolean atWholeNumbers) {
    /** Whether it surely does neither inside an interval. */
    boolean isAbsent(Box box) {
        return passesNothing(argument.over(box), atWholeNumbers);
    }

    static boolean passesNothing(Interval range, boolean atWholeNumbers) {
        return range.width() == 0
                || (atWholeNumbers ? Math.ceil(range.low()) > range.high() : range.distanceFromZero() > 0);
    }
}
