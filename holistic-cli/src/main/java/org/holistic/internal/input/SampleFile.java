package org.holistic.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.AveragedProfile;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Profile;
import org.holistic.internal.grid.SampledProfile;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A file of one field's values, with or without their places. */
final class SampleFile {
    static final DataTable.Limit LIMIT = new DataTable.Limit(5_000_000, "initial data are limited to 5000000 rows");

    private static final String OF_A_RUN = "(holistic|classical|reference)(\\.csv|_.+\\.npy)";

    private final DataTable table;
    private final SampleColumns columns;
    private final Optional<double[]> givenPlaces;
    private final Samples values;

    SampleFile(Path file, String name, Consumer<String> warnings) {
        table = DataTable.read(file, SampleColumns.expectedNames(name), LIMIT, warnings);
        columns = new SampleColumns(table, name);
        values = columns.values(warnings);
        givenPlaces = columns.places();
    }

    /** How the file was read, in one line. */
    String note() {
        return columns.note();
    }

    boolean isComplex() {
        return values.isComplex();
    }

    Profile profile(Grid grid, Consumer<String> warnings) {
        if (givenPlaces.isEmpty()) {
            return evenlySpread(grid, warnings);
        }
        return cells(grid, givenPlaces.get())
                .<Profile>map(cells -> new AveragedProfile(cells, values))
                .orElseGet(() -> placed(grid, givenPlaces.get()));
    }

    /** The elements of a run on the same interval, if the file is in that run's folder and holds its averages. */
    private Optional<Grid> cells(Grid grid, double[] centres) {
        Path summary = table.file().resolveSibling(Summary.FILE);
        if (!columns.isFramed()
                || !String.valueOf(table.file().getFileName()).matches(OF_A_RUN)
                || !Files.isRegularFile(summary)
                || !Disk.json(summary)
                        .get("problem", "closure", "amplitude")
                        .text()
                        .equals("average")) {
            return Optional.empty();
        }
        double[] edges = new double[centres.length + 1];
        edges[0] = grid.from();
        boolean rising = true;
        for (int k = 0; k < centres.length; k++) {
            edges[k + 1] = 2 * centres[k] - edges[k];
            rising &= edges[k + 1] > edges[k];
        }
        boolean fits = rising && Math.abs(edges[centres.length] - grid.to()) < 1e-9 * grid.length();
        return fits
                ? Optional.of(new Grid(
                        grid.from(), grid.to(), centres.length, grid.ends(), Optional.of(Grid.Stretch.through(edges))))
                : Optional.empty();
    }

    /**
     * Whether the last of some evenly spread values is the first one again. Symmetric data at the centres of cells also end
     * as they begin, so the smoother way to join the ends decides.
     */
    static boolean repeatsItsEnd(List<Complex> values, Path file, Consumer<String> warnings) {
        int last = values.size() - 1;
        if (last < 2
                || gapAtEnds(values) > 1e-3 * stepAtEnds(values)
                || values.stream().allMatch(values.get(0)::equals)) {
            return false;
        }
        boolean repeated = seam(values.subList(0, last)) < 0.7 * seam(values);
        warnings.accept(file + ": the last value equals the first, and is taken as "
                + (repeated ? "the end point repeated" : "a sample of its own") + ". An x column would settle it.");
        return repeated;
    }

    /** The size of the fourth differences across the place where the ends meet. */
    private static double seam(List<Complex> values) {
        int[] weights = {1, -4, 6, -4, 1};
        return IntStream.range(-4, 0)
                .mapToDouble(first -> IntStream.range(0, weights.length)
                        .mapToObj(k -> values.get(Math.floorMod(first + k, values.size()))
                                .multiply(weights[k]))
                        .reduce(Complex.ZERO, Complex::add)
                        .norm())
                .sum();
    }

    /** Between walls the values run from one wall to the other. */
    private Profile evenlySpread(Grid grid, Consumer<String> warnings) {
        if (!grid.periodic()) {
            return new SampledProfile(grid.evenly(values.size() - 1).edges(), values, OptionalDouble.empty());
        }
        int count = values.size() - (repeatsItsEnd(values, table.file(), warnings) ? 1 : 0);
        double[] places = IntStream.range(0, count)
                .mapToDouble(k -> grid.from() + grid.length() * k / count)
                .toArray();
        return new SampledProfile(places, values.subList(0, count), OptionalDouble.of(grid.length()));
    }

    private Profile placed(Grid grid, double[] given) {
        int[] order = Places.rising(given);
        double[] places = Places.inOrder(given, order);
        Samples sorted = values.inOrder(order);
        checkJumps(places, order);
        int last = places.length - 1;
        int beforeEnd = Math.max(0, places[last - 1] == places[last] ? last - 2 : last - 1);
        double widest = Places.widestGap(places);
        double left = grid.length() - (places[last] - places[0]);
        double slack = 0.1 * (places[last] - places[beforeEnd]);
        boolean covers = grid.periodic()
                ? left >= -slack && left <= 2 * widest + slack
                : places[0] - grid.from() <= widest + slack && grid.to() - places[last] <= widest + slack;
        if (!covers || widest == 0) {
            throw table.error("x runs from " + Numbers.brief(places[0]) + " to " + Numbers.brief(places[last])
                    + (grid.periodic() ? ", which is not one period of" : ", which does not cover")
                    + " the domain from " + Numbers.brief(grid.from()) + " to "
                    + Numbers.brief(grid.to()));
        }
        int count = places.length;
        if (grid.periodic() && left < slack) {
            // The last place is the first again: with the same value it is dropped, and with another it is a jump.
            Arrays.fill(places, beforeEnd + 1, count, places[0] + grid.length());
            count -= gapAtEnds(sorted) <= 0.5 * stepAtEnds(sorted) ? 1 : 0;
        }
        return new SampledProfile(
                Arrays.copyOf(places, count),
                sorted.subList(0, count),
                grid.periodic() ? OptionalDouble.of(grid.length()) : OptionalDouble.empty());
    }

    /** Only the order of two neighbouring rows can say which value is on which side of a jump. */
    private void checkJumps(double[] places, int[] order) {
        for (int k = 1; k < places.length; k++) {
            if (places[k] == places[k - 1]
                    && ((k > 1 && places[k] == places[k - 2])
                            || (Math.abs(order[k] - order[k - 1]) > 1
                                    && !values.get(order[k]).equals(values.get(order[k - 1]))))) {
                throw table.error(
                        columns.rows()[order[k]],
                        "this x is given twice or more; a jump is two rows in succession with the same x");
            }
        }
    }

    private static double gapAtEnds(List<Complex> values) {
        return values.get(0).subtract(values.get(values.size() - 1)).norm();
    }

    private static double stepAtEnds(List<Complex> values) {
        int last = values.size() - 1;
        return Math.max(
                values.get(1).subtract(values.get(0)).norm(),
                values.get(last).subtract(values.get(last - 1)).norm());
    }
}
