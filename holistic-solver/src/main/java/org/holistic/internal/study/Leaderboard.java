package org.holistic.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * The best of each family of schemes at one number of elements, or for one amount of work.
 *
 * @param at that number, or that amount
 * @param places the most accurate first
 * @param floor errors below this cannot be ranked
 */
public record Leaderboard(double at, List<Leaderboard.Place> places, double floor) {
    /**
     * One scheme's error.
     *
     * @param bound whether it is that of a cheaper trial, so that the scheme may do better with all the work
     */
    public record Place(Candidate candidate, double error, boolean bound) {}

    /** Errors within this factor of each other are called equal. */
    private static final double TIE = 1.2;

    /** On the finest grid that ranks the most families. Nothing if no trial reached the end. */
    public static Optional<Leaderboard> atEqualSize(Convergence study) {
        List<Trial> finished = finished(study).toList();
        IntFunction<Stream<Place>> places = size -> finished.stream()
                .filter(trial -> trial.elements() == size)
                .map(trial -> new Place(trial.candidate(), trial.error(), false));
        return mostTelling(
                finished.stream().map(Trial::elements).distinct().map(size -> of(size, places.apply(size), study)));
    }

    /** For the greatest work, among those of the trials, that ranks the most families. */
    public static Optional<Leaderboard> atEqualWork(Convergence study) {
        return mostTelling(finished(study)
                .map(trial -> of(
                        trial.work(),
                        study.series().values().stream().flatMap(trials -> withWork(trials, trial.work()).stream()),
                        study)));
    }

    /** A scheme's least error for some work: interpolated between its grids on logarithmic axes, and never extrapolated. */
    static Optional<Place> withWork(List<Trial> series, double work) {
        List<Trial> trials = series.stream().filter(Leaderboard::finished).toList();
        boolean bound = trials.stream().allMatch(trial -> trial.work() < work);
        List<Place> reached = new ArrayList<>();
        for (int k = 0; k < trials.size(); k++) {
            Trial coarse = trials.get(k);
            Trial fine = trials.get(Math.min(k + 1, trials.size() - 1));
            if (coarse.work() <= work) {
                double share = fine.work() > work && coarse.error() > 0
                        ? Math.log(work / coarse.work()) / Math.log(fine.work() / coarse.work())
                        : 0;
                reached.add(new Place(
                        coarse.candidate(), coarse.error() * Math.pow(fine.error() / coarse.error(), share), bound));
            }
        }
        return reached.stream().min(Comparator.comparing(Place::error));
    }

    private static boolean finished(Trial trial) {
        return Double.isFinite(trial.error());
    }

    private static Stream<Trial> finished(Convergence study) {
        return study.series().values().stream().flatMap(List::stream).filter(Leaderboard::finished);
    }

    private static Leaderboard of(double at, Stream<Place> all, Convergence study) {
        Map<String, Place> best = new LinkedHashMap<>();
        all.sorted(Comparator.comparing(Place::error))
                .forEach(place -> best.putIfAbsent(place.candidate().family(), place));
        return new Leaderboard(at, List.copyOf(best.values()), study.floor());
    }

    private static Optional<Leaderboard> mostTelling(Stream<Leaderboard> all) {
        return all.max(Comparator.<Leaderboard>comparingLong(board ->
                        board.places.stream().filter(place -> !place.bound).count())
                .thenComparing(board -> board.leaders().size() == 1)
                .thenComparing(Leaderboard::at));
    }

    /** The most accurate, and any others that cannot be told from it. */
    private List<Place> leaders() {
        return places.stream()
                .filter(place -> place.error <= TIE * Math.max(floor, places.get(0).error))
                .toList();
    }

    /** Who wins, and who follows; the end of a sentence. */
    public String verdict() {
        List<Place> leaders = leaders();
        List<Place> rest = places.subList(leaders.size(), places.size());
        if (places.size() == 1) {
            return "only " + listed(places, "") + " has a result";
        } else if (places.get(0).error > Convergence.LOST) {
            return "no scheme resembles the reference";
        }
        return listed(leaders, " and ")
                + (leaders.size() == 1 ? " wins" : " tie")
                + (rest.isEmpty() ? "" : ", ahead of " + listed(rest, ", then "));
    }

    private String listed(List<Place> some, String between) {
        return some.stream()
                .map(place -> place.candidate.label() + " (" + error(place, floor) + ")")
                .collect(Collectors.joining(between));
    }

    static String error(Place place, double floor) {
        return place.error < floor
                ? "below " + Numbers.brief(floor)
                : Numbers.scientific(place.error) + (place.bound ? " or less" : "");
    }
}
