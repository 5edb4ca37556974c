package org.holistic.internal.scheme.rectangle;

import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * An equation's rate in two parts.
 *
 * @param linear the terms that are a constant times one derivative of a field
 * @param rest the other terms, as a source and two fluxes
 */
public record SplitForm(Polynomial linear, PlaneForm rest) {
    public static SplitForm of(Equation equation) {
        PlaneForm whole = PlaneForm.of(equation);
        Polynomial source = Jets.linearPart(whole.source());
        Polynomial xFlux = Jets.linearPart(whole.xFlux());
        Polynomial yFlux = Jets.linearPart(whole.yFlux());
        Polynomial linear = source.plus(Calculus.alongX(xFlux)).plus(Calculus.alongY(yFlux, 1));
        Polynomial otherX = whole.xFlux().minus(xFlux);
        Polynomial otherY = whole.yFlux().minus(yFlux);
        return new SplitForm(linear, new PlaneForm(equation, whole.source().minus(source), otherX, otherY));
    }
}
