package org.holistic.internal.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.polynomial.Monomial;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.polynomial.Variable;

/** A closure in the exchange format: for each field, the terms of its rate with exact coefficients. */
public final class ClosureJson {
    private static final int FORMAT = 1;

    private ClosureJson() {}

    public static Map<String, Object> of(Closure closure, boolean withSubgrid) {
        Map<String, Object> json = Json.object("format", FORMAT, "rates", byField(closure, Closure.Part::rate));
        if (closure.pde().equations().stream().anyMatch(equation -> equation.timeOrder() > 1)) {
            Map<String, Object> orders = Json.object();
            closure.pde().equations().forEach(equation -> orders.put(equation.name(), equation.timeOrder()));
            json.put("time_order", orders);
        }
        if (withSubgrid) {
            json.put("subgrid", byField(closure, Closure.Part::subgrid));
        }
        return json;
    }

    /** The terms of one polynomial for each field. */
    public static Map<String, Object> byField(Closure closure, Function<Closure.Part, Polynomial> polynomial) {
        Map<String, Object> fields = Json.object();
        closure.parts().forEach(part -> fields.put(part.equation().name(), terms(polynomial.apply(part), closure)));
        return fields;
    }

    public static List<Json.Compact> terms(Polynomial polynomial, Closure closure) {
        Notation notation = Notation.text(closure);
        List<Json.Compact> terms = new ArrayList<>();
        polynomial
                .collect(symbol -> true)
                .forEach((monomial, number) -> terms.add(new Json.Compact(term(monomial, number, notation))));
        return terms;
    }

    private static Map<String, Object> term(Monomial monomial, Polynomial number, Notation notation) {
        Map<String, Object> parameters = Json.object();
        List<Object> factors = new ArrayList<>();
        List<Object> functions = new ArrayList<>();
        Map<String, Object> term = Json.object(
                "re", "0", "im", "0", "gamma", 0, "theta", 0, "H", 0, "parameters", parameters, "factors", factors);
        number.terms()
                .forEach(part -> term.put(
                        part.monomial().imaginary() ? "im" : "re",
                        part.coefficient().toString()));
        Map<Symbol, String> powers =
                Map.of(Symbol.Own.GAMMA, "gamma", Symbol.Own.THETA, "theta", Symbol.Own.H, "H", Symbol.Own.XI, "xi");
        for (Monomial.Factor factor : monomial.factors()) {
            Symbol symbol = factor.symbol();
            Map<String, Object> place = Json.object("offset", factor.variable().offset());
            if (symbol instanceof Symbol.Difference difference) {
                place = Json.object("delta", difference.order(), "mu", difference.order() % 2);
                symbol = difference.of();
            } else if (symbol instanceof Symbol.Jet jet) {
                place = Json.object("derivative", jet.order());
                symbol = jet.field();
            }
            if (powers.containsKey(symbol)) {
                term.put(requireNonNull(powers.get(symbol)), factor.power());
            } else if (symbol instanceof Symbol.Parameter parameter) {
                parameters.put(parameter.name(), factor.power());
            } else if (symbol instanceof Symbol.Field field) {
                Map<String, Object> entry = entry("field", field.name(), place);
                entry.putAll(Json.object("conjugate", field.kind() == Symbol.Kind.CONJUGATE, "power", factor.power()));
                entry.putAll(field.timeOrder() > 0 ? Map.of("time_derivative", field.timeOrder()) : Map.of());
                factors.add(entry);
            } else {
                Map<String, Object> entry = entry("expression", notation.symbol(new Variable(symbol), false), place);
                entry.put("power", factor.power());
                functions.add(entry);
            }
        }
        if (!functions.isEmpty()) {
            term.put("functions", functions);
        }
        return term;
    }

    private static Map<String, Object> entry(String key, String value, Map<String, Object> place) {
        Map<String, Object> entry = Json.object(key, value);
        entry.putAll(place);
        return entry;
    }
}
