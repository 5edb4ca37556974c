package org.holistic.internal.run.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Scores;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.print.Table;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A comparison in a table and a few plain sentences. */
public final class Verdict {

    /** An error above this is worth a remark. */
    public static final double ACCEPTABLE = 0.01;

    private final Scores scores;
    private final SchemeTable schemes;

    public Verdict(Scores scores) {
        this.scores = scores;
        schemes = new SchemeTable(scores);
    }

    public Table table() {
        return schemes.table();
    }

    /** What the table's error is, who won, and at what cost. */
    public List<String> sentences() {
        return Stream.of(
                        shortfall().stream(),
                        onMainClosure().stream(),
                        scores.compared().stream().map(new Standings(scores)::sentence))
                .flatMap(part -> part)
                .toList();
    }

    private List<String> onMainClosure() {
        List<String> sentences = new ArrayList<>(
                scores.estimate().map(EstimateWording::sentence).stream().toList());
        if (scores.reference().isEmpty()) {
            return sentences.isEmpty() ? List.of("With no reference, the errors are unknown.") : sentences;
        }
        Errors closure = scores.holistic().errors().orElseThrow();
        if (closure.count() == 1) {
            return List.of("Only the initial data could be compared, so the errors say nothing of the schemes.");
        }
        Optional<Errors> classical = scores.classical().flatMap(Outcome::errors);
        sentences.add("Error: relative L2 difference from the reference in element "
                + (scores.amplitude() == Amplitude.AVERAGE ? "averages" : "midpoints") + " at t = "
                + Numbers.rounded(scores.frames().time(closure.count() - 1), 6) + ".");
        if (closure.losesTrack()) {
            sentences.add("The closure tracks the reference, to within 10%, until t = " + schemes.trackedTime(closure)
                    + classical
                            .map(errors -> "; the classical scheme until t = " + schemes.trackedTime(errors))
                            .orElse("")
                    + ".");
            closure.regained()
                    .ifPresent(frame -> sentences.add("The closure is within 10% again from t = "
                            + Numbers.brief(scores.frames().time(frame)) + " on."));
        }
        if (closure.losesTrack()
                && closure.endsInZigzag()
                && scores.series()
                        .filter(series -> series.coupling().mirrorsShortWaves())
                        .isPresent()) {
            sentences.add("Its error is a zigzag: at theta = 0 short waves mirror long ones, and grow where those do."
                    + " " + Wording.USE_AUTO + ".");
        }
        if (scores.front().isPresent()) {
            sentences.add("With a front unresolved, the errors rank nothing.");
            return sentences;
        }
        classical.ifPresent(errors -> sentences.add(new Standings(scores).winner(closure, errors)));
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
        return scores.reference().stream()
                .filter(outcome -> outcome.integration().steps() > 0 && !scores.failed())
                .filter(outcome -> !outcome.integration().resumed()
                        && !scores.holistic().integration().resumed())
                .mapToDouble(outcome -> outcome.integration().seconds()
                        / scores.holistic().integration().seconds())
                .findFirst();
    }

    /** Why the run did not reach its end, if it did not. */
    public Optional<String> failure() {
        return new Shortfall(scores).failure();
    }

    /** The first of the sentences, if the answer falls short: why it does, and what to do. */
    public Optional<String> shortfall() {
        return new Shortfall(scores).sentence();
    }
}
