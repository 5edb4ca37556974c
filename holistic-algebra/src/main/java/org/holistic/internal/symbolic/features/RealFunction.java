package org.holistic.internal.symbolic.features;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A real formula in the coordinates, compiled to be evaluated at single points. */
public interface RealFunction {

    double at(double t, double x, double y);

    static RealFunction of(Polynomial formula, Constants constants) {
        List<RealFunction> terms = new ArrayList<>();
        formula.collect(symbol -> !Evaluator.isConstant(symbol)).forEach((monomial, scale) -> {
            double coefficient = constants.value(scale).getReal();
            RealFunction term = (t, x, y) -> coefficient;
            for (Monomial.Factor factor : monomial.factors()) {
                RealFunction others = term;
                RealFunction base = of(factor.symbol(), constants);
                int power = factor.power();
                term = (t, x, y) -> others.at(t, x, y) * raised(base.at(t, x, y), power);
            }
            terms.add(term);
        });
        return terms.stream()
                .reduce((a, b) -> (t, x, y) -> a.at(t, x, y) + b.at(t, x, y))
                .orElse((t, x, y) -> 0);
    }

    private static double raised(double base, int power) {
        return power == 1 ? base : power == 2 ? base * base : Math.pow(base, power);
    }

    private static RealFunction of(Symbol symbol, Constants constants) {
        if (!(symbol instanceof Symbol.Call call)) {
            return (t, x, y) -> symbol == Symbol.Own.X ? x : symbol == Symbol.Own.Y ? y : t;
        }
        RealFunction argument = of(call.argument(), constants);
        if (call.function() instanceof Smooth.Power power) {
            double exponent = constants.value(power.exponent()).getReal();
            return (t, x, y) -> Math.pow(argument.at(t, x, y), exponent);
        } else if (call.function() instanceof Smooth.Tabulated table) {
            return (t, x, y) -> table.apply(argument.at(t, x, y));
        }
        Smooth.Elementary function = (Smooth.Elementary) call.function();
        return function == Smooth.GROUP ? argument : (t, x, y) -> function.apply(argument.at(t, x, y));
    }
}
