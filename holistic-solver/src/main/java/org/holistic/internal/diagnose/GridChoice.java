package org.holistic.internal.diagnose;

import org.holistic.internal.grid.Shape;

/**
 * The outcome of a search for a grid.
 *
 * @param error the estimated error on that grid; NaN if no two grids gave solutions to compare
 */
public record GridChoice(Shape grid, double error, double tolerance, Shape finestTried) {
    /** The tolerance of a problem that gives none. */
    public static final double USUAL_TOLERANCE = 1e-3;

    public boolean isMet() {
        return error <= tolerance;
    }
}
