package org.holistic.internal.symbolic.features;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Bounds a real formula over a box of its coordinates, by interval arithmetic (Moore, Interval Analysis, 1966). */
public interface Enclosure {

    Interval over(Box box);

    /** Whether a formula holds nothing but the coordinates and constants, and is real throughout. */
    static boolean takes(Polynomial formula) {
        return formula.isReal()
                && !formula.mentions(symbol -> Jets.isJet(symbol)
                        || symbol instanceof Symbol.Material
                        || (symbol instanceof Symbol.Call call
                                && !call.argument().isReal()));
    }

    static Enclosure of(Polynomial formula, Constants constants) {
        List<Enclosure> terms = new ArrayList<>();
        formula.collect(symbol -> !Evaluator.isConstant(symbol)).forEach((monomial, scale) -> {
            Interval coefficient = Interval.of(constants.value(scale).getReal());
            Enclosure term = box -> coefficient;
            for (Monomial.Factor factor : monomial.factors()) {
                Enclosure others = term;
                Enclosure base = of(factor.symbol(), constants);
                Enclosure power =
                        factor.power() == 1 ? base : box -> base.over(box).pow(factor.power());
                term = box -> others.over(box).times(power.over(box));
            }
            terms.add(term);
        });
        return terms.stream()
                .reduce((a, b) -> box -> a.over(box).plus(b.over(box)))
                .orElse(box -> Interval.of(0));
    }

    private static Enclosure of(Symbol symbol, Constants constants) {
        if (!(symbol instanceof Symbol.Call call)) {
            return box -> box.along(symbol);
        }
        Enclosure argument = of(call.argument(), constants);
        if (call.function() instanceof Smooth.Power power) {
            double exponent = constants.value(power.exponent()).getReal();
            return box -> argument.over(box).pow(exponent);
        } else if (call.function() instanceof Smooth.Tabulated table) {
            return box -> argument.over(box).apply(table);
        }
        return box -> argument.over(box).apply((Smooth.Elementary) call.function());
    }
}
