package org.holistic.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.analysis.stability.ModeRates;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The modes of equations whose rates hold time derivatives, as mixed derivatives do: q_t = R q + N q_t.
 *
 * @param explicit R
 * @param implicit N, plus the rows of {@code idle}
 * @param idle the equations with no rates at all, in which a wave still has its velocity
 */
record ImplicitModes(Linearisation explicit, Linearisation implicit, Linearisation idle) implements ModeRates {
    /**
     * The modes of any PDE with no constraint; nothing if it has no finite value at the state.
     *
     * @param linearise for a PDE that gives its rates outright
     */
    static Optional<ModeRates> of(Pde pde, Function<Pde, Linearisation> linearise) {
        Linearisation explicit = linearise.apply(pde.map(rate -> Jets.termsWithout(rate, pde::isUnknownRate)));
        if (!explicit.isFinite()) {
            return Optional.empty();
        } else if (pde.isExplicit()) {
            return Optional.of(explicit);
        }
        Linearisation implicit =
                linearise.apply(pde.map(rate -> onState(Jets.termsWith(rate, pde::isUnknownRate), pde)));
        return Optional.of(new ImplicitModes(explicit, implicit, linearise.apply(pde.map(rate -> Polynomial.ZERO))));
    }

    /** Terms in the highest time derivatives, as the same terms in the quantities whose rates those are. */
    static Polynomial onState(Polynomial terms, Pde pde) {
        return Jets.substitute(
                terms,
                jet -> pde.isUnknownRate(jet)
                        ? Polynomial.of(new Symbol.Jet(pde.equation(jet.field()).driven(), jet.order(), jet.shift()))
                        : null);
    }

    /** The rates over the mass, or NaN where the mass is singular. */
    static DMatrixRMaj quotient(DMatrixRMaj mass, DMatrixRMaj rates) {
        DMatrixRMaj quotient = rates.createLike();
        if (!CommonOps_DDRM.solve(mass, rates, quotient)) {
            quotient.fill(Double.NaN);
        }
        return quotient;
    }

    @Override
    public int rows() {
        return explicit.rows();
    }

    @Override
    public List<Complex> rates(double k) {
        DMatrixRMaj mass = idle.matrix(k);
        CommonOps_DDRM.subtractEquals(mass, implicit.matrix(k));
        CommonOps_DDRM.addEquals(mass, CommonOps_DDRM.identity(2 * rows()));
        DMatrixRMaj quotient = quotient(mass, explicit.matrix(k));
        return MatrixFeatures_DDRM.hasUncountable(quotient) ? List.of(Complex.NaN) : Linearisation.ratesOf(quotient);
    }
}
