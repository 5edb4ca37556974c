package org.holistic.internal.symbolic.features;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Bounds a real formula over a box of its coordinates, by interval arithmetic (Moore, Interval Analysis, 1966). */
interface Enclosure {
    Interval over(Interval along, Map<Symbol, Interval> across);

    /** For a formula in the coordinate along which features are sought, the others, and constants. */
    static Enclosure of(Polynomial formula, Symbol along, Constants constants) {
        List<Enclosure> terms = new ArrayList<>();
        formula.collect(symbol -> !Evaluator.isConstant(symbol)).forEach((monomial, scale) -> {
            Interval coefficient = Interval.of(constants.value(scale).getReal());
            Enclosure term = (a, b) -> coefficient;
            for (Monomial.Factor factor : monomial.factors()) {
                Enclosure others = term;
                Enclosure base = of(factor.symbol(), along, constants);
                term = (a, b) -> others.over(a, b)
                        .times(
                                factor.power() == 1
                                        ? base.over(a, b)
                                        : base.over(a, b).pow(factor.power()));
            }
            terms.add(term);
        });
        return (a, b) -> {
            Interval sum = Interval.of(0);
            for (Enclosure term : terms) {
                sum = sum.plus(term.over(a, b));
            }
            return sum;
        };
    }

    private static Enclosure of(Symbol symbol, Symbol along, Constants constants) {
        if (!(symbol instanceof Symbol.Call call)) {
            return symbol.equals(along) ? (a, b) -> a : (a, b) -> requireNonNull(b.get(symbol));
        }
        Enclosure argument = of(call.argument(), along, constants);
        if (call.function() instanceof Smooth.Power power) {
            double exponent = constants.value(power.exponent()).getReal();
            return (a, b) -> argument.over(a, b).pow(exponent);
        } else if (call.function() instanceof Smooth.Tabulated table) {
            return (a, b) -> argument.over(a, b).apply(table);
        }
        return (a, b) -> argument.over(a, b).apply((Smooth.Elementary) call.function());
    }
}
