package org.holistic.internal.time;

/** Carries a state through time. It knows nothing of frames: the caller asks for each in turn. */
public interface Stepper {
    /**
     * Advances the state in place, and lands exactly on the later time. Each call continues the one before. The steps
     * must not depend on where the whole run ends, so that a run can be extended.
     *
     * @throws Breakdown if the solution cannot be followed that far
     */
    void advance(double[] state, double from, double to, StepMonitor monitor);

    /** The method that took the steps. */
    String name();

    /** What the stepper needs besides the state to go on exactly as it would have: between calls, or at a pause. */
    double[] memory();

    /** Takes over from another stepper. If that one had paused, the next call is the one that it paused in. */
    void recall(double[] memory);

    /** Whether it has recalled a pause, and so stands within a call. */
    default boolean isPaused() {
        return false;
    }
}
