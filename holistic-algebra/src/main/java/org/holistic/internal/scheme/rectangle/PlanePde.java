package org.holistic.internal.scheme.rectangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Face;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * Equations on a rectangle, with the conditions on its faces. An axis with no condition on either face is periodic.
 *
 * @param conditions as they were typed
 */
public record PlanePde(Pde pde, Map<Face, List<WallCondition>> conditions) {
    public PlanePde {
        for (Equation equation : pde.equations()) {
            if (equation.isConstraint() || equation.rate().mentions(pde::isUnknownRate)) {
                throw equation.source()
                        .error(
                                "constraints, defined fields and mixed derivatives such as u_xxt are not covered in two dimensions");
            } else if (equation.rate().mentions(Jets::isShifted)) {
                throw equation.source().error("lattice equations are not covered in two dimensions");
            }
        }
    }

    /** The equations with the ends of x and those of y. */
    public static PlanePde of(Pde pde, List<Boundary> axes) {
        Map<Face, List<WallCondition>> conditions = new EnumMap<>(Face.class);
        for (Face face : Face.values()) {
            conditions.put(face, axes.get(face.axis() == Axis.X ? 0 : 1).at(face.side()));
        }
        return new PlanePde(pde, conditions);
    }

    public List<WallCondition> at(Face face) {
        return conditions.getOrDefault(face, List.of());
    }

    /** The conditions of every face. */
    public List<WallCondition> allConditions() {
        return walls().stream().flatMap(face -> at(face).stream()).toList();
    }

    public boolean isPeriodic(Axis axis) {
        return Arrays.stream(Side.values())
                .allMatch(side -> at(Face.of(axis, side)).isEmpty());
    }

    /** The faces that are walls. */
    public List<Face> walls() {
        return Arrays.stream(Face.values())
                .filter(face -> !isPeriodic(face.axis()))
                .toList();
    }

    /** An expression with an axis in the place of x. Turning it twice leaves it as it was. */
    public static Polynomial turned(Axis axis, Polynomial expression) {
        return axis == Axis.X ? expression : Jets.transposed(expression);
    }

    /** The equations for fields that vary along one axis alone, with that axis called x. */
    public Pde across(Axis axis) {
        UnaryOperator<Polynomial> part = expression ->
                Jets.substitute(turned(axis, expression), jet -> jet.yOrder() > 0 ? Polynomial.ZERO : null);
        List<Equation> equations = new ArrayList<>();
        for (Equation e : pde.equations()) {
            Polynomial flux = part.apply(axis == Axis.X ? e.scaledFlux() : e.yFlux());
            equations.add(new Equation(
                    e.source(),
                    e.field(),
                    e.timeOrder(),
                    e.capacity(),
                    part.apply(e.rate()),
                    Polynomial.ZERO,
                    flux,
                    Polynomial.ZERO));
        }
        return new Pde(List.copyOf(equations));
    }

    /** A face's conditions, with the axis that crosses it called x. */
    public List<WallCondition> across(Face face) {
        return at(face).stream()
                .map(condition -> condition.withBalance(turned(face.axis(), condition.balance())))
                .toList();
    }

    /** The names of the parameters in the equations and the conditions. */
    public SortedSet<String> parameters() {
        return pde.parameters(allConditions());
    }
}
