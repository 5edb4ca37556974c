package org.holistic.internal.run.diagnose;

/**
 * The outcome of a search for a grid.
 *
 * @param error the estimated error on that grid; NaN if no finer one gave a solution to compare with
 */
public record GridChoice(int elements, double error, double tolerance, int finestTried) {
    public boolean isMet() {
        return error <= tolerance;
    }
}
