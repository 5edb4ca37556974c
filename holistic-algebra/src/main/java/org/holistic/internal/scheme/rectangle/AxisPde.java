package org.holistic.internal.scheme.rectangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.holistic.InputException;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Face;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;

/**
 * The terms of equations on a rectangle that act along one axis, as equations on a line. The terms that belong to
 * neither axis are in those of both, since the rules at either's walls need them.
 */
public record AxisPde(Axis axis, Pde pde, Boundary boundary) {
    /** One for each axis along which some term acts. Equations that do not split are refused in the name of a coupling. */
    public static List<AxisPde> split(PlanePde equations, String coupling) {
        BiFunction<Source, String, InputException> refusal = (source, what) -> source.error("in two dimensions the "
                + coupling + " coupling takes " + what + ". Set closure.coupling = \"smooth\"");
        equations.pde().equations().forEach(equation -> checkTerms(equation, refusal));
        equations.walls().forEach(face -> checkWall(equations, face, refusal));
        List<AxisPde> axes = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            AxisPde own = along(equations, axis);
            if (own.pde.mentions(Jets::isDerivative)) {
                axes.add(own);
            } else if (own.pde.mentions(Symbol.Own.X::equals)
                    || !equations.isPeriodic(axis)
                    || (axis == Axis.Y && axes.isEmpty())) {
                throw refusal.apply(
                        equations.pde().equations().get(0).source(),
                        "equations with a derivative along each axis that they depend on");
            }
        }
        return axes;
    }

    /** The terms with no derivative in space, and no coordinate. */
    public static Polynomial sharedTerms(Equation equation) {
        return without(without(equation.rate(), Axis.X), Axis.Y);
    }

    private static boolean isAlong(Axis axis, Symbol symbol) {
        return symbol == (axis == Axis.X ? Symbol.Own.X : Symbol.Own.Y)
                || (symbol instanceof Symbol.Jet jet && (axis == Axis.X ? jet.order() : jet.yOrder()) > 0);
    }

    private static Polynomial terms(Polynomial expression, Axis axis) {
        return Jets.termsWith(expression, symbol -> isAlong(axis, symbol));
    }

    private static Polynomial without(Polynomial expression, Axis axis) {
        return Jets.termsWithout(expression, symbol -> isAlong(axis, symbol));
    }

    private static void checkTerms(Equation equation, BiFunction<Source, String, InputException> refusal) {
        Polynomial rate = equation.rate();
        if (!rate.isPolynomialIn(Jets::isJet) || rate.degree(Jets::isJet) > 1) {
            throw refusal.apply(equation.source(), "only linear equations");
        } else if (!terms(terms(rate, Axis.X), Axis.Y).isZero()) {
            throw refusal.apply(
                    equation.source(),
                    "only terms that each act along one axis, with no mixed derivative and no other coordinate");
        }
    }

    /** A wall's rules come from its own axis's equations. So the terms along the wall must meet its conditions by themselves. */
    private static void checkWall(PlanePde equations, Face face, BiFunction<Source, String, InputException> refusal) {
        Axis along = face.axis().other();
        for (WallCondition condition : equations.at(face)) {
            if (condition.balance().mentions(symbol -> isAlong(along, symbol))) {
                throw refusal.apply(condition.source(), "only conditions that are the same all along a wall");
            }
            Equation equation = equations.pde().equation(condition.field());
            Polynomial terms = terms(equation.rate(), along);
            Polynomial onWall = Jets.onUniformFields(terms);
            boolean homogeneous =
                    Jets.termsWithout(condition.balance(), Jets::isJet).isZero();
            if (!(homogeneous ? Jets.termsWithout(onWall, Jets::isJet) : onWall).isZero()) {
                throw refusal.apply(
                        condition.source(),
                        "no source that varies along a wall, nor such a reaction where the wall has data");
            } else if (Jets.in(terms).stream()
                    .anyMatch(jet -> !jet.field().name().equals(equation.name()))) {
                throw refusal.apply(condition.source(), "no term along a wall that holds another field");
            }
        }
    }

    private static AxisPde along(PlanePde equations, Axis axis) {
        UnaryOperator<Polynomial> own = expression -> PlanePde.turned(axis, without(expression, axis.other()));
        Pde pde = new Pde(equations.pde().equations().stream()
                .map(equation -> {
                    Source typed = equation.source();
                    Scope scope = new Scope(
                            axis.name().toLowerCase(Locale.ROOT),
                            1,
                            typed.scope().series());
                    Polynomial flux = own.apply(axis == Axis.X ? equation.scaledFlux() : equation.yFlux());
                    return new Equation(
                            new Source(typed.place() + ", along " + scope.coordinate(), typed.text(), scope),
                            equation.field(),
                            equation.timeOrder(),
                            equation.capacity(),
                            own.apply(equation.rate()),
                            flux,
                            flux,
                            Polynomial.ZERO);
                })
                .toList());
        List<WallCondition> conditions = Arrays.stream(Side.values())
                .flatMap(side -> equations.across(Face.of(axis, side)).stream())
                .toList();
        return new AxisPde(axis, pde, Boundary.of(conditions));
    }
}
