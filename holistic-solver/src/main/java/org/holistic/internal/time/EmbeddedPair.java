package org.holistic.internal.time;

/** A one-step method that estimates its own error. */
interface EmbeddedPair {
    /**
     * Tries a step, and overwrites the next state and the error estimate.
     *
     * @param history how this attempt relates to the pair's last one, whose work it may reuse
     */
    void attempt(double time, double step, double[] state, double[] next, double[] error, History history);

    /** The power of the step that the error estimate is proportional to. */
    int errorOrder();

    /** The work of the last attempt, in evaluations of the rates. It must be the same in a resumed run. */
    double cost();

    /** The work of an attempt that can reuse all that may be reused. */
    default double leastCost() {
        return cost();
    }

    /** The further work of a first attempt. */
    default double setUpCost() {
        return 0;
    }

    /** Whether a new length of step needs new matrices. */
    default boolean prefersEqualSteps() {
        return false;
    }

    /**
     * For a pair whose results or costs depend on more than its state and its memory: after so many steps it makes a fresh attempt,
     * and only there may a run pause. Zero for other pairs.
     */
    default int stepsBetweenRestarts() {
        return 0;
    }

    String name();

    /** What a fresh attempt depends on besides the state. Its length is fixed. */
    default double[] memory() {
        return new double[0];
    }

    default void recall(double[] memory) {}

    enum History {
        /** The last attempt has no bearing on this one. */
        FRESH,
        /** The last attempt started from the same state. */
        REJECTED,
        /** This attempt starts where the last one ended. */
        ACCEPTED
    }
}
