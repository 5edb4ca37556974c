package org.holistic.internal.time;

import org.holistic.internal.linear.Vectors;

/** Two exponential steps of spectra, whose error is estimated from one step of twice the length. */
final class DoubledStep {

    private final Semilinear system;
    private final Etdrk4 method;
    private final double[] remainder;
    private final double[] halfway;
    private final double[] next;
    private final double[] difference;

    DoubledStep(Semilinear system) {
        this.system = system;
        method = new Etdrk4(system);
        remainder = new double[2 * system.rows() * system.modes()];
        halfway = remainder.clone();
        next = remainder.clone();
        difference = remainder.clone();
    }

    /** Takes a single step in place, with no estimate of its error. */
    void single(double time, double length, double[] spectra) {
        system.remainder(time, spectra, remainder);
        method.step(time, length, spectra, remainder, next);
        System.arraycopy(next, 0, spectra, 0, next.length);
    }

    /** Crosses a span of time, and leaves the present spectra as they are. */
    void attempt(double time, double span, double[] present) {
        system.remainder(time, present, remainder);
        method.step(time, span, present, remainder, difference);
        method.step(time, span / 2, present, remainder, halfway);
        system.remainder(time + span / 2, halfway, remainder);
        method.step(time + span / 2, span / 2, halfway, remainder, next);
        Vectors.addScaled(difference, -1, next, difference);
    }

    /** The last attempt's result. The array is only lent. */
    double[] next() {
        return next;
    }

    /** The result of one long step less that of the two. The array is only lent. */
    double[] difference() {
        return difference;
    }
}
