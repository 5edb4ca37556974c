package org.holistic.internal.time;

/** Decides which pair takes an adaptive stepper's next step. */
interface PairChoice {
    EmbeddedPair current();

    /**
     * Called after each accepted step. Returns the length of the next step.
     *
     * @param time where the step ended
     * @param work what the step cost, with the rejected attempts at it
     * @param nextStep what the controller proposes for the same pair
     * @param interval the span of the present call, which no step can exceed
     */
    default double accepted(double time, double step, double work, double nextStep, double interval) {
        return nextStep;
    }

    /** Called when many attempts in a row have failed. Returns the length of the next. */
    default double stuck(double nextStep) {
        return nextStep;
    }

    default String name() {
        return current().name();
    }

    default double[] memory() {
        return current().memory();
    }

    default void recall(double[] memory) {
        current().recall(memory);
    }
}
