package org.holistic.internal.scheme.galerkin;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The numbers at a wall that decide which conditions it takes.
 *
 * @param state the initial data there
 */
public record WallSite(Side side, UniformState state, Grid grid, Constants constants) {
    static WallSite of(Side side, Start start, Constants constants) {
        return new WallSite(side, start.at(Quadrature.atWall(start.grid(), side).centre(0)), start.grid(), constants);
    }

    /** An expression on the initial data, without their slopes. */
    Complex value(Polynomial expression) {
        return state.evaluator(constants).value(expression);
    }

    /** The width of the element at the wall. */
    double width() {
        return grid.width(side == Side.LEFT ? 0 : grid.elements() - 1);
    }

    /** Whether a coefficient vanishes at the wall whatever the fields are, as x does on an axis. */
    boolean vanishes(Polynomial coefficient) {
        // The fields and the time take a value at which a coefficient is unlikely to vanish by chance.
        Polynomial ofPlace =
                coefficient.substitute(variable -> Jets.isJet(variable.symbol()) || variable.symbol() == Symbol.Own.T
                        ? Polynomial.of(Rational.of(3, 7))
                        : null);
        DoubleUnaryOperator size = x -> constants.at(x).value(ofPlace).norm();
        return size.applyAsDouble(state.x()) < 1e-6 * size.applyAsDouble(state.x() + side.inward() * width() / 2);
    }
}
