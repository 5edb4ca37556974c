package org.holistic.internal.study.steady;

import org.holistic.internal.symbolic.syntax.Numbers;

/** Newton's method found no steady state of the closure. */
public final class NoSteadyState extends Exception {
    private static final long serialVersionUID = 1;

    NoSteadyState(double initial, Newton newton) {
        super(
                Double.isFinite(initial)
                        ? "no steady state found: in " + newton.iterations()
                                + " iterations of Newton's method and pseudo-transient continuation the residual went from "
                                + Numbers.scientific(initial) + " to no less than "
                                + Numbers.scientific(newton.residual())
                                + ". There may be none; if there is, give initial data nearer to it."
                        : "no steady state found: the residual of the initial data is not finite.");
    }
}
