package org.holistic.internal.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/** What a closure keeps of a PDE's structure, decided exactly from its terms. */
public record SeriesStructure(SeriesClosure closure) {
    /** For which couplings a property holds. */
    public enum Extent {
        EVERY_GAMMA,
        FULL_COUPLING,
        NEVER;

        public boolean holds() {
            return this != NEVER;
        }
    }

    private Extent extent(Predicate<List<Polynomial>> property) {
        return property.test(closure.rates())
                ? Extent.EVERY_GAMMA
                : property.test(closure.coupledRates()) ? Extent.FULL_COUPLING : Extent.NEVER;
    }

    public Extent keeps(Invariant invariant, Equation equation) {
        int index = closure.pde().fields().indexOf(equation.field());
        return extent(rates -> invariant.isKeptBy(equation, rates.get(index)));
    }

    /** Whether the linearisation about zero equals its adjoint, or with a sign of -1, minus it. */
    public Extent isAdjoint(int sign) {
        return extent(rates -> LinearPart.isAdjoint(
                closure.pde().fields(),
                rates.stream().map(LinearPart::aboutZero).toList(),
                sign));
    }

    /** Whether the whole closure's Jacobian is self-adjoint at every state, which makes it a gradient. */
    public Extent isGradient() {
        return extent(rates -> LinearPart.isAdjoint(closure.pde().fields(), rates, 1));
    }

    public boolean isLinear() {
        return closure.rates().stream().allMatch(LinearPart::isAll);
    }
}
