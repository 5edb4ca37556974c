package org.holistic.internal.scheme.rectangle;

import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.galerkin.Degeneracy;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** An equation in the plane, with its rate written as {@code source + (xFlux)_x + (yFlux)_y}. */
public record PlaneForm(Equation equation, Polynomial source, Polynomial xFlux, Polynomial yFlux) {
    /** The fluxes are those that the user typed, and those of the terms with constant coefficients. */
    public static PlaneForm of(Equation equation) {
        return Stream.of(
                        of(equation, equation.scaledFlux(), equation.yFlux()),
                        of(equation, Polynomial.ZERO, Polynomial.ZERO))
                .filter(form -> form.parts().noneMatch(part -> part.mentions(WeakForm::isSlopeOfJump)))
                .findFirst()
                .orElseThrow(
                        () -> equation.source()
                                .error(
                                        "this differentiates a coefficient that may jump. Write such a term whole, as in"
                                                + " div(k*grad(u)), and in two dimensions with no jump in the coefficient of the time derivative"));
    }

    private static PlaneForm of(Equation equation, Polynomial typedX, Polynomial typedY) {
        Polynomial xFlux = typedX;
        Polynomial yFlux = typedY;
        Polynomial linear = Jets.linearPart(rest(equation, xFlux, yFlux));
        for (Symbol.Jet jet : Jets.in(linear)) {
            Polynomial scale = Calculus.derivative(linear, jet);
            if (jet.order() + jet.yOrder() >= 2 && jet.order() >= jet.yOrder()) {
                xFlux = xFlux.plus(scale.times(Polynomial.of(jet.withOrder(jet.order() - 1))));
            } else if (jet.order() + jet.yOrder() >= 2) {
                yFlux = yFlux.plus(scale.times(Polynomial.of(jet.withYOrder(jet.yOrder() - 1))));
            }
        }
        return new PlaneForm(equation, WeakForm.simplified(rest(equation, xFlux, yFlux)), xFlux, yFlux);
    }

    private static Polynomial rest(Equation equation, Polynomial xFlux, Polynomial yFlux) {
        return equation.rate().minus(Calculus.alongX(xFlux)).minus(Calculus.alongY(yFlux, 1));
    }

    private Stream<Polynomial> parts() {
        return Stream.of(source, xFlux, yFlux);
    }

    public Polynomial flux(Axis axis) {
        return axis == Axis.X ? xFlux : yFlux;
    }

    /** The terms inside the rectangle, after one integration by parts. */
    public List<PlaneScheme.Term> terms() {
        Symbol.Field field = equation.field();
        return List.of(
                new PlaneScheme.Term(field, 0, 0, source),
                new PlaneScheme.Term(field, 1, 0, xFlux.negate()),
                new PlaneScheme.Term(field, 0, 1, yFlux.negate()));
    }

    /** The least degree of the splines that have every derivative which the integrals need. */
    public int leastDegree() {
        return parts().flatMap(part -> Jets.in(part).stream())
                .mapToInt(jet -> Math.max(jet.order(), jet.yOrder()))
                .reduce(1, Math::max);
    }

    PlaneForm guarded(Degeneracy guard) {
        return new PlaneForm(
                equation,
                guard.guarded(equation, source, 2),
                guard.guarded(equation, xFlux, 1),
                guard.guarded(equation, yFlux, 1));
    }
}
