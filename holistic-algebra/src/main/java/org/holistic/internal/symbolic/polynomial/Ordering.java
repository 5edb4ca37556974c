package org.holistic.internal.symbolic.polynomial;

import java.util.List;

/** The one order in which symbols and terms are printed and compiled, whatever was computed before. */
final class Ordering {
    private Ordering() {}

    static int compare(Variable a, Variable b) {
        int bySymbol = a.symbol() == b.symbol() ? 0 : key(a.symbol()).compareTo(key(b.symbol()));
        return bySymbol != 0 ? bySymbol : Integer.compare(a.offset(), b.offset());
    }

    static int compare(List<Monomial.Factor> a, List<Monomial.Factor> b) {
        for (int k = 0; k < Math.min(a.size(), b.size()); k++) {
            int byVariable = compare(a.get(k).variable(), b.get(k).variable());
            int order =
                    byVariable != 0 ? byVariable : a.get(k).power() - b.get(k).power();
            if (order != 0) {
                return order;
            }
        }
        return a.size() - b.size();
    }

    private static String key(Symbol symbol) {
        return SymbolTable.entry(symbol).sortKey();
    }

    /**
     * Text that sorts as the symbol does. Its first letter ranks the kinds: the derivation's constants, parameters,
     * coordinates and widths, a medium's coefficients, calls, fields. A call's key holds its whole argument.
     */
    static String sortKey(Symbol symbol) {
        if (symbol instanceof Symbol.Own own) {
            return (own.compareTo(Symbol.Own.PI) <= 0 ? "a" : "c") + (own == Symbol.Own.T ? "Z" : own.name());
        } else if (symbol instanceof Symbol.Parameter parameter) {
            return "b" + parameter.name();
        } else if (symbol instanceof Symbol.Material material) {
            return "d" + material.name() + " " + digit(material.order());
        } else if (symbol instanceof Symbol.Microscale microscale) {
            return "d " + (1_000_000_000 + microscale.number());
        } else if (symbol instanceof Symbol.Abbreviation abbreviation) {
            return "cW" + (1_000_000_000 + abbreviation.number());
        } else if (symbol instanceof Symbol.Field field) {
            return "f" + field.name() + " " + field.timeOrder() + field.kind();
        } else if (symbol instanceof Symbol.Jet jet) {
            return key(jet.field())
                    + digit(jet.order())
                    + jet.shift()
                    + (jet.yOrder() > 0 ? " " + digit(jet.yOrder()) : "");
        } else if (symbol instanceof Symbol.Difference difference) {
            return key(difference.of()) + digit(difference.order());
        }
        Symbol.Call call = (Symbol.Call) symbol;
        return "e" + call.function() + call.argument();
    }

    private static char digit(int value) {
        return (char) ('0' + value);
    }
}
