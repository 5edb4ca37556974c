package org.holistic.internal.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.difference.ClassicalScheme;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * What the schemes of a run came to, on a line or in the plane.
 *
 * @param kept for each invariant, the fields whose PDE keeps it
 * @param coupling the name of the main closure's
 * @param series that closure, if it is a series on a line
 * @param rivalForm the form of the classical scheme, where the forms differ
 * @param seconds the time taken to derive and to compile
 */
public record Scores(
        Frames frames,
        Amplitude amplitude,
        List<Symbol.Field> fields,
        Map<Invariant, List<Symbol.Field>> kept,
        String coupling,
        Optional<SeriesClosure> series,
        Outcome holistic,
        List<Compared> compared,
        Optional<Outcome> classical,
        ClassicalScheme.Kind rivalKind,
        Optional<CentredDifferences.Form> rivalForm,
        Optional<Outcome> reference,
        Optional<Estimate> estimate,
        Optional<Finding.UnresolvedFront> front,
        Map<String, Double> seconds,
        List<String> warnings) {

    /** The schemes that ran, under the names of their files. */
    public Map<String, Outcome> byName() {
        Map<String, Outcome> all = new LinkedHashMap<>();
        all.put("holistic", holistic);
        compared.forEach(other -> other.outcome().ifPresent(outcome -> all.put(other.name(), outcome)));
        classical.ifPresent(outcome -> all.put("classical", outcome));
        reference.ifPresent(outcome -> all.put("reference", outcome));
        return all;
    }

    public List<Outcome> outcomes() {
        return List.copyOf(byName().values());
    }

    public List<Symbol.Field> keeping(Invariant invariant) {
        return kept.getOrDefault(invariant, List.of());
    }

    /** Whether the closure or the reference stopped before the end. */
    public boolean failed() {
        return !holistic.finished()
                || reference.filter(outcome -> !outcome.finished()).isPresent();
    }
}
