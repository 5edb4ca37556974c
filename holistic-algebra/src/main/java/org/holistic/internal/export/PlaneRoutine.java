package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.FacePlan;
import org.holistic.internal.scheme.rectangle.PlaneForm;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The smooth closure on a rectangle. */
final class PlaneRoutine extends TemplateRoutine {
    /** The least number of Gauss points along an axis with which data are projected, as in a run. */
    private static final int DATA_POINTS = 6;

    private final ConstantTable<Integer> walled =
            new ConstantTable<>("WALLED", "The axes that have walls: 0 is x, and 1 is y.", 1);
    private final ConstantTable<Integer> jets =
            new ConstantTable<>("JETS", "Each entry of v: row, derivative in x, derivative in y.", 3);
    private final ConstantTable<Integer> tests = new ConstantTable<>(
            "TESTS", "Each output of forces: place, equation, derivatives in x and y of its test functions.", 4);
    private final ConstantTable<Integer> conditions = new ConstantTable<>(
            "CONDITIONS", "Each value that is held at a wall: equation, place, derivative across the wall.", 3);
    private final ConstantTable<Integer> heldTerms = new ConstantTable<>(
            "HELD", "Each output of held: row, equation, place, derivatives across and along the wall.", 5);
    private final PointFunction forces = new PointFunction(
            "forces",
            "What multiplies the test functions. The place is 0 inside, and 1 to 4 at the left, right, bottom and top.");
    private final PointFunction held =
            new PointFunction("held", "The held values, and those derivatives of them that corners need.");
    private final PlanePde equations;

    PlaneRoutine(PlanePde equations, int degree) {
        super(equations.pde(), equations.allConditions(), degree, Names.forPlane());
        this.equations = equations;
        List<FacePlan> faces = FacePlan.all(equations);
        faces.forEach(plan -> ExportLimits.check(plan.across(), List.of(plan.wall())));
        faces.forEach(plan -> walled.index(List.of(plan.face().axis() == Axis.X ? 0 : 1)));
        for (Equation equation : pde.equations()) {
            PlaneForm form = PlaneForm.of(equation);
            addForces(PointFunction.INSIDE, form.terms());
            faces.forEach(plan -> addForces(place(plan), plan.terms(form)));
        }
        List<Symbol.Jet> used = Jets.plain(forces.formulas());
        used.forEach(this::inputs);
        // The time derivatives of a wave's data are added only if wanted, since they may not exist.
        pde.state().stream()
                .filter(quantity -> quantity.timeOrder() == 0
                        || used.stream().anyMatch(jet -> jet.field().equals(quantity)))
                .forEach(quantity -> faces.forEach(plan -> hold(quantity, plan, faces)));
    }

    private static int place(FacePlan plan) {
        return List.of(Face.values()).indexOf(plan.face()) + 1;
    }

    private void addForces(int place, List<PlaneScheme.Term> terms) {
        terms.forEach(term -> forces.add(
                place,
                term.value(),
                StateLayout.rows(term.field()),
                part -> tests.index(List.of(place, equation(term.field()) + part, term.xOrder(), term.yOrder()))));
    }

    private void hold(Symbol.Field quantity, FacePlan plan, List<FacePlan> faces) {
        Symbol.Field field = quantity.withTimeOrder(0);
        SortedSet<Integer> tangents = new TreeSet<>(Set.of(0));
        faces.stream()
                .filter(other -> other.face().axis() != plan.face().axis())
                .forEach(other -> tangents.addAll(other.held(field).keySet()));
        plan.held(field).forEach((order, given) -> {
            ExportLimits.checkHeld(pde.equation(field), given);
            for (int part = 0; part < StateLayout.rows(field); part++) {
                conditions.index(List.of(equation(field) + part, place(plan), order));
            }
            Polynomial value = Calculus.alongT(given, quantity.timeOrder());
            tangents.forEach(tangent -> held.add(
                    place(plan),
                    plan.face().axis() == Axis.X ? Calculus.alongY(value, tangent) : Calculus.alongX(value, tangent),
                    StateLayout.rows(field),
                    part -> heldTerms.index(
                            List.of(row(quantity) + part, equation(field) + part, place(plan), order, tangent))));
        });
    }

    @Override
    int input(int row, Symbol.Jet jet) {
        return jets.index(List.of(row, jet.order(), jet.yOrder()));
    }

    @Override
    Map<String, Object> fillings(String lastArguments) {
        int points = PlaneGalerkin.gaussPoints(degree);
        return Map.of("gaussPoints", points, "dataPoints", Math.max(points, DATA_POINTS));
    }

    @Override
    List<String> description() {
        List<String> lines = new ArrayList<>();
        lines.add("Smooth closure (a Galerkin method on products of B-splines of degree " + degree + ") of");
        lines.addAll(Headers.statement(equations));
        lines.add("X and Y hold the centres of the equal elements along each axis.");
        lines.add("y holds real spline coefficients, as an array of y by x for "
                + String.join(", then for ", stateRows()) + ".");
        if (!conditions.rows().isEmpty()) {
            lines.add("They leave out what is held at the walls, so the ways out take the time.");
        }
        return lines;
    }

    @Override
    List<ConstantTable<?>> tables() {
        return List.of(walled, equations(), jets, tests, conditions, heldTerms);
    }

    @Override
    List<PointFunction> functions() {
        return List.of(forces, held);
    }
}
