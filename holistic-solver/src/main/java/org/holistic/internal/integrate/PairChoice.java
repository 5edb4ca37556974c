package org.holistic.internal.integrate;

/** Decides which pair takes an adaptive stepper's next step. */
interface PairChoice {
    EmbeddedPair current();

    /** Hears of an accepted step, by the length that the controller wants for the next and the time to plan for. */
    default void accepted(double nextStep, double horizon) {}

    default String name() {
        return current().name();
    }

    default double[] memory() {
        return new double[0];
    }

    default void recall(double[] memory) {}
}
