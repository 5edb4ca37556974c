package org.holistic.internal.scheme;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A scheme of weighted residuals. Each field is a sum of basis functions, whose coefficients are the state, and each
 * equation says that a sum of integrals vanishes. The terms in the highest time derivatives make the mass matrix.
 *
 * @param bases each field's basis, by its name; all are of one size
 * @param held the equations that are replaced by conditions at walls
 * @param projection for each field, the test functions and the weight with which data are projected
 * @param exact a rule that integrates the basis functions and their products, for the averages
 *
 * @param fluxes further quantities to rebuild beside the fields, as formulas in them
 */
public record WeakScheme(
        Pde pde,
        Grid grid,
        Constants constants,
        Map<String, Basis> bases,
        List<Integral> integrals,
        List<Held> held,
        Integral projection,
        Quadrature exact,

        Map<Symbol.Field, Polynomial> fluxes)
        implements Scheme {
    /**
     * A linear combination of the fields and their derivatives that is held at a given value at a wall.
     *
     * @param equation which of the field's equations makes room for it
     * @param value a formula in t and the wall's x
     */
    public record Held(Side side, Symbol.Field field, int equation, Polynomial combination, Polynomial value) {}

    public Basis basis(Symbol.Field field) {
        return requireNonNull(bases.get(field.name()));
    }

    /** The layout of the state. */
    public StateLayout layout() {
        return new StateLayout(pde.state(), basis(pde.fields().get(0)).size());
    }

    public WeakScheme with(List<Integral> others) {
        return new WeakScheme(pde, grid, constants, bases, others, held, projection, exact, fluxes);
    }
}
