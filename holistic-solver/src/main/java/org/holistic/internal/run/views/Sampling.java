package org.holistic.internal.run.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.galerkin.Layering;

/**
 * The places and frames that are kept for pictures on a line. Their number is bounded, however large the run.
 * @param frames how many frames the closure reached
 *
 * @param focus the place that a close-up shows
 */
public record Sampling(Problem problem, int frames, double focus) {
    public static final int PICTURE_COLUMNS = 600;
    /** With more elements than this their edges cannot be told apart in a profile. */
    public static final int MOST_DISTINCT = 80;

    private static final int PICTURE_ROWS = 401;
    private static final int PROFILES = 4;
    private static final int FEWEST_FINE_POINTS = 1200;
    private static final int MOST_PROFILE_POINTS = 4000;
    private static final int MOST_FINE_POINTS = 200_000;
    private static final int PERIODS_IN_DETAIL = 4;
    private static final int LAYERS_IN_DETAIL = 40;

    /** The focus is where the closure's last frame is steepest. */
    public static Sampling of(Problem problem, List<double[]> amplitudes) {
        double[] last = amplitudes.get(amplitudes.size() - 1);
        int steepest = IntStream.range(1, problem.grid().elements())
                .reduce((a, b) -> Math.abs(last[b] - last[b - 1]) > Math.abs(last[a] - last[a - 1]) ? b : a)
                .orElse(0);
        return new Sampling(problem, amplitudes.size(), problem.grid().edge(steepest));
    }

    /** The points of the profiles on a grid. */
    public static Grid profiles(Grid grid) {
        return 8L * grid.elements() > MOST_PROFILE_POINTS
                ? grid.withElements(MOST_PROFILE_POINTS)
                : grid.subdivided(0, grid.elements(), Math.max(8, FEWEST_FINE_POINTS / grid.elements()));
    }

    /** The points of {@code field.csv}: the whole domain, or of a medium with very many periods those at the focus. */
    public Grid field() {
        int elements = problem.grid().elements();
        if (wholePeriods().isEmpty()) {
            int each = Math.max(1, Math.min(Math.max(8, FEWEST_FINE_POINTS / elements), MOST_FINE_POINTS / elements));
            return showingEveryLayer(problem.grid().subdivided(0, elements, each));
        }
        int each = (int) Math.max(16, FEWEST_FINE_POINTS / wholePeriods().getAsLong() / 2 * 2);
        Grid kept = periods(MOST_FINE_POINTS / each, each);
        return wholePeriods().getAsLong() * each <= MOST_FINE_POINTS ? showingEveryLayer(kept) : kept;
    }

    /** If a layer lies between two points, the grid gains an edge at every interface, as long as that is within the limit. */
    private Grid showingEveryLayer(Grid even) {
        double[] interfaces = layering(problem, even, MOST_FINE_POINTS)
                .map(Layering::interfaces)
                .orElse(new double[0]);
        double[] bounds = distinct(DoubleStream.of(even.from(), even.to()), interfaces, even);
        double[] centres = even.centres();
        boolean shown = IntStream.range(1, bounds.length)
                .allMatch(k -> Arrays.binarySearch(centres, bounds[k - 1]) != Arrays.binarySearch(centres, bounds[k]));
        if (shown) {
            return even;
        }
        return Stream.of(distinct(Arrays.stream(even.edges()), interfaces, even), bounds)
                .filter(edges -> edges.length - 1 <= MOST_FINE_POINTS)
                .findFirst()
                .map(edges -> new Grid(
                        even.from(),
                        even.to(),
                        edges.length - 1,
                        even.ends(),
                        Optional.of(Grid.Stretch.through(edges))))
                .orElse(even);
    }

    /** Both sets of places, rising, without those that only round-off keeps apart. */
    private static double[] distinct(DoubleStream edges, double[] interfaces, Grid within) {
        double[] all =
                DoubleStream.concat(edges, Arrays.stream(interfaces)).sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] - all[k - 1] > 1e-10 * within.length())
                .mapToDouble(k -> all[k])
                .toArray();
    }

    /** The layers in the first part of the domain, unless a periodic medium has too many there. */
    public static Optional<Layering> layering(Problem problem, Grid part, int most) {
        Geometry geometry = problem.model().geometry();
        if (!Layering.isLayered(problem.pde())
                || geometry.periodicMedium()
                        .filter(medium -> Layering.pieces(medium, part) > most)
                        .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Layering.of(problem.pde(), geometry.medium(), part, problem.constants(problem.grid())));
    }

    /** The points of a medium's close-up: a few periods or some layers at the focus, or the whole domain if it has no more. */
    public Grid detail() {
        if (wholePeriods().isPresent()) {
            return periods(
                    PERIODS_IN_DETAIL,
                    FEWEST_FINE_POINTS
                            / (int) Math.min(PERIODS_IN_DETAIL, wholePeriods().getAsLong()));
        }
        Grid grid = problem.grid();
        double length = problem.model()
                .geometry()
                .periodicMedium()
                .map(medium -> PERIODS_IN_DETAIL * medium.length())
                .orElseGet(this::lengthOfLayersAtFocus);
        if (length >= grid.length()) {
            return grid.evenly(FEWEST_FINE_POINTS);
        }
        double from = Math.max(grid.from(), Math.min(grid.to() - length, focus - length / 2));
        return new Grid(from, from + length, FEWEST_FINE_POINTS);
    }

    private double lengthOfLayersAtFocus() {
        double[] interfaces = layering(problem, problem.grid(), Layering.MOST_PIECES)
                .map(Layering::interfaces)
                .orElse(new double[0]);
        if (interfaces.length <= LAYERS_IN_DETAIL) {
            return problem.grid().length();
        }
        int next = Math.abs(Arrays.binarySearch(interfaces, focus) + 1);
        int first = Math.max(0, Math.min(interfaces.length - 1 - LAYERS_IN_DETAIL, next - LAYERS_IN_DETAIL / 2));
        return interfaces[first + LAYERS_IN_DETAIL] - interfaces[first];
    }

    private OptionalLong wholePeriods() {
        return problem.model()
                .geometry()
                .periodicMedium()
                .map(medium -> medium.wholePeriods(problem.grid()))
                .orElse(OptionalLong.empty());
    }

    private Grid periods(int most, int each) {
        Grid grid = problem.grid();
        long all = wholePeriods().orElseThrow();
        int count = (int) Math.min(most, all);
        double period = grid.length() / (double) all;
        long first = Math.max(0, Math.min(all - count, Math.round((focus - grid.from()) / period) - count / 2));
        return new Grid(
                grid.from() + period * (double) first, grid.from() + period * (double) (first + count), count * each);
    }

    /** Equal cells for a picture along an axis: its elements if they are equal, but at most so many. */
    static Grid cells(Grid grid, int most) {
        return grid.evenly(grid.unequal() ? most : Math.min(most, grid.elements()));
    }

    /** The frames in a space-time picture. */
    public int[] pictureFrames() {
        return spread(problem.frames().count(), PICTURE_ROWS);
    }

    /** The frames whose profiles are drawn; the last frame is one. */
    public int[] profileFrames() {
        return spread(frames, PROFILES);
    }

    /** At most so many indices below the count, evenly spread, with both ends. */
    public static int[] spread(int count, int most) {
        return IntStream.range(0, Math.min(count, most))
                .map(k -> count <= most ? k : (int) Math.round(k * (count - 1.0) / (most - 1)))
                .toArray();
    }
}
