package org.holistic.internal.run.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.ThinLayers;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Start;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.refine.Refinement;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.scheme.galerkin.Degeneracy;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/** Looks for errors that a closure and its reference could share, and so that their difference would not show. */
public record SharedErrors(
        Run closure, Outcome outcome, Optional<Refinement.Reference> reference, Optional<Estimate> estimate) {

    /** An error that is proven counts once it is this many times the one that the run states. */
    private static final double BEYOND_STATED = 3;

    /** Beside a front, averages may dip below zero by this share of their size. */
    private static final double DIP = 0.02;

    /** Those that are above a tolerance. */
    public List<Finding> find(double tolerance) {
        List<Finding> found = new ArrayList<>();
        Problem problem = closure.problem();
        boolean exact = problem.reference().method() == ReferenceOptions.Kind.EXACT;
        if (!exact) {
            ofMedium(problem).filter(unseen -> unseen.error() > tolerance).ifPresent(found::add);
        }
        belowZero(problem).ifPresent(found::add);
        double ofReference =
                reference.flatMap(Refinement.Reference::error).map(Errors::last).orElse(0.0);
        double stated = outcome.errors()
                        .or(() -> estimate.flatMap(Estimate::errors))
                        .map(Errors::last)
                        .orElse(0.0)
                + ofReference;
        for (BalanceLaw law : outcome.finished() ? BalanceLaw.of(problem) : List.<BalanceLaw>of()) {
            law.check(closure)
                    .filter(own -> own.error() > Math.max(tolerance, BEYOND_STATED * stated))
                    .ifPresent(found::add);
            reference
                    .map(Refinement.Reference::run)
                    .filter(run -> !exact && run.lastFrame() == closure.lastFrame())
                    .flatMap(law::check)
                    .filter(own -> own.error() > Math.max(tolerance, BEYOND_STATED * ofReference))
                    .ifPresent(own -> found.add(new Finding.ReferenceImbalance(own)));
        }
        return found;
    }

    /** Guards carry a scheme through its own dips, but must not hide that the solution itself has left the equation's range. */
    private Optional<Finding.BelowZero> belowZero(Problem problem) {
        Degeneracy guards = problem.model().degeneracy(problem.start());
        Set<Polynomial> functions = guards.guardedIn(problem.pde());
        List<double[]> frames =
                reference.map(Refinement.Reference::run).orElse(closure).amplitudes();

        return IntStream.rangeClosed(1, functions.isEmpty() ? 0 : 4)
                .map(quarter -> (frames.size() - 1) * quarter / 4)
                .mapToObj(frame ->
                        Start.ofAmplitudes(problem.domain(), problem.pde().fields(), frames.get(frame)))
                .flatMap(fields -> functions.stream()
                        .map(own -> new Finding.BelowZero(
                                Jets.in(own).get(0).field().name(), guards.shortfall(own, fields))))
                .filter(below -> below.error() > DIP)
                .max(Comparator.comparingDouble(Finding.BelowZero::error));
    }

    private Optional<? extends Finding.Unseen> ofMedium(Problem problem) {
        if (problem.model().composite().isPresent()) {
            CompositeEquation composite = problem.model().composite().orElseThrow();
            return composite.lacksScales(problem.domain())
                    ? Optional.of(new Finding.TooFewCells())
                    : ThinLayers.inCell(composite, problem.constants(problem.grid()));
        }
        // On a line, a reference's grid follows every layer, and the smooth closure's splines follow those with jumps.
        boolean followed = reference.isPresent()
                || closure.simulation()
                        .description()
                        .closure()
                        .filter(own -> own instanceof SmoothClosure smooth && smooth.followsLayers())
                        .isPresent();
        if (problem.domain().isLine() && followed) {
            return Optional.empty();
        }
        Domain finest = Stream.concat(Stream.of(closure), reference.map(Refinement.Reference::run).stream())
                .map(run -> run.simulation().code().domain())
                .max(Comparator.comparingInt(Domain::elements))
                .orElseThrow();
        return ThinLayers.inEquations(problem, finest);
    }
}
