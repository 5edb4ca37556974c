package org.holistic.internal.scheme.rectangle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.galerkin.Degeneracy;
import org.holistic.internal.scheme.galerkin.TestFunctions;
import org.holistic.internal.scheme.spline.Splines;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The smooth closure in the plane: the residual is made orthogonal to the products of splines along x and along y. */
public final class PlaneGalerkin {
    private final PlanePde equations;
    private final Start start;
    private final Constants constants;
    private final List<FacePlan> faces;
    private final Map<Axis, Splines> splines = new EnumMap<>(Axis.class);
    private final Map<Axis, Quadrature> rules = new EnumMap<>(Axis.class);

    private PlaneGalerkin(PlanePde equations, Start start, Constants constants, int degree) {
        this.equations = equations;
        this.start = start;
        this.constants = constants;
        faces = FacePlan.all(equations);
        faces.forEach(face -> face.checkInflow(start, constants));
        for (Axis axis : Axis.values()) {
            splines.put(axis, Splines.of(start.domain().along(axis), degree));
            rules.put(axis, Quadrature.gauss(start.domain().along(axis), new double[0], gaussPoints(degree)));
        }
    }

    /** Along each axis. This keeps the closure's order; a rule that is exact for cubic terms would cost three times as much. */
    public static int gaussPoints(int degree) {
        return degree + (degree < 3 ? 2 : 1);
    }

    public static int leastDegree(Pde pde) {
        return pde.equations().stream()
                .map(PlaneForm::of)
                .mapToInt(PlaneForm::leastDegree)
                .reduce(1, Math::max);
    }

    public static PlaneScheme scheme(PlanePde equations, Start start, Constants constants, int degree) {
        return new PlaneGalerkin(equations, start, constants, degree).scheme();
    }

    private Quadrature rule(Axis axis) {
        return requireNonNull(rules.get(axis));
    }

    private PlaneScheme scheme() {
        Pde pde = equations.pde();
        Degeneracy degeneracy = new Degeneracy(start, equations.allConditions(), constants);
        List<PlaneForm> forms = pde.equations().stream()
                .map(PlaneForm::of)
                .map(form -> form.guarded(degeneracy))
                .toList();
        List<PlaneScheme.Sum> integrals = new ArrayList<>();
        integrals.add(new PlaneScheme.Sum(
                rule(Axis.X),
                rule(Axis.Y),
                forms.stream().flatMap(form -> form.terms().stream()).toList()));
        for (FacePlan plan : faces) {
            Function<Axis, Quadrature> rule = axis -> axis == plan.face().axis()
                    ? Quadrature.atWall(start.domain().along(axis), plan.face().side())
                    : rule(axis);
            integrals.add(new PlaneScheme.Sum(
                    rule.apply(Axis.X),
                    rule.apply(Axis.Y),
                    forms.stream().flatMap(form -> plan.terms(form).stream()).toList()));
        }
        Map<String, PlaneScheme.Space> spaces = new HashMap<>();
        for (Symbol.Field field : pde.fields()) {
            spaces.put(field.name(), new PlaneScheme.Space(space(field, Axis.X), space(field, Axis.Y)));
        }
        return new PlaneScheme(pde, start.domain(), constants, Map.of(), spaces, integrals);
    }

    private AxisSpace space(Symbol.Field field, Axis axis) {
        Basis trial = requireNonNull(splines.get(axis));
        Basis test = trial;
        List<AxisSpace.Held> held = new ArrayList<>();
        for (FacePlan plan :
                faces.stream().filter(face -> face.face().axis() == axis).toList()) {
            Side side = plan.face().side();
            for (Map.Entry<Integer, Polynomial> entry : plan.held(field).entrySet()) {
                int order = entry.getKey();
                TestFunctions fewer =
                        new TestFunctions(test, Quadrature.atWall(start.domain().along(axis), side), order);
                test = fewer;
                List<Double> weights = new ArrayList<>(Collections.nCopies(order, 0.0));
                weights.add(1.0);
                held.add(new AxisSpace.Held(side, fewer.removed(), weights, entry.getValue()));
            }
        }
        List<AxisSpace.Product> diffusion = new Damping(equations, start, constants)
                .of(field, axis).stream()
                        .map(bound -> new AxisSpace.Product(bound.order() / 2, bound.order() / 2, bound.size()))
                        .toList();
        return new AxisSpace(trial, test, rule(axis), held, List.of(AxisSpace.Product.GRAM), diffusion);
    }
}
