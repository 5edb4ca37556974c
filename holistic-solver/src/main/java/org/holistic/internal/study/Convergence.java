package org.holistic.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.holistic.internal.print.Table;
import org.holistic.internal.run.refine.Budget;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * Each scheme's trials on ever finer grids.
 *
 * @param floor errors below this are those of the reference or of the time steps, and count in no slope
 */
public record Convergence(Map<Candidate, List<Trial>> series, double floor) {
    /** A scheme with a larger error than this has lost the solution. */
    static final double LOST = 0.5;

    private static final int POINTS_IN_A_FIT = 3;

    public static Convergence of(Trials trials, List<Candidate> candidates, List<Integer> sizes) {
        Map<Candidate, List<Trial>> series = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            List<Trial> own = new ArrayList<>();
            for (int size : sizes) {
                boolean tooCostly = own.stream().anyMatch(trial -> Double.isInfinite(trial.work()));
                own.add(
                        tooCostly
                                ? Trial.failed(candidate, trials.grid(size), "would take too long")
                                : trials.run(candidate, size, Budget.MOST));
            }
            series.put(candidate, own);
        }
        return new Convergence(
                series,
                Math.max(
                        3 * trials.referenceError(), trials.problem().stepping().tolerance()));
    }

    /**
     * The observed order: the log-log slope of error against elements, on the finest grids whose errors are neither
     * very large nor below the floor.
     */
    public double order(Candidate candidate) {
        return slope(candidate, Trial::elements);
    }

    /** The same slope, against work in place of elements. */
    public double orderInWork(Candidate candidate) {
        return slope(candidate, Trial::work);
    }

    private double slope(Candidate candidate, ToDoubleFunction<Trial> size) {
        List<Trial> usable = requireNonNull(series.get(candidate)).stream()
                .filter(trial -> trial.error() > floor && trial.error() < LOST)
                .toList();
        SimpleRegression fit = new SimpleRegression();
        usable.stream()
                .skip(Math.max(0, usable.size() - POINTS_IN_A_FIT))
                .forEach(trial -> fit.addData(Math.log(size.applyAsDouble(trial)), Math.log(trial.error())));
        return -fit.getSlope();
    }

    /** A row for each scheme, and a column for each grid. */
    public Table table() {
        List<String> header = new ArrayList<>(List.of("scheme", "width"));
        series.values().iterator().next().forEach(trial -> header.add("N = " + trial.elements()));
        header.addAll(List.of("slope in N", "slope in work"));
        List<List<String>> rows = new ArrayList<>();
        series.forEach((candidate, trials) -> {
            List<String> row = new ArrayList<>(List.of(candidate.label(), width(candidate, "-")));
            trials.forEach(
                    trial -> row.add(Double.isNaN(trial.error()) ? "failed" : Numbers.scientific(trial.error())));
            DoubleStream.of(order(candidate), orderInWork(candidate))
                    .forEach(slope -> row.add(Double.isNaN(slope) ? "-" : String.format(Locale.ROOT, "%.2f", slope)));
            rows.add(row);
        });
        return new Table(header, rows);
    }

    private static String width(Candidate candidate, String none) {
        return candidate.width().stream().mapToObj(String::valueOf).findFirst().orElse(none);
    }

    /** Each scheme's operations on each grid, and its error when all are given the same work. */
    public Table workTable() {
        Optional<Double> equal = Leaderboard.atEqualWork(this).map(Leaderboard::at);
        List<String> header = new ArrayList<>(List.of("operations"));
        series.values().iterator().next().forEach(trial -> header.add("N = " + trial.elements()));
        equal.ifPresent(work -> header.add("error for " + Numbers.scientific(work)));
        List<List<String>> rows = new ArrayList<>();
        series.forEach((candidate, trials) -> {
            List<String> row = new ArrayList<>(List.of(candidate.label()));
            trials.forEach(trial -> row.add(Double.isFinite(trial.work()) ? Numbers.scientific(trial.work()) : "-"));
            equal.ifPresent(work -> row.add(Leaderboard.withWork(trials, work)
                    .map(place -> Leaderboard.error(place, floor))
                    .orElse("-")));
            rows.add(row);
        });
        return new Table(header, rows);
    }

    /** Who wins at equal size, and who at equal work. */
    public List<String> sentences() {
        Optional<String> bySize = Leaderboard.atEqualSize(this)
                .map(board -> "At equal size, N = " + Math.round(board.at()) + ": " + board.verdict() + ".");
        Optional<String> byWork = Leaderboard.atEqualWork(this)
                .map(board ->
                        "At equal work, " + Numbers.scientific(board.at()) + " operations: " + board.verdict() + ".");
        return Stream.concat(bySize.stream(), byWork.stream()).toList();
    }

    /** A row for each trial. */
    public Table rows() {
        DoubleFunction<String> number = value -> Double.isFinite(value) ? Numbers.exact(value) : "";
        List<List<String>> rows = new ArrayList<>();
        series.forEach((candidate, trials) -> trials.forEach(trial -> {
            List<String> row = new ArrayList<>(List.of(candidate.label(), width(candidate, ""), "" + trial.elements()));
            DoubleStream.of(trial.error(), trial.work(), order(candidate))
                    .mapToObj(number)
                    .forEach(row::add);
            row.add(trial.note());
            rows.add(row);
        }));
        return new Table(List.of("scheme", "width", "elements", "error", "work", "slope", "note"), rows);
    }
}
