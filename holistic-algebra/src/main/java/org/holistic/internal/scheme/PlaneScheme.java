package org.holistic.internal.scheme;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A scheme of weighted residuals on a rectangle. Each field is a sum of products of a function of x and one of y, and
 * each equation says that its mass times the highest time derivative is a sum of integrals.
 *
 * @param materials each coefficient of a medium, as a function of x and y
 * @param spaces those of each field, by its name; along an axis all are of one size
 */
public record PlaneScheme(
        Pde pde,
        Domain grid,
        Constants constants,
        Map<String, DoubleBinaryOperator> materials,
        Map<String, Space> spaces,
        List<Sum> integrals) {
    /** A field's two axes. */
    public record Space(AxisSpace x, AxisSpace y) {
        public AxisSpace along(Axis axis) {
            return axis == Axis.X ? x : y;
        }

        public Space map(UnaryOperator<AxisSpace> change) {
            return new Space(change.apply(x), change.apply(y));
        }
    }

    /** Adds to each of a field's equations a formula times a derivative of that equation's test function. */
    public record Term(Symbol.Field field, int xOrder, int yOrder, Polynomial value) {
        public Term with(Polynomial other) {
            return new Term(field, xOrder, yOrder, other);
        }
    }

    /** Terms that are summed over the same points: those inside, or those of a face. */
    public record Sum(Quadrature xRule, Quadrature yRule, List<Term> terms) {
        public Sum {
            terms = terms.stream().filter(term -> !term.value.isZero()).toList();
        }
    }

    public Space space(Symbol.Field field) {
        return requireNonNull(spaces.get(field.name()));
    }

    /** The number of functions along an axis. */
    public int size(Axis axis) {
        return space(pde.fields().get(0)).along(axis).trial().size();
    }

    /** The row of the state at which a quantity begins. */
    public int firstRow(Symbol.Field quantity) {
        return StateLayout.firstRow(pde.state(), quantity.plain());
    }

    /** The row at which a field's equations begin. */
    public int equationRow(Symbol.Field field) {
        return firstRow(pde.equation(field).driven());
    }
}
