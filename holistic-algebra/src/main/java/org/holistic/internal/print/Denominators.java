package org.holistic.internal.print;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Short names for the sums that divide a wall's rules, which would otherwise be written out in every term. */
final class Denominators {
    private final Notation notation;
    private final Set<String> taken = new HashSet<>();
    private final Map<Symbol.Call, Symbol.Parameter> names = new LinkedHashMap<>();

    Denominators(SeriesClosure closure) {
        closure.pde().fields().forEach(field -> taken.add(field.name().toUpperCase(Locale.ROOT)));
        notation = Notation.text(closure);
    }

    /** The same value, with a name in place of each constant sum in a denominator. */
    Polynomial shortened(Polynomial formula) {
        formula.terms().stream()
                .flatMap(term -> term.monomial().factors().stream())
                .map(Monomial.Factor::symbol)
                .filter(symbol -> Smooth.isGroup(symbol) && Evaluator.isConstant(symbol))
                .forEach(symbol -> names.computeIfAbsent((Symbol.Call) symbol, unused -> freeName()));
        return Substitution.mapFactors(formula, factor -> {
            Symbol name = factor.symbol() instanceof Symbol.Call call ? names.get(call) : null;
            return name == null ? null : Polynomial.of(name, factor.power());
        });
    }

    private Symbol.Parameter freeName() {
        int number = 1;
        while (notation.isTaken("D_" + number) || !taken.add("D_" + number)) {
            number++;
        }
        return new Symbol.Parameter("D_" + number);
    }

    /** Adds the definitions of the names used since the last call. */
    void define(Document document) {
        if (!names.isEmpty()) {
            document.paragraph("Here:");
        }
        Printer grid = document.grid();
        names.forEach((sum, name) -> document.equation(grid.displayTerms(grid.symbol(name), sum.argument())));
        names.clear();
    }
}
