package org.holistic.internal.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** A polynomial in the exchange format: a list of terms with exact coefficients. */
public final class TermJson {
    /** The symbols whose powers are keys of a term. */
    static final Map<Symbol, String> POWERS =
            Map.of(Symbol.Own.GAMMA, "gamma", Symbol.Own.THETA, "theta", Symbol.Own.H, "H", Symbol.Own.XI, "xi");

    private TermJson() {}

    public static List<Json.Compact> terms(Polynomial polynomial, Closure closure) {
        return terms(polynomial, Notation.text(closure)).stream()
                .map(Json.Compact::new)
                .toList();
    }

    private static List<Map<String, Object>> terms(Polynomial polynomial, Notation notation) {
        return polynomial.collect(symbol -> true).entrySet().stream()
                .map(term -> term(term.getKey(), term.getValue(), notation))
                .toList();
    }

    private static Map<String, Object> term(Monomial monomial, Polynomial number, Notation notation) {
        Map<String, Object> parameters = Json.object();
        List<Object> factors = new ArrayList<>();
        List<Object> functions = new ArrayList<>();
        Map<String, Object> term = Json.object("re", "0")
                .with("im", "0")
                .with("gamma", 0)
                .with("theta", 0)
                .with("H", 0)
                .with("parameters", parameters)
                .with("factors", factors);
        for (int k = 0; k < number.size(); k++) {
            term.put(
                    number.monomial(k).imaginary() ? "im" : "re",
                    number.coefficient(k).toString());
        }
        for (Monomial.Factor factor : monomial.factors()) {
            Symbol symbol = factor.symbol();
            Map<String, Object> place = Json.object("offset", factor.variable().offset());
            if (symbol instanceof Symbol.Difference difference) {
                place = Json.object("delta", difference.order()).with("mu", difference.order() % 2);
                symbol = difference.of();
            } else if (symbol instanceof Symbol.Jet jet) {
                place = Json.object("derivative", jet.order());
                place.putAll(jet.yOrder() > 0 ? Map.of("y_derivative", jet.yOrder()) : Map.of());
                place.putAll(Jets.isShifted(jet) ? Map.of("shift", terms(jet.shift(), notation)) : Map.of());
                symbol = jet.field();
            }
            if (POWERS.containsKey(symbol)) {
                term.put(requireNonNull(POWERS.get(symbol)), factor.power());
            } else if (symbol instanceof Symbol.Parameter parameter) {
                parameters.put(parameter.name(), factor.power());
            } else if (symbol instanceof Symbol.Field field) {
                Map<String, Object> entry = Json.object("field", field.name());
                entry.putAll(place);
                entry.putAll(Json.object("conjugate", field.kind() == Symbol.Kind.CONJUGATE)
                        .with("power", factor.power()));
                entry.putAll(field.timeOrder() > 0 ? Map.of("time_derivative", field.timeOrder()) : Map.of());
                factors.add(entry);
            } else {
                Map<String, Object> entry = function(symbol, notation);
                entry.putAll(place);
                entry.put("power", factor.power());
                functions.add(entry);
            }
        }
        if (!functions.isEmpty()) {
            term.put("functions", functions);
        }
        return term;
    }

    /** Any other symbol: as text for a person, and in parts for a program. */
    private static Map<String, Object> function(Symbol symbol, Notation notation) {
        Map<String, Object> entry = Json.object("expression", notation.symbol(new Variable(symbol), false));
        if (symbol instanceof Symbol.Own own) {
            entry.put("symbol", own.name().toLowerCase(Locale.ROOT));
        } else if (symbol instanceof Symbol.Abbreviation name) {
            entry.put("width_coefficient", name.number());
        } else if (symbol instanceof Symbol.Call call) {
            if (call.function() instanceof Smooth.Power power) {
                entry.putAll(Json.object("function", "power").with("exponent", terms(power.exponent(), notation)));
            } else if (call.function() instanceof Smooth.Tabulated table) {
                entry.putAll(Json.object("function", "table").with("name", table.spelling()));
            } else {
                entry.put("function", ((Smooth.Elementary) call.function()).spelling());
            }
            entry.put("argument", terms(call.argument(), notation));
        }
        return entry;
    }
}
