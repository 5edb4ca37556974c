package org.holistic.internal.problem;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.syntax.Formula;

/**
 * What to judge a closure against.
 *
 * @param points the reference's size; if not given, it is refined until it can judge the closure
 * @param width the stencil width of finite differences
 * @param exact each field's formula in x and t, for the exact method
 * @param classical the form of the classical scheme, or nothing to leave that scheme out
 */
public record ReferenceOptions(
        Kind method,
        OptionalInt points,
        int width,
        Map<String, Formula> exact,
        Optional<CentredDifferences.Form> classical,
        Estimator estimator) {
    /** The kinds of reference. */
    public enum Kind {
        SPECTRAL,
        FINITE_DIFFERENCE,
        SPLINES,
        EXACT,
        NONE
    }

    /** What a closure is compared with, to estimate its error with no reference. */
    public enum Estimator {
        /** One of the next two if there is no reference. */
        AUTO,
        /** The same closure on a finer grid. */
        GRID,
        /** The closure of the next order. */
        ORDER,
        NONE;

        /** Left to itself, a run estimates its error only if it has no reference and its closure reached the end. */
        public boolean isWanted(boolean hasReference, boolean closureFinished) {
            return this == AUTO ? !hasReference && closureFinished : this != NONE;
        }
    }

    /**
     * Spectral elements need a divergence form, and have nodes on the walls. On a ring, exponential time stepping needs the stiffest terms to be
     * linear with constant coefficients.
     */
    public static Kind suitedTo(Model model, Start start) {
        Pde pde = model.pde();
        if (!pde.isExplicit() || !model.degeneracy(start).guardedIn(pde).isEmpty()) {
            return Kind.SPLINES;
        } else if (needsElements(model, start.domain())) {
            if (takesElements(model, start)) {
                return Kind.SPECTRAL;
            }
            return Layering.isLayered(pde)
                            || model.hasNarrowTerms(start.domain())
                            || model.coupling() instanceof SmoothCoupling
                    ? Kind.SPLINES
                    : Kind.FINITE_DIFFERENCE;
        }
        boolean semilinear = pde.equations().stream().allMatch(equation -> {
            int highest = Jets.highestOrder(equation.rate());
            return highest < 2 || Jets.highestOrder(equation.rate().minus(Jets.linearPart(equation.rate()))) < highest;
        });
        return semilinear || pde.mentions(Jets::isShifted) ? Kind.SPECTRAL : Kind.FINITE_DIFFERENCE;
    }

    /** Whether spectral elements can solve a problem. */
    public static boolean takesElements(Model model, Start start) {
        Pde pde = model.pde();
        return pde.equations().stream()
                        .allMatch(equation ->
                                WeakForm.of(equation).leastDegree() == 1 && pde.orderOf(equation.name()) != 1)
                && !pde.mentions(Jets::isShifted)
                && start.singularSides(pde, model.constants(start.grid())).isEmpty()
                && model.geometry().conditions().stream()
                        .noneMatch(
                                condition -> condition.mayLoseItsSlope() || Jets.highestOrder(condition.balance()) > 1);
    }

    /** Whether the solution has walls, kinks or narrow features, which a Fourier series cannot follow. */
    public static boolean needsElements(Model model, Domain domain) {
        return model.hasNarrowTerms(domain)
                || model.geometry().boundary() instanceof Boundary.Walls
                || Layering.isLayered(model.pde());
    }
}
