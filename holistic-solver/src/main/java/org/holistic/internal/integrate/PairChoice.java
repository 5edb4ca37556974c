package org.holistic.internal.integrate;

/** Decides which pair takes an adaptive stepper's next step. */
interface PairChoice {
    EmbeddedPair current();

    /** Hears of an accepted step, by the length that the controller wants for the next and the time that is left. */
    default void accepted(double nextStep, double remaining) {}

    default String name() {
        return current().name();
    }
}
