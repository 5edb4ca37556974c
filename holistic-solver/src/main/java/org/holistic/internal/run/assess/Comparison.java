package org.holistic.internal.run.assess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * What the schemes of a run came to.
 *
 * @param simulation the main closure's
 * @param compared the closures beside the main one, by the names of their couplings; nothing for one that was refused
 * @param grid the outcome of the search for the grid, if that was left open
 * @param seconds the time taken to derive and to compile
 */
public record Comparison(
        Simulation simulation,
        Outcome holistic,
        Map<String, Optional<Outcome>> compared,
        Optional<Outcome> classical,
        Optional<Outcome> reference,
        Optional<Estimate> estimate,
        Optional<GridChoice> grid,
        Map<String, Double> seconds,
        List<Finding> findings) {
    public Problem problem() {
        return simulation.problem();
    }

    /** The schemes that ran, under the names of their files. */
    public Map<String, Outcome> byName() {
        Map<String, Outcome> all = new LinkedHashMap<>();
        all.put("holistic", holistic);
        compared.forEach((name, other) -> other.ifPresent(outcome -> all.put(name, outcome)));
        classical.ifPresent(outcome -> all.put("classical", outcome));
        reference.ifPresent(outcome -> all.put("reference", outcome));
        return all;
    }

    public List<Outcome> outcomes() {
        return List.copyOf(byName().values());
    }

    /** Whether the closure or the reference stopped before the end. */
    public boolean failed() {
        return !holistic.finished()
                || reference.filter(outcome -> !outcome.finished()).isPresent();
    }

    /** Where the closure's solution steepened past its grid, if it did. */
    public Optional<Finding.UnresolvedFront> front() {
        return findings.stream()
                .filter(Finding.UnresolvedFront.class::isInstance)
                .map(Finding.UnresolvedFront.class::cast)
                .findFirst();
    }

    public List<String> warnings() {
        return findings.stream().map(Wording::of).toList();
    }

    /** The fields whose PDE keeps an invariant. The algebra decides that only on a line. */
    public List<Symbol.Field> keeping(Invariant invariant) {
        return simulation.description().closure().stream()
                .flatMap(closure -> (closure.pde().mentions(Jets::isShifted)
                                ? closure.macroscale().pde().withoutBookkeeping()
                                : closure.pde())
                        .equations().stream())
                .filter(equation -> equation.timeOrder() == 1
                        && invariant.isKeptBy(equation, problem().model().conditions()))
                .map(Equation::field)
                .toList();
    }

    /** The reference's own estimated errors. */
    public Optional<Errors> referenceErrors() {
        return reference.flatMap(Outcome::errors);
    }
}
