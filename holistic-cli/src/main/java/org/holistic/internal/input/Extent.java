package org.holistic.internal.input;

import org.holistic.internal.symbolic.syntax.Numbers;

/** A range of x. */
record Extent(double from, double to) {
    double length() {
        return to - from;
    }

    @Override
    public String toString() {
        return Numbers.rounded(from, 10) + " to " + Numbers.rounded(to, 10);
    }
}
