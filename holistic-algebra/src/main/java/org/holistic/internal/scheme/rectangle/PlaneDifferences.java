package org.holistic.internal.scheme.rectangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.difference.Collocation;
import org.holistic.internal.scheme.galerkin.WallRow;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The classical scheme in the plane: the equations hold at the centres of the elements, with centred differences along each axis. */
public final class PlaneDifferences {
    private PlaneDifferences() {}

    public static PlaneScheme scheme(PlanePde equations, Start start, Constants constants, int radius) {
        Pde pde = equations.pde();
        if (pde.mentions(WeakForm::isSlopeOfJump)) {
            throw new InputException("centred differences do not take a flux with a jump in it");
        }
        Map<String, PlaneScheme.Space> spaces = pde.fields().stream()
                .collect(Collectors.toMap(
                        Symbol.Field::name,
                        field -> new PlaneScheme.Space(
                                space(equations, start, constants, radius, field, Axis.X),
                                space(equations, start, constants, radius, field, Axis.Y))));
        PlaneScheme.Sum inside = new PlaneScheme.Sum(
                Collocation.points(start.domain().x()),
                Collocation.points(start.domain().y()),
                pde.equations().stream()
                        .map(equation -> new PlaneScheme.Term(equation.field(), 0, 0, equation.rate()))
                        .toList());
        return new PlaneScheme(pde, start.domain(), constants, Map.of(), spaces, List.of(inside));
    }

    private static AxisSpace space(
            PlanePde equations, Start start, Constants constants, int radius, Symbol.Field field, Axis axis) {
        Grid grid = start.domain().along(axis);
        Basis basis = Collocation.basis(equations.across(axis), grid, radius);
        List<AxisSpace.Held> held = new ArrayList<>();
        for (Face face :
                equations.walls().stream().filter(wall -> wall.axis() == axis).toList()) {
            FacePlan plan = FacePlan.of(equations, face);
            if (!plan.carried().isEmpty()) {
                throw new InputException("centred differences do not take an inflow");
            }
            int equation = face.side() == Side.LEFT ? 0 : basis.size() - 1;
            for (WallRow row : plan.wall().exactRows(plan.across())) {
                if (row.test().field().equals(field)) {
                    held.add(held(plan, row, equation, constants));
                    equation += face.side().inward();
                }
            }
        }
        Set<Integer> replaced = held.stream().map(AxisSpace.Held::equation).collect(Collectors.toSet());
        Basis tests = new Collocation.Points(grid, basis.size(), replaced);
        List<AxisSpace.Product> diffusion = new Damping(equations, start, constants)
                .of(field, axis).stream()
                        .map(bound -> new AxisSpace.Product(
                                0, bound.order(), (bound.order() % 4 == 0 ? 1 : -1) * bound.size()))
                        .toList();
        return new AxisSpace(basis, tests, Collocation.points(grid), held, List.of(AxisSpace.Product.GRAM), diffusion);
    }

    private static AxisSpace.Held held(FacePlan plan, WallRow row, int equation, Constants constants) {
        InputException refusal = new InputException("at the " + plan.face().spelling()
                + ", centred differences need a fixed, real sum of one field's derivatives across the wall");
        if (!row.isHeld(plan.across())) {
            throw refusal;
        }
        WeakScheme.Held whole = row.held(equation);
        Polynomial combination = whole.combination();
        if (!Jets.linearPart(combination).equals(combination)
                || !combination.equals(Jets.substitute(
                        combination,
                        jet -> jet.yOrder() == 0 && jet.field().equals(whole.field()) ? null : Polynomial.ZERO))) {
            throw refusal;
        }
        List<Complex> weights = IntStream.rangeClosed(0, Jets.highestOrder(combination))
                .mapToObj(order ->
                        constants.value(Calculus.derivative(combination, new Symbol.Jet(whole.field(), order))))
                .toList();
        if (weights.stream().anyMatch(weight -> weight.getImaginary() != 0)) {
            throw refusal;
        }
        return new AxisSpace.Held(
                whole.side(),
                equation,
                weights.stream().map(Complex::getReal).toList(),
                PlanePde.turned(plan.face().axis(), whole.value()));
    }
}
