package org.holistic.internal.symbolic.features;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The functions of the coordinates alone in some formulas. If every one of them changes gently across a box, then so
 * does any sum or product of those.
 */
final class Transitions {

    private final Constants constants;
    private final Set<Monomial.Factor> seen = new HashSet<>();
    private final List<Transition> all = new ArrayList<>();
    private final Set<Smooth.Tabulated> tables = new HashSet<>();

    Transitions(List<Polynomial> formulas, Constants constants) {
        this.constants = constants;
        formulas.forEach(this::search);
    }

    /** Each comes after those in its argument. */
    List<Transition> all() {
        return all;
    }

    /** The functions of time that are known from samples. */
    Set<Smooth.Tabulated> tables() {
        return tables;
    }

    private void search(Polynomial formula) {
        for (Polynomial.Term term : formula.terms()) {
            for (Monomial.Factor factor : term.monomial().factors()) {
                if (factor.symbol() instanceof Symbol.Call call && seen.add(factor)) {
                    search(call.argument());
                    add(call.function(), factor.power(), call.argument().realPart());
                    if (call.function() == Smooth.Elementary.EXP) {
                        add(
                                Smooth.Elementary.SIN,
                                Math.abs(factor.power()),
                                call.argument().imaginaryPart());
                    }
                }
            }
        }
    }

    private void add(Smooth function, int power, Polynomial argument) {
        if (function instanceof Smooth.Tabulated table) {
            tables.add(table);
        } else if (argument.mentions(Jets.COORDINATES::contains) && Enclosure.takes(argument)) {
            all.add(new Transition(function, power, argument, constants));
        }
    }
}
