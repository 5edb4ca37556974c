package org.holistic.internal.method.difference;

import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.difference.Backus;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.difference.ClassicalScheme;
import org.holistic.internal.scheme.galerkin.Degeneracy;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.scheme.galerkin.WeakProblem;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Principal;

/** Picks the fair rival for a problem. */
public final class ClassicalChoice {
    private ClassicalChoice() {}

    /** Nothing for a PDE of a high order whose coefficients jump, which has no usual difference scheme. */
    public static Optional<ClassicalScheme> choose(
            Problem problem, Macroscale macroscale, int radius, CentredDifferences.Form form) {
        if (macroscale instanceof Macroscale.Direct
                && problem.model().coupling() instanceof SmoothCoupling
                && !Layering.isLayered(problem.pde())) {
            Optional<ClassicalScheme> special = beyondCentred(problem, radius);
            if (special.isPresent()) {
                return special;
            }
        }
        Optional<Macroscale> smooth = macroscale instanceof Homogenised || !Layering.isLayered(problem.pde())
                ? Optional.of(macroscale)
                : harmonicMean(problem);
        if (smooth.isPresent()) {
            return Optional.of(ClassicalScheme.centred(
                    smooth.get(),
                    problem.start(),
                    problem.constants(problem.grid()),
                    problem.frames().endTime(),
                    radius,
                    form,
                    problem.amplitude()));
        }
        return Optional.of(problem.weak(problem.grid()).guarded(1))
                .filter(Backus::suits)
                .map(weak -> ClassicalScheme.staggered(weak, radius));
    }

    /** Where each element holds whole periods, the best window is the period, and gives the harmonic mean. */
    private static Optional<Macroscale> harmonicMean(Problem problem) {
        Geometry geometry = problem.model().geometry();
        try {
            return geometry.periodicMedium()
                    .filter(medium -> medium.fits(problem.grid()) && medium.repeats(problem.grid()) > 2)
                    .map(medium -> Couplings.paper(CouplingKeys.DEFAULT)
                            .withOrder(2)
                            .derive(problem.pde(), geometry, Progress.NONE)
                            .macroscale());
        } catch (InputException noLimitKnown) {
            return Optional.empty();
        }
    }

    /** The scheme for a problem that centred stencils with ghost points do not take; nothing if they do. */
    private static Optional<ClassicalScheme> beyondCentred(Problem problem, int radius) {
        Pde pde = problem.pde();
        Degeneracy degeneracy = problem.model().degeneracy(problem.start());
        boolean front = degeneracy.hasFront(pde);
        if (!front
                && pde.isExplicit()
                && problem.model().geometry().boundary().isPlainFor(pde)
                && !degeneracy.reachesWall(pde)) {
            return Optional.empty();
        }
        WeakProblem weak = problem.weak(problem.grid()).guarded(1);
        boolean inflow = !weak.walls().isEmpty() && Principal.of(pde).stream().anyMatch(Principal::isHyperbolic);
        // Fronts and inflows need the conservative form.
        return Optional.of(
                (front || inflow) && Backus.suits(weak)
                        ? ClassicalScheme.staggered(weak, radius)
                        : ClassicalScheme.collocated(weak, radius));
    }
}
