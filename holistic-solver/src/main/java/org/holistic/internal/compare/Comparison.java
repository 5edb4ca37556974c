package org.holistic.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.difference.ClassicalScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Simulation;

/**
 * The result of a run.
 *
 * @param front where the closure's solution steepened past its grid, if it did
 * @param seconds the time taken to derive and to compile
 */
public record Comparison(
        Problem problem,
        Closure closure,
        Simulation simulation,
        Outcome holistic,
        List<Compared> compared,
        Optional<Outcome> classical,
        ClassicalScheme.Kind rivalKind,
        Optional<Outcome> reference,
        Optional<Estimate> estimate,
        Optional<Finding.UnresolvedFront> front,
        Map<String, Double> seconds,
        List<String> warnings) {
    public Scores scores() {
        return new Scores(
                problem.frames(),
                problem.amplitude(),
                problem.pde().fields(),
                Arrays.stream(Invariant.values()).collect(Collectors.toMap(invariant -> invariant, this::keeping)),
                closure.coupling().name(),
                closure instanceof SeriesClosure series ? Optional.of(series) : Optional.empty(),
                holistic,
                compared,
                classical,
                rivalKind,
                problem.reference()
                        .classical()
                        .filter(form -> classical.isPresent()
                                && rivalKind != ClassicalScheme.Kind.BACKUS
                                && CentredDifferences.hasForms(
                                        closure.macroscale().limit())),
                reference,
                estimate,
                front,
                seconds,
                warnings);
    }

    /** The fields whose PDE keeps an invariant. */
    public List<Symbol.Field> keeping(Invariant invariant) {
        return (closure.pde().mentions(Jets::isShifted)
                        ? closure.macroscale().pde().withoutBookkeeping()
                        : closure.pde())
                .equations().stream()
                        .filter(equation -> equation.timeOrder() == 1
                                && invariant.isKeptBy(
                                        equation, closure.geometry().conditions()))
                        .map(Equation::field)
                        .toList();
    }
}
