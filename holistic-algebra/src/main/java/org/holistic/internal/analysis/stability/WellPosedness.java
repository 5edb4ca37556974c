package org.holistic.internal.analysis.stability;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Refuses a PDE that is ill-posed in Hadamard's sense: its growth rate has no bound as the wavenumber rises. */
public final class WellPosedness {
    private WellPosedness() {}

    /** Checks a PDE at some states, if it gives its rates outright. */
    public static void check(Pde pde, Constants constants, List<UniformState> states) {
        if (!pde.isExplicit()) {
            return;
        }
        Function<UniformState, Linearisation> linearise = Linearisation.of(pde, constants);
        for (UniformState state : states) {
            Linearisation linear = linearise.apply(state);
            if (linear.isFinite() && growsWithoutBound(linear)) {
                throw pde.error("ill-posed: the shorter a wave, the faster it grows, without"
                        + " bound, so no scheme can converge. Check the sign of the highest derivatives");
            }
        }
    }

    /** Checks a PDE with no state at hand, if its terms with derivatives are linear and have known numbers. */
    public static void check(Pde pde, Map<String, Double> parameters) {
        Pde principal = pde.map(rate -> {
            int highest = Math.min(2, Jets.highestOrder(rate));
            return Jets.termsWith(
                    rate,
                    symbol -> symbol instanceof Symbol.Jet jet
                            && jet.order() > 0
                            && jet.order() + jet.field().timeOrder() >= highest);
        });
        if (pde.isExplicit()
                && parameters.keySet().containsAll(principal.parameters())
                && principal.equations().stream()
                        .allMatch(e -> Jets.linearPart(e.rate()).equals(e.rate()))) {
            check(principal, new Constants(parameters, 1), List.of(UniformState.ZERO));
        }
    }

    private static boolean growsWithoutBound(Linearisation linear) {
        // Beyond this wavenumber every derivative outweighs each lower one.
        double k = 1;
        for (Linearisation.Entry low : linear.entries()) {
            for (Linearisation.Entry high : linear.entries()) {
                if (high.order() > low.order()) {
                    double ratio = Math.abs(low.coefficient() / high.coefficient());
                    k = Math.max(k, Math.pow(ratio, 1.0 / (high.order() - low.order())));
                }
            }
        }
        k = 30 * Math.min(k, 1e9);
        double near = linear.growth(k);
        double far = linear.growth(100 * k);
        boolean hasDerivatives = linear.entries().stream().anyMatch(entry -> entry.order() > 0);
        return hasDerivatives && near > 0 && far > 5 * near && far > 1e-7 * linear.speed(100 * k);
    }
}
