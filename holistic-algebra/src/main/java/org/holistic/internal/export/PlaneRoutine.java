package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.FacePlan;
import org.holistic.internal.scheme.rectangle.PlaneForm;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The smooth closure in the plane as tables and functions of one point. As on a line, all that the template sees is real. */
final class PlaneRoutine implements TemplateRoutine {
    /** The least number of Gauss points along an axis with which data are projected, as in a run. */
    static final int DATA_POINTS = 6;

    private final ConstantTable<Integer> walled =
            new ConstantTable<>("WALLED", "The axes that have walls: 0 is x, and 1 is y.", 1);
    private final ConstantTable<Integer> rows = new ConstantTable<>(
            "EQUATIONS",
            "Each real equation: the row of its field, the row whose rate it gives. Indices count from 0.",
            2);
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
    private final PlaneClosure.Products closure;
    private final Pde pde;
    private final Names names;

    PlaneRoutine(PlaneClosure.Products closure) {
        this.closure = closure;
        PlanePde equations = closure.equations();
        pde = equations.pde();
        names = new Names(equations);
        List<FacePlan> faces = FacePlan.all(equations);
        faces.forEach(plan -> ExportLimits.check(plan.across(), List.of(plan.wall())));
        faces.forEach(plan -> walled.index(List.of(plan.face().axis() == Axis.X ? 0 : 1)));
        for (Equation equation : pde.equations()) {
            for (int part = 0; part < StateLayout.rows(equation.field()); part++) {
                rows.index(List.of(row(equation.field()) + part, row(equation.driven()) + part));
            }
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
            if (given.mentions(Jets::isJet)) {
                throw ExportLimits.refusal(
                        pde.equation(field.name()), "with a value at a wall that is held in terms of a field");
            }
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
    public List<Integer> inputs(Symbol.Jet jet) {
        return IntStream.range(0, StateLayout.rows(jet))
                .mapToObj(part -> jets.index(List.of(row(jet.field()) + part, jet.order(), jet.yOrder())))
                .toList();
    }

    @Override
    public List<String> description() {
        List<String> lines = new ArrayList<>();
        lines.add("Smooth closure (a Galerkin method on products of B-splines of degree " + degree() + ") of");
        lines.addAll(Headers.statement(closure.equations()));
        lines.add("X and Y hold the centres of the equal elements along each axis.");
        lines.add("y holds real spline coefficients, as an array of y by x for "
                + String.join(", then for ", stateRows()) + ".");
        if (!conditions.rows().isEmpty()) {
            lines.add("They leave out what is held at the walls, so the ways out take the time.");
        }
        return lines.stream().map(Names::safeInComment).toList();
    }

    @Override
    public Pde pde() {
        return pde;
    }

    @Override
    public int degree() {
        return closure.coupling().order();
    }

    @Override
    public List<String> parameters() {
        return List.copyOf(closure.equations().parameters());
    }

    @Override
    public List<ConstantTable<?>> tables() {
        return List.of(walled, rows, jets, tests, conditions, heldTerms);
    }

    @Override
    public List<PointFunction> functions() {
        return List.of(forces, held);
    }

    @Override
    public Names names() {
        return names;
    }
}
