package org.holistic.internal.symbolic.pde;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A field that stands for an expression in others, as a chemical potential does. */
record Definition(Symbol.Field field, Polynomial value) {
    /** What {@code balance = 0} says that a field is, if it can be solved for that outright. */
    static Optional<Definition> of(Polynomial balance, Symbol.Field field) {
        Symbol.Jet own = new Symbol.Jet(field, 0);
        boolean solvable = Jets.in(balance).stream()
                        .filter(jet -> jet.field().name().equals(field.name()))
                        .toList()
                        .equals(List.of(own))
                && !Calculus.derivative(balance, own).mentions(Jets::isJet);
        return solvable ? Optional.of(new Definition(field, Jets.solved(balance, own))) : Optional.empty();
    }

    /** An expression with the field and its derivatives replaced. A shifted value stays. */
    Polynomial appliedTo(Polynomial expression) {
        return Jets.substitute(expression, jet -> {
            if (!jet.field().name().equals(field.name()) || Jets.isShifted(jet)) {
                return null;
            }
            Polynomial inTime = Calculus.alongT(value, jet.field().timeOrder());
            return Calculus.alongY(Calculus.alongX(inTime, jet.order()), jet.yOrder());
        });
    }
}
