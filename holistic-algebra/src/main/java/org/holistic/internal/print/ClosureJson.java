package org.holistic.internal.print;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A closure in the exchange format: for each field, the terms of its rate with exact coefficients. */
public final class ClosureJson {
    static final int FORMAT = 1;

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

        Map<String, Object> json = Json.object("format", FORMAT).with("equation", equations(closure, closure.pde()));
        if (closure.macroscale() instanceof Homogenised medium) {
            json.putAll(Json.object("homogenised", equations(closure, closure.effective()))
                    .with("exact", medium.exact()));
        }
        json.putAll(Json.object("closure", new Json.Compact(closure.coupling().parameters()))
                .with("rates", byField(closure, SeriesClosure.FieldRule::rate)));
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
                            .map(name -> Json.object("number", name.number())
                                    .with("terms", TermJson.terms(name.definition(), closure)))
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
        Stream<?> ghosts = wall.ghosts().stream().map(values -> named(quantities, values, closure));
        Stream<?> rows = WallText.rows(closure, wall).stream().map(row -> named(names, row, closure));
        return Json.object("side", wall.side().spelling())
                .with("order", wall.order())
                .with("ghosts", ghosts.toList())
                .with("correction", named(names, wall.corrections(), closure))
                .with("rows", rows.toList());
    }

    private static Map<String, Object> named(List<String> names, List<Polynomial> values, SeriesClosure closure) {
        Map<String, Object> object = Json.object();
        IntStream.range(0, values.size())
                .forEach(k ->
                        object.put(names.get(k), TermJson.terms(Substitution.expandGroups(values.get(k)), closure)));
        return object;
    }

    /** The terms of one polynomial for each field. */
    public static Map<String, Object> byField(
            SeriesClosure closure, Function<SeriesClosure.FieldRule, Polynomial> polynomial) {
        return Json.keyed(
                closure.rules(),
                rule -> rule.equation().name(),
                rule -> TermJson.terms(polynomial.apply(rule), closure));
    }
}
