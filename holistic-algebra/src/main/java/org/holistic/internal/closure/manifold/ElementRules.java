package org.holistic.internal.closure.manifold;

import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.polynomial.Grading;

/** All that the iteration needs to know of a coupling. */
public interface ElementRules {
    Truncation truncation();

    /** What an element's grid value measures. */
    Amplitude amplitude();

    /** The most x-derivatives that the truncated series can hold. */
    int derivatives();

    /** Whether the last edge condition acts on an equation's whole flux, and not on its leading term's alone. */
    boolean sharesFlux();

    EdgeConditions conditions(Grading grading, Widths widths);
}
