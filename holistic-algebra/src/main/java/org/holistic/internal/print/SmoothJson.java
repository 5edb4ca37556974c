package org.holistic.internal.print;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothStencils;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.scheme.galerkin.WallRow;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A smooth closure in the exchange format. Its terms are those of {@link TermJson}, in the splines' coefficients. */
public final class SmoothJson {
    private SmoothJson() {}

    static Map<String, Object> of(SmoothClosure closure, boolean withSubgrid) {
        Pde pde = closure.pde();
        Map<String, Object> json = Json.object("format", ClosureJson.FORMAT)
                .with("equation", ClosureJson.equations(closure, pde))
                .with(
                        "typed_equation",
                        pde.equations().stream()
                                .map(equation -> equation.source().text().strip())
                                .toList())
                .with("closure", new Json.Compact(closure.coupling().parameters()));
        json.putAll(stencils(closure));
        json.putAll(ClosureJson.timeOrders(pde));
        if (!closure.followsLayers()) {
            json.put("amplitudes", inside(closure, closure.coupling().amplitude()::of));
            if (withSubgrid) {
                json.put("subgrid", inside(closure, UnaryOperator.identity()));
            }
        }
        List<Side> sides = closure.geometry().boundary().sides();
        if (!sides.isEmpty()) {
            json.put("walls", sides.stream().map(side -> wall(closure, side)).toList());
        }
        return json;
    }

    /** The keys that say what the interior's equations are. */
    static Map<String, Object> stencils(SmoothClosure closure) {
        List<SmoothStencils> stencils = SmoothStencils.of(closure);
        Map<String, Object> json = Json.object(
                        "mass",
                        byField(stencils, part -> TermJson.terms(part.mass().stencil(), closure)))
                .with(
                        "rates",
                        byField(stencils, part -> TermJson.terms(part.rate().stencil(), closure)));
        json.putAll(integrals(closure, stencils));
        return json;
    }

    /** The terms that are in no stencil, under a key that is left out if there are none. */
    public static Map<String, Object> integrals(SmoothClosure closure, List<SmoothStencils> stencils) {
        if (stencils.stream().allMatch(SmoothStencils::isExact)) {
            return Map.of();
        }
        Object mass = byField(stencils, part -> byTestDerivative(part.mass().integrands(), closure));
        Object rates = byField(stencils, part -> byTestDerivative(part.rate().integrands(), closure));
        return Json.object("integrals", Json.object("mass", mass).with("rates", rates));
    }

    public static Map<String, Object> byField(List<SmoothStencils> stencils, Function<SmoothStencils, Object> value) {
        return Json.keyed(stencils, part -> part.equation().name(), value);
    }

    /** Some form of each field inside an element. */
    public static Map<String, Object> inside(SmoothClosure closure, UnaryOperator<Polynomial> form) {
        ExactSplines splines = new ExactSplines(closure.coupling().order());
        return Json.keyed(
                closure.pde().fields(),
                Symbol.Field::name,
                field -> TermJson.terms(form.apply(splines.inside(field, 0)), closure));
    }

    private static List<Json.Members> byTestDerivative(List<Polynomial> factors, SmoothClosure closure) {
        return IntStream.range(0, factors.size())
                .filter(k -> !factors.get(k).isZero())
                .mapToObj(k -> Json.object("test_derivative", k).with("terms", TermJson.terms(factors.get(k), closure)))
                .toList();
    }

    private static Map<String, Object> wall(SmoothClosure closure, Side side) {
        WallPlan plan = closure.wall(side);
        Map<String, Object> terms = Json.object();
        for (WeakForm form : closure.forms()) {
            List<Polynomial> factors = IntStream.range(0, form.levels().size())
                    .mapToObj(k -> plan.boundaryTerm(form, k))
                    .toList();
            terms.put(form.equation().name(), byTestDerivative(factors, closure));
        }
        Map<String, Object> json = Json.object("side", side.spelling())
                .with("held", conditions(plan.held(), closure))
                .with("given", conditions(plan.given(), closure))
                .with("boundary_terms", terms);
        BiConsumer<String, Stream<Polynomial>> add = (key, balances) -> json.put(
                key, balances.map(balance -> TermJson.terms(balance, closure)).toList());
        add.accept("imposed", plan.otherRows().stream().map(WallRow::balance));
        add.accept("upwinded", plan.count().upwinded().stream().map(WallCondition::balance));
        add.accept("left_out", plan.spare().stream().map(WallCondition::balance));
        return json;
    }

    private static List<Map<String, Object>> conditions(Map<Symbol.Jet, Polynomial> values, Closure closure) {
        return values.entrySet().stream()
                .map(entry -> condition(entry.getKey(), entry.getValue(), closure))
                .toList();
    }

    /** The value of a field's derivative across a wall. */
    static Map<String, Object> condition(Symbol.Jet jet, Polynomial value, Closure closure) {
        return Json.object("field", jet.field().name())
                .with("derivative", jet.order())
                .with("value", TermJson.terms(value, closure));
    }
}
