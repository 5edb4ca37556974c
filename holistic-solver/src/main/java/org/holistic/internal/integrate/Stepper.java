package org.holistic.internal.integrate;

/** Carries a state through time. It knows nothing of frames: the caller asks for each in turn. */
public interface Stepper {
    /**
     * Advances the state in place, and lands exactly on the later time. Each call continues the one before.
     *
     * @throws Breakdown if the solution cannot be followed that far
     */
    void advance(double[] state, double from, double to, Watch watch);

    /** The method that took the steps. */
    String name();
}
