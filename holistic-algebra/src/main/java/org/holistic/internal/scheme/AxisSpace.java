package org.holistic.internal.scheme;

import java.util.List;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * What a scheme in the plane does along one axis for one field.
 *
 * @param rule the points at which the mass is summed and data are projected
 * @param held the equations that conditions at the walls replace; the tests are zero in those
 * @param mass the field's mass is that of one axis times that of the other
 * @param diffusion a fixed operator that damps at least as strongly as the equation does; none if it does not damp
 */
public record AxisSpace(
        Basis trial, Basis test, Quadrature rule, List<Held> held, List<Product> mass, List<Product> diffusion) {
    /** A multiple of the matrix that tests one derivative of the field against one of the test functions. */
    public record Product(int testOrder, int trialOrder, double scale) {
        public static final Product GRAM = new Product(0, 0, 1);
    }

    /**
     * A sum of derivatives across a wall that is given all along it.
     *
     * @param weights that of each derivative, from the field itself up
     * @param value a formula in x, y and t
     */
    public record Held(Side side, int equation, List<Double> weights, Polynomial value) {}

    public Grid grid() {
        return rule.grid();
    }
}
