package org.holistic.internal.print;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.FacePlan;
import org.holistic.internal.scheme.rectangle.SplitForm;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A closure in the plane as JSON. Its terms are those of {@link TermJson}. */
public final class PlaneJson {
    private final Closure names;
    private final Pde pde;

    private PlaneJson(PlaneClosure closure) {
        names = ProductStencils.onALine(closure);
        pde = closure.equations().pde();
    }

    public static Map<String, Object> of(PlaneClosure closure, boolean withSubgrid) {
        PlaneJson writer = new PlaneJson(closure);
        Map<String, Object> json = Json.object("format", ClosureJson.FORMAT)
                .with("dimensions", 2)
                .with("equation", ClosureJson.equations(writer.names, writer.pde))
                .with("closure", new Json.Compact(closure.coupling().parameters()));
        json.putAll(ClosureJson.timeOrders(writer.pde));
        if (closure instanceof PlaneClosure.Series series) {
            Map<String, Object> axes = Json.object();
            series.axes().forEach((axis, own) -> axes.put(axis.spelling(), ClosureJson.of(own, withSubgrid)));
            json.put("axes", axes);
        } else {
            json.putAll(writer.smooth(new ProductStencils((PlaneClosure.Products) closure), withSubgrid));
        }
        return json;
    }

    private Map<String, Object> smooth(ProductStencils products, boolean withSubgrid) {
        Map<String, Object> stencils = Json.object();
        products.stencils().forEach((order, stencil) -> stencils.put(order.toString(), terms(stencil)));
        Map<String, Object> json = Json.object("stencils", stencils)
                .with(
                        "products",
                        byField(equation -> terms(SplitForm.of(equation).linear())))
                .with(
                        "integrals",
                        byField(equation -> tested(ProductStencils.nonzero(
                                SplitForm.of(equation).rest().terms()))))
                .with("amplitude", terms(products.amplitude()));
        if (withSubgrid) {
            json.put("subgrid", terms(products.subgrid()));
        }
        json.put(
                "walls",
                FacePlan.all(products.closure().equations()).stream()
                        .map(this::wall)
                        .toList());
        return json;
    }

    private Map<String, Object> wall(FacePlan plan) {
        return Json.object("side", plan.face().spelling())
                .with(
                        "held",
                        pde.fields().stream()
                                .flatMap(field -> plan.held(field).entrySet().stream()
                                        .map(held -> SmoothJson.condition(
                                                new Symbol.Jet(field, held.getKey()), held.getValue(), names)))
                                .toList())
                .with("boundary_terms", byField(equation -> tested(ProductStencils.boundaryTerms(plan, equation))));
    }

    private Map<String, Object> byField(Function<Equation, Object> value) {
        return Json.keyed(pde.equations(), Equation::name, value);
    }

    private List<Json.Members> tested(List<PlaneScheme.Term> integrands) {
        return integrands.stream()
                .map(term -> Json.object("test_derivative", term.xOrder())
                        .with("test_y_derivative", term.yOrder())
                        .with("terms", terms(term.value())))
                .toList();
    }

    private List<Json.Compact> terms(Polynomial polynomial) {
        return TermJson.terms(polynomial, names);
    }
}
