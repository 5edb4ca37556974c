package org.holistic.internal.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.internal.coupling.Closure;
import org.holistic.internal.coupling.SeriesClosure;
import org.holistic.internal.coupling.SmoothClosure;
import org.holistic.internal.domain.Spacing;
import org.holistic.internal.domain.Widths;
import org.holistic.internal.medium.Homogenised;
import org.holistic.internal.pde.Equation;
import org.holistic.internal.pde.Jets;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.polynomial.Monomial;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Smooth;
import org.holistic.internal.polynomial.Substitution;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.polynomial.Variable;
import org.holistic.internal.scheme.Wall;

/** A closure in the exchange format: for each field, the terms of its rate with exact coefficients. */
public final class ClosureJson {
    static final int FORMAT = 1;
    /** The symbols whose powers are keys of a term. */
    static final Map<Symbol, String> POWERS =
            Map.of(Symbol.Own.GAMMA, "gamma", Symbol.Own.THETA, "theta", Symbol.Own.H, "H", Symbol.Own.XI, "xi");

    private ClosureJson() {}

    public static Map<String, Object> of(Closure closure, boolean withSubgrid) {
        return closure instanceof SmoothClosure smooth
                ? SmoothJson.of(smooth, withSubgrid)
                : ofSeries((SeriesClosure) closure, withSubgrid);
    }

    /** Each field's order in time, under a key that is left out if all are 1. */
    static Map<String, Object> timeOrders(Pde pde) {

        return pde.equations().stream().allMatch(equation -> equation.timeOrder() == 1)
                ? Map.of()
                : Map.of("time_order", Json.keyed(pde.equations(), Equation::name, Equation::timeOrder));
    }

    private static Map<String, Object> ofSeries(SeriesClosure closure, boolean withSubgrid) {

        Map<String, Object> json = Json.object("format", FORMAT, "equation", equations(closure, closure.pde()));
        if (closure.macroscale() instanceof Homogenised medium) {
            json.putAll(Json.object("homogenised", equations(closure, closure.effective()), "exact", medium.exact()));
        }
        json.putAll(Json.object(
                "closure",
                new Json.Compact(closure.coupling().parameters()),
                "rates",
                byField(closure, SeriesClosure.FieldRule::rate)));
        json.putAll(timeOrders(closure.pde()));
        if (!closure.walls().isEmpty()) {
            json.put("edge_flux", byField(closure, SeriesClosure.FieldRule::edgeFlux));
            json.put(
                    "walls",
                    closure.walls().stream().map(wall -> wall(closure, wall)).toList());
        }
        if (withSubgrid) {
            json.put("subgrid", byField(closure, part -> closure.macroscale().writtenOut(closure.subgrid(part))));
        }
        if (closure.geometry().spacing() == Spacing.UNEQUAL) {
            json.put(
                    "width_coefficients",
                    Widths.namesIn(closure.formulas(withSubgrid)).stream()
                            .map(name ->
                                    Json.object("number", name.number(), "terms", terms(name.definition(), closure)))
                            .toList());
        }
        return json;
    }

    /** Equations in one arrangement, however they were typed. */
    public static List<String> equations(Closure closure, Pde pde) {
        Printer printer = new Printer(Notation.text(closure), false);
        return pde.equations().stream()
                .map(e -> printer.inline(e.capacity().times(Polynomial.of(e.unknown()))) + " = "
                        + printer.inline(e.rate()))
                .toList();
    }

    private static Map<String, Object> wall(SeriesClosure closure, Wall wall) {
        List<String> names =
                closure.pde().fields().stream().map(Symbol.Field::name).toList();
        List<String> quantities = closure.pde().state().stream()
                .map(q -> q.name() + (q.timeOrder() > 0 ? "_t" : ""))
                .toList();
        return Json.object(
                "side", wall.side().spelling(),
                "order", wall.order(),
                "ghosts",
                        wall.ghosts().stream()
                                .map(values -> named(quantities, values, closure))
                                .toList(),
                "correction", named(names, wall.corrections(), closure),
                "rows",
                        ClosureText.wallRows(closure, wall).stream()
                                .map(row -> named(names, row, closure))
                                .toList());
    }

    private static Map<String, Object> named(List<String> names, List<Polynomial> values, SeriesClosure closure) {
        Map<String, Object> object = Json.object();
        IntStream.range(0, values.size())
                .forEach(k -> object.put(names.get(k), terms(Substitution.expandGroups(values.get(k)), closure)));
        return object;
    }

    /** The terms of one polynomial for each field. */
    public static Map<String, Object> byField(
            SeriesClosure closure, Function<SeriesClosure.FieldRule, Polynomial> polynomial) {
        return Json.keyed(
                closure.rules(), rule -> rule.equation().name(), rule -> terms(polynomial.apply(rule), closure));
    }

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
        Map<String, Object> term = Json.object(
                "re", "0", "im", "0", "gamma", 0, "theta", 0, "H", 0, "parameters", parameters, "factors", factors);
        for (int k = 0; k < number.size(); k++) {
            term.put(
                    number.monomial(k).imaginary() ? "im" : "re",
                    number.coefficient(k).toString());
        }
        for (Monomial.Factor factor : monomial.factors()) {
            Symbol symbol = factor.symbol();
            Map<String, Object> place = Json.object("offset", factor.variable().offset());
            if (symbol instanceof Symbol.Difference difference) {
                place = Json.object("delta", difference.order(), "mu", difference.order() % 2);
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
                entry.putAll(Json.object("conjugate", field.kind() == Symbol.Kind.CONJUGATE, "power", factor.power()));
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
                entry.putAll(Json.object("function", "power", "exponent", terms(power.exponent(), notation)));
            } else if (call.function() instanceof Smooth.Tabulated table) {
                entry.putAll(Json.object("function", "table", "name", table.spelling()));
            } else {
                entry.put("function", ((Smooth.Elementary) call.function()).spelling());
            }
            entry.put("argument", terms(call.argument(), notation));
        }
        return entry;
    }
}
