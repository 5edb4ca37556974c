package org.holistic.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.run.assess.Breakdowns;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.store.Disk;

/** What a {@link Case} gave, and the folder that holds its frames. */
public record CaseResult(Comparison comparison, Path folder) {
    /** The closure's relative error at the end. */
    public double error() {
        return comparison.holistic().errors().orElseThrow().ofSize().last();
    }

    public double classicalError() {
        return comparison
                .classical()
                .orElseThrow()
                .errors()
                .orElseThrow()
                .ofSize()
                .last();
    }

    /** The warnings, one a line. */
    public String warnings() {
        return String.join("\n", comparison.warnings());
    }

    /** The sentences that judge the run, one a line. */
    public String verdict() {
        return String.join("\n", summary().get("timings", "verdict").texts());
    }

    public Assessment assessment() {
        return Assessment.in(summary());
    }

    /** What summary.json would hold. */
    public JsonValue summary() {
        return Summary.of(comparison);
    }

    /** Why the run stopped before its end, if it did. */
    public Optional<String> failure() {
        return new Breakdowns(comparison).failure();
    }

    /** How far the closure moved an invariant of the first field. */
    public double drift(Invariant invariant) {
        return drift(comparison.holistic(), invariant);
    }

    public double drift(Outcome scheme, Invariant invariant) {
        return scheme.drift().of(comparison.problem().pde().fields().get(0), invariant);
    }

    /** The rows of holistic.csv, classical.csv, reference.csv or field.csv: t, x and then the values. */
    public List<double[]> rows(String file) {
        return Disk.get(() -> Files.readAllLines(folder.resolve(file))).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    public List<double[]> lastFrame(String file) {
        List<double[]> rows = rows(file);
        double end = rows.get(rows.size() - 1)[0];
        return rows.stream().filter(row -> row[0] == end).toList();
    }

    /** The closure's amplitudes of the first field, in the last frame. */
    public double[] lastValues() {
        return lastFrame("holistic.csv").stream().mapToDouble(row -> row[2]).toArray();
    }

    /** The largest difference of the first field, in a file's last frame, from a function of x. */
    public double distance(String file, DoubleUnaryOperator truth) {
        return lastFrame(file).stream()
                .mapToDouble(row -> Math.abs(row[2] - truth.applyAsDouble(row[1])))
                .max()
                .orElseThrow();
    }

    /** The A of a last frame on [0, 2 pi) whose averages are those of A sin x. */
    public double sineAmplitude() {
        List<double[]> rows = lastFrame("holistic.csv");
        double half = Math.PI / rows.size();
        return rows.stream().mapToDouble(row -> row[2] * Math.sin(row[1])).sum()
                * 2
                / rows.size()
                * half
                / Math.sin(half);
    }
}
