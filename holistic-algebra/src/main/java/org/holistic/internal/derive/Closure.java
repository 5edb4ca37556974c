package org.holistic.internal.derive;

import java.util.List;
import org.holistic.internal.pde.Equation;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.polynomial.Calculus;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Symbol;

/**
 * A derived closure: exact, and symbolic in gamma, H and the parameters.
 *
 * @param pde the PDE as typed
 * @param effective the PDE that the elements solve: with a lattice's shifts expanded, and a medium homogenised
 * @param parts the result for each field, in the order of the PDE's equations
 */
public record Closure(Pde pde, Pde effective, ClosureOptions options, List<Part> parts) {

    /**
     * One field's share of a closure.
     *
     * @param rate dU_j/dt, or its second derivative for a wave equation
     * @param subgrid the field inside element j, a polynomial in xi
     */
    public record Part(Split split, Polynomial rate, Polynomial subgrid) {
        public Equation equation() {
            return split.equation();
        }
    }

    /** The PDE that the closure models on large scales. */
    public Pde macroscale() {
        return pde;
    }

    /** The PDE that classical differences discretise. */
    public Pde classical() {
        return pde;
    }

    /** What the classical scheme is called. */
    public String rivalName() {
        return "finite differences of the same width";
    }

    public List<Polynomial> rates() {
        return parts.stream().map(Part::rate).toList();
    }

    /** The rates at full coupling, gamma = 1. */
    public List<Polynomial> coupledRates() {
        return parts.stream().map(part -> fullyCoupled(part.rate)).toList();
    }

    public static Polynomial fullyCoupled(Polynomial expression) {
        return Calculus.mapPowers(expression, Symbol.Own.GAMMA, n -> Polynomial.ONE);
    }

    /** The number of terms in the rates. */
    public int size() {
        return parts.stream().mapToInt(part -> part.rate.size()).sum();
    }
}
