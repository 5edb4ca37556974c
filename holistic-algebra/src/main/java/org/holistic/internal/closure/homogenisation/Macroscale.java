package org.holistic.internal.closure.homogenisation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Slip;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The PDE that the elements solve: the typed one, or in a medium the homogenised one. */
public sealed interface Macroscale permits Macroscale.Direct, Homogenised {
    /** The PDE that the elements solve. Perturbations may carry their bookkeeping factor. */
    Pde pde();

    Boundary boundary();

    /** The PDE that a classical scheme solves: in a medium, the limit of a vanishing period. */
    Pde limit();

    Boundary limitBoundary();

    /** Whether every number is exact; those of some media come from a numerical solve. */
    boolean exact();

    /** What can be rebuilt inside an element, by name, in terms of the fields of {@link #pde}: the fields come first. */
    Map<Symbol.Field, Polynomial> rebuilt();

    /** A product of microscale symbols as a function of x. */
    DoubleUnaryOperator microscale(Monomial product);

    /** An expression with microscale functions as formulas, where they have any. */
    Polynomial writtenOut(Polynomial expression);

    /**
     * The initial slip of each field that has one, to so many orders in the period. Smooth initial data lack the
     * corrector term, so they are projected onto the slow manifold; the slip is the change that this makes.
     */
    Map<String, Slip> slips(Constants constants, int orders);

    /** The name under which a field's flux is rebuilt. */
    static Symbol.Field fluxOf(Symbol.Field field) {
        return new Symbol.Field(field.name() + "_flux", field.kind(), 0);
    }

    /**
     * A problem with no medium.
     *
     * @param pde the PDE, perhaps with a lattice's shifts expanded in derivatives
     * @param limit the PDE as typed
     */
    record Direct(Pde pde, Pde limit, Boundary boundary) implements Macroscale {
        @Override
        public Boundary limitBoundary() {
            return boundary;
        }

        @Override
        public boolean exact() {
            return true;
        }

        @Override
        public Map<Symbol.Field, Polynomial> rebuilt() {
            Map<Symbol.Field, Polynomial> fields = new LinkedHashMap<>();
            pde.equations().forEach(equation -> fields.put(equation.field(), Polynomial.of(equation.jet(0))));
            return fields;
        }

        @Override
        public DoubleUnaryOperator microscale(Monomial product) {
            return x -> 1;
        }

        @Override
        public Polynomial writtenOut(Polynomial expression) {
            return expression;
        }

        @Override
        public Map<String, Slip> slips(Constants constants, int orders) {
            return Map.of();
        }
    }
}
