package org.holistic.internal.method.composite;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.medium.cell.UnitCell;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;

/**
 * The field and the flux in a few cells at the end of a run, rebuilt from the closure with the first and second correctors.
 *
 * @param columns by name, the values at the centres of the grid, with x varying fastest
 */
public record CellWindow(double time, Domain grid, Map<String, double[]> columns) {
    public static final String FILE = "window.csv";
    private static final int CELLS = 4;
    private static final int POINTS_A_CELL = 40;

    /** The window lies where the amplitudes are steepest. */
    public static CellWindow of(Simulation closure, double[] last, EffectiveMedium medium) {
        Problem problem = closure.problem();
        double time = problem.frames().endTime();
        Domain own = problem.domain();
        UnitCell cell = medium.cell();
        int steepest = steepest(own, closure.amplitudes(time, last));
        Grid x = around(own.x(), steepest % own.x().elements(), cell.width());
        Grid y = around(own.y(), steepest / own.x().elements(), cell.height());
        Domain grid = new Domain(x, y);
        // The differences need one more point all around. Beyond a wall the splines of the last element go on.
        Points padded = new Points(grid.axes().stream()
                .map(axis -> IntStream.rangeClosed(0, axis.elements() + 1)
                        .mapToDouble(k -> axis.from() + (k - 0.5) * axis.spacing())
                        .toArray())
                .toList());
        double[] coarse = closure.code().values(padded, time, last);

        String name = problem.pde().fields().get(0).name();
        double[][] values = new double[4][grid.elements()];
        int line = x.elements() + 2;
        for (int k = 0; k < grid.elements(); k++) {
            int i = k % x.elements();
            int j = k / x.elements();
            double[][] jet = jet(coarse, (j + 1) * line + i + 1, line, x.spacing(), y.spacing());
            double[] fine = medium.correctors().rebuild(jet, x.centre(i) / cell.width(), y.centre(j) / cell.height());
            values[0][k] = fine[0];
            values[1][k] = jet[0][0];
            values[2][k] = fine[1];
            values[3][k] = fine[2];
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        List.of(name, name + "_coarse", "flux_x", "flux_y")
                .forEach(header -> columns.put(header, values[columns.size()]));
        return new CellWindow(time, grid, columns);
    }

    private static int steepest(Domain grid, double[] amplitudes) {
        int line = grid.x().elements();
        return IntStream.range(0, amplitudes.length - line)
                .filter(k -> (k + 1) % line != 0)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.hypot(
                        (amplitudes[k + 1] - amplitudes[k]) / grid.x().spacing(),
                        (amplitudes[k + line] - amplitudes[k]) / grid.y().spacing())))
                .orElse(0);
    }

    /** Whole cells around an element's far edge, as far as the domain allows. */
    private static Grid around(Grid grid, int element, double period) {
        double length = Math.min(CELLS * period, grid.length());
        double from = Math.max(
                grid.from(),
                Math.min(grid.to() - length, period * Math.rint((grid.edge(element + 1) - length / 2) / period)));
        return new Grid(from, from + length, CELLS * POINTS_A_CELL);
    }

    /** A value and its centred differences up to second order. */
    private static double[][] jet(double[] u, int at, int line, double dx, double dy) {
        return new double[][] {
            {u[at]},
            {(u[at + 1] - u[at - 1]) / (2 * dx), (u[at + line] - u[at - line]) / (2 * dy)},
            {
                (u[at + 1] - 2 * u[at] + u[at - 1]) / (dx * dx),
                (u[at + line + 1] - u[at + line - 1] - u[at - line + 1] + u[at - line - 1]) / (4 * dx * dy),
                (u[at + line] - 2 * u[at] + u[at - line]) / (dy * dy)
            }
        };
    }

    /** The window that a run left in its folder, if there is one and it is as the run wrote it. */
    public static Optional<CellWindow> read(Path folder) {
        int side = CELLS * POINTS_A_CELL;
        try (Stream<String> lines = Files.lines(folder.resolve(FILE))) {
            List<String[]> rows = lines.limit((long) side * side + 1)
                    .map(line -> line.split(",", -1))
                    .toList();
            if (rows.size() <= side * side || rows.stream().anyMatch(row -> row.length != 7)) {
                return Optional.empty();
            }
            IntFunction<double[]> column = k -> rows.stream()
                    .skip(1)
                    .mapToDouble(row -> Double.parseDouble(row[k]))
                    .toArray();
            Function<double[], Grid> axis = centres -> {
                double half = (centres[centres.length - 1] - centres[0]) / (side - 1) / 2;
                return new Grid(centres[0] - half, centres[centres.length - 1] + half, side);
            };
            Map<String, double[]> columns = new LinkedHashMap<>();
            IntStream.range(3, 7).forEach(k -> columns.put(rows.get(0)[k], column.apply(k)));
            return Optional.of(new CellWindow(
                    column.apply(0)[0], new Domain(axis.apply(column.apply(1)), axis.apply(column.apply(2))), columns));
        } catch (IOException | UncheckedIOException | NumberFormatException unusable) {
            return Optional.empty();
        }
    }
}
