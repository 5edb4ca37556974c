package org.holistic.internal.study;

import org.holistic.internal.grid.Shape;

/**
 * One scheme on one grid.
 *
 * @param error the relative L2 error at the end, or NaN if the scheme did not get there
 * @param work the floating-point operations of the whole integration
 * @param stable whether no mode grows that should not
 * @param note why there is no error, or what the program chose
 */
public record Trial(Candidate candidate, Shape grid, double error, double work, boolean stable, String note) {
    /** The number of elements along x. */
    public int elements() {
        return grid.count(0);
    }

    static Trial failed(Candidate candidate, Shape grid, String note) {
        return new Trial(candidate, grid, Double.NaN, Double.NaN, false, note);
    }
}
