package org.holistic.internal.diagnose;

/** What is wrong with a closure's modes. */
public sealed interface Instability {
    /** Whether a mode grows, and is not merely undamped. */
    default boolean grows() {
        return true;
    }

    /** Whether the PDE has no such mode at all, and not merely a slower one. */
    default boolean notInPde() {
        return true;
    }

    /**
     * Fourier modes grow.
     *
     * @param length their wavelength, in elements
     * @param notInPde whether the PDE damps them
     */
    record GrowingWaves(double length, double rate, boolean notInPde) implements Instability {}

    /** A mode grows that no Fourier mode shows: at a wall, or else on a ring of unequal elements. */
    record GrowingLocalMode(boolean atWall, double rate) implements Instability {}

    /** Walls keep feeding a zigzag that the closure never damps. */
    record FedZigzag() implements Instability {
        @Override
        public boolean grows() {
            return false;
        }
    }
}
