package org.holistic.internal.problem;

import java.util.Map;
import java.util.OptionalInt;
import org.holistic.internal.pde.Jets;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.syntax.Formula;

/**
 * What to judge a closure against.
 *
 * @param points the reference's size; if not given, it is refined until it can judge the closure
 * @param width the stencil width of finite differences
 * @param exact each field's formula in x and t, for the exact method
 */
public record ReferenceOptions(Method method, OptionalInt points, int width, Map<String, Formula> exact) {

    /** The kinds of reference. */
    public enum Method {
        SPECTRAL,
        FINITE_DIFFERENCE,
        EXACT,
        NONE
    }

    /** Exponential time stepping needs the stiffest terms to be linear with constant coefficients. */
    public static Method suitedTo(Pde pde) {
        boolean semilinear = pde.equations().stream().allMatch(equation -> {
            int highest = Jets.highestOrder(equation.rate());
            return highest < 2 || Jets.highestOrder(equation.rate().minus(Jets.linearPart(equation.rate()))) < highest;
        });
        return semilinear || pde.mentions(Jets::isShifted) ? Method.SPECTRAL : Method.FINITE_DIFFERENCE;
    }
}
