package org.holistic.internal.medium;

import java.util.List;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.pde.WallCondition;
import org.holistic.internal.polynomial.Polynomial;

/**
 * A PDE in a medium, seen from above its period. Expressions are in the derivatives of smooth fields, whose amplitudes
 * in every element are those of the true ones. Perturbations keep their bookkeeping factor.
 *
 * @param pde the homogenised PDE, with as many derivatives as the closure can use
 * @param limit its limit as the period vanishes: for plain diffusion, the harmonic mean
 * @param parts the microscale of each field, in the order of the equations
 * @param conditions the boundary conditions of the homogenised PDE
 * @param limitConditions those of its limit
 * @param exact whether all numbers are exact; if not, they are good to {@link #TOLERANCE}
 */
public record Homogenised(
        Pde pde,
        Pde limit,
        List<Part> parts,
        List<WallCondition> conditions,
        List<WallCondition> limitConditions,
        Microscales<?> microscales,
        boolean exact) {
    /** The error of a numerical solve, beside the size of the terms that a coefficient is the sum of. */
    public static final double TOLERANCE = 1e-10;

    /**
     * The true field and flux, in terms of the smooth fields and of microscale functions.
     *
     * @param slip data u with no microscale settle quickly to the smooth field u + slip[0] u_x + slip[1] u_xx
     */
    public record Part(Polynomial field, Polynomial flux, List<Polynomial> slip) {}
}
