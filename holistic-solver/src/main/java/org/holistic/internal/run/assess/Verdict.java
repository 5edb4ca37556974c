package org.holistic.internal.run.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.print.Table;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A comparison in a table and a few plain sentences. */
public final class Verdict {

    private final Comparison comparison;
    private final SchemeTable schemes;

    public Verdict(Comparison comparison) {
        this.comparison = comparison;
        schemes = new SchemeTable(comparison);
    }

    public Table table() {
        return schemes.table();
    }

    /** What the table's error is, who won, and at what cost. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(onMainClosure());
        comparison.compared().forEach((name, other) -> sentences.add(new Standings(comparison).sentence(name, other)));
        comparison.grid().map(Wording::of).ifPresent(sentences::add);
        return sentences;
    }

    private List<String> onMainClosure() {
        List<String> sentences = new ArrayList<>(
                comparison.estimate().map(Estimate::sentence).stream().toList());
        if (comparison.reference().isEmpty()) {
            return sentences.isEmpty() ? List.of("With no reference, the errors are unknown.") : sentences;
        }
        Errors judged = comparison.holistic().errors().orElseThrow();
        Errors closure = judged.ofSize();
        if (closure.count() == 1) {
            return List.of("Only the initial data could be compared, so the errors say nothing of the schemes.");
        }
        Optional<Errors> classical = comparison.classical().flatMap(Outcome::errors);
        sentences.add("Error: relative L2 difference from the reference in element "
                + (comparison.problem().amplitude() == Amplitude.AVERAGE ? "averages" : "midpoints") + " at t = "
                + Numbers.rounded(comparison.problem().frames().time(closure.count() - 1), 6) + ".");
        if (closure.losesTrack()) {
            sentences.add("The closure tracks the reference, to within 10%, until t = " + schemes.trackedTime(closure)
                    + classical
                            .map(errors -> "; the classical scheme until t = " + schemes.trackedTime(errors.ofSize()))
                            .orElse("")
                    + ".");
            closure.regained()
                    .ifPresent(frame -> sentences.add("The closure is within 10% again from t = "
                            + Numbers.brief(comparison.problem().frames().time(frame)) + " on."));
        }
        if (closure.losesTrack()
                && closure.endsInZigzag()
                && comparison
                        .simulation()
                        .description()
                        .series()
                        .filter(series -> series.coupling().mirrorsShortWaves())
                        .isPresent()) {
            sentences.add("Its error is a zigzag: at theta = 0 short waves mirror long ones, and grow where those do."
                    + " " + Wording.USE_AUTO + ".");
        }
        if (comparison.front().isPresent()) {
            sentences.add("With a front unresolved, the errors rank nothing.");
            return sentences;
        }
        classical.ifPresent(errors -> sentences.add(new Standings(comparison).winner(judged, errors)));
        speedUp()
                .ifPresent(ratio -> sentences.add(
                        ratio >= 1
                                ? "Speed-up: the closure integrated " + Numbers.brief(ratio)
                                        + " times as fast as the reference."
                                : "No speed-up: the reference integrated " + Numbers.brief(1 / ratio)
                                        + " times as fast as the closure."));
        return sentences;
    }

    /** The reference's time spent stepping over the closure's. */
    public OptionalDouble speedUp() {
        return comparison.reference().stream()
                .filter(outcome -> outcome.integration().steps() > 0 && !comparison.failed())
                .filter(outcome -> !outcome.integration().resumed()
                        && !comparison.holistic().integration().resumed())
                .mapToDouble(outcome -> outcome.integration().seconds()
                        / comparison.holistic().integration().seconds())
                .findFirst();
    }
}
