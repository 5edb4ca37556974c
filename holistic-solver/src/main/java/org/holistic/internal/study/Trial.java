package org.holistic.internal.study;

/**
 * One scheme on one grid.
 *
 * @param error the relative L2 error at the end, or NaN if the scheme did not get there
 * @param work the floating-point operations of the whole integration
 * @param stable whether no mode grows that should not
 * @param note why there is no error, or what the program chose
 */
public record Trial(Candidate candidate, int elements, double error, double work, boolean stable, String note) {
    static Trial failed(Candidate candidate, int elements, String note) {
        return new Trial(candidate, elements, Double.NaN, Double.NaN, false, note);
    }
}
