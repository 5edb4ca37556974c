package org.holistic.internal.scheme.rectangle;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Start;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Bounds how strongly an equation damps short waves along one axis, for split implicit steps. */
record Damping(PlanePde equations, Start start, Constants constants) {
    /** Leaves room for the coefficients to grow, and for the mixed derivatives, which neither axis holds. */
    private static final double MARGIN = 2;

    /** The largest size on the data of the coefficient of a field's highest even derivative along the axis. */
    record Bound(int order, double size) {}

    /** Nothing for waves, which are not damped. */
    Optional<Bound> of(Symbol.Field field, Axis axis) {
        Equation equation = equations.across(axis).equation(field);
        int order = Jets.in(equation.rate()).stream()
                .filter(jet -> jet.field().equals(field) && jet.order() % 2 == 0)
                .mapToInt(Symbol.Jet::order)
                .reduce(0, Math::max);
        if (order == 0 || equation.timeOrder() != 1 || field.kind() != Symbol.Kind.REAL) {
            return Optional.empty();
        }
        Polynomial coefficient = PlanePde.turned(axis, Calculus.derivative(equation.rate(), equation.jet(order)));
        double size = start.samples(coefficient, constants).stream()
                .mapToDouble(Complex::norm)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        return Optional.of(new Bound(order, (order == 2 && Evaluator.isConstant(coefficient) ? 1 : MARGIN) * size));
    }
}
