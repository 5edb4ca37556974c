package org.holistic.internal.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/** What a closure keeps of a PDE's structure, decided exactly from its terms. */
record SeriesStructure(SeriesClosure closure) implements Structure {
    @Override
    public List<Equation> equations() {
        return closure.effective().equations();
    }

    private Answer extent(Predicate<List<Polynomial>> property) {
        return property.test(closure.rates())
                ? Answer.EVERY_GAMMA
                : property.test(closure.coupledRates()) ? Answer.FULL_COUPLING : Answer.NO;
    }

    @Override
    public Answer keeps(Invariant invariant, Equation equation) {
        int index = closure.pde().fields().indexOf(equation.field());
        return extent(rates -> invariant.isKeptBy(equation, rates.get(index)));
    }

    @Override
    public Answer isAdjoint(int sign) {
        return extent(rates -> LinearPart.isAdjoint(
                closure.pde().fields(),
                rates.stream().map(LinearPart::aboutZero).toList(),
                sign));
    }

    /** A Jacobian that is self-adjoint at every state makes the whole closure a gradient. */
    @Override
    public String symmetry() {
        String linear = Structure.super.symmetry();
        if (isLinear() || !isAdjoint(1).holds()) {
            return linear;
        }
        Answer gradient = extent(rates -> LinearPart.isAdjoint(closure.pde().fields(), rates, 1));
        return linear + "\n" + gradient.sentence("The Jacobian of the whole closure", "self-adjoint");
    }

    @Override
    public boolean isLinear() {
        return closure.rates().stream().allMatch(LinearPart::isAll);
    }
}
