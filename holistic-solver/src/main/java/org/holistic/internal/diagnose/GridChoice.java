package org.holistic.internal.diagnose;

import java.util.Map;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.print.Json;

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

    /** The same, but with the error that a reference shows if that leaves no doubt that the estimate was on the wrong side of the tolerance. */
    public GridChoice checkedBy(double measured, double uncertainty) {
        boolean wrong = isMet() ? measured - uncertainty > tolerance : measured + uncertainty <= tolerance;
        return wrong ? new GridChoice(grid, measured, tolerance, finestTried) : this;
    }

    public Map<String, Object> json() {
        return Json.object("tolerance", tolerance)
                .with("met", isMet())
                .with("elements", grid.count(0))
                .with("estimated_error", error)
                .with("finest_tried", finestTried.count(0));
    }
}
