package org.holistic.internal.run.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * How far one frame's amplitudes are from smooth, where they are furthest. The measure is the sixth difference over 64,
 * which is a zigzag's own amplitude, as a share of the field's range. A step gives 0.16, and a wave of five elements 0.02.
 *
 * @param field the index of the roughest field
 * @param place the coordinates of the steepest edge there
 * @param range the widest range that this field has had so far
 * @param isLocal whether most of the domain is far smoother, as it is not under an unstable scheme's noise
 * @param size the largest value of any field
 */
public record Steepness(double value, int field, List<Double> place, double range, boolean isLocal, double size) {
    /** A grid does not hold what is rougher than this. */
    private static final double LIMIT = 0.02;

    public boolean isSteep() {
        return value > LIMIT;
    }

    /** Whether it is so far below the limit that no front is near. */
    public boolean isSmooth() {
        return value < LIMIT / 8;
    }

    public static List<Steepness> of(List<double[]> frames, Problem problem) {
        Gauge gauge = new Gauge(problem);
        if (gauge.isLevel(frames.get(0))) {
            // The first trace of an inflow is as steep as it is small, so it is set against what follows.
            gauge.next(frames.get(frames.size() / 2));
        }
        List<Steepness> all = new ArrayList<>();
        frames.forEach(frame -> all.add(gauge.next(frame)));
        return all;
    }

    /** Measures the frames of one run, in order. */
    public static final class Gauge {
        private static final double[] SIXTH_DIFFERENCE = {1, -6, 15, -20, 15, -6, 1};
        private static final int REACH = 3;
        private static final double TIE = 1e-9;

        /** Along fewer elements the stencil spans most of the domain, and cannot tell a front from a wave. */
        private static final int FEWEST_ELEMENTS = 12;

        /** Variations below this share of the largest value may be the noise of time stepping. */
        private static final double NOISE = 1e-5;

        private final Domain domain;
        private final Shape shape;
        private final List<Symbol.Field> fields;
        private final double[] ranges;

        public Gauge(Problem problem) {
            domain = problem.domain();
            shape = domain.shape();
            fields = problem.pde().fields();
            ranges = new double[fields.size()];
        }

        private boolean isLevel(double[] frame) {
            return IntStream.range(0, frame.length)
                    .allMatch(k -> Math.abs(frame[k] - frame[k - k % shape.size()]) <= 1e-13 * Math.abs(frame[k]));
        }

        public Steepness next(double[] frame) {
            StateLayout layout = StateLayout.of(fields, frame);
            int points = layout.points();
            double size = Vectors.largest(frame);
            Steepness worst =
                    new Steepness(0, 0, domain.axes().stream().map(Grid::from).toList(), 0, false, size);
            for (int f = 0; f < fields.size(); f++) {
                int start = layout.start(fields.get(f));
                int end = layout.end(fields.get(f));
                for (int row = start; row < end; row += points) {
                    DoubleSummaryStatistics values =
                            Arrays.stream(frame, row, row + points).summaryStatistics();
                    ranges[f] = Math.max(ranges[f], Math.max(values.getMax() - values.getMin(), NOISE * size));
                }
                for (int row = start; row < end; row += points) {
                    for (int axis = 0; axis < shape.dimensions(); axis++) {
                        if (shape.count(axis) >= FEWEST_ELEMENTS) {
                            Steepness own = along(axis, Arrays.copyOfRange(frame, row, row + points), f, size);
                            worst = own.value > worst.value ? own : worst;
                        }
                    }
                }
            }
            return worst;
        }

        private Steepness along(int axis, double[] row, int field, double size) {
            Grid grid = domain.axes().get(axis);
            int margin = grid.periodic() ? 0 : REACH;
            int[] starts = shape.lines(axis, 0, row.length);
            double[] line = new double[grid.elements()];
            int length = line.length - 2 * margin;
            double[] differences = new double[starts.length * length];
            int peak = 0;
            for (int at = 0; at < differences.length; at++) {
                int k = at % length;
                if (k == 0) {
                    shape.copyLine(row, axis, starts[at / length], line);
                }
                double sum = 0;
                for (int j = 0; j < SIXTH_DIFFERENCE.length; j++) {
                    sum += SIXTH_DIFFERENCE[j] * at(line, k + margin + j - REACH);
                }
                differences[at] = Math.abs(sum) / 64;
                // Of equal peaks, one inside the domain is named before one where a ring closes.
                boolean leavesSeam = peak % length < REACH && k >= REACH && k < length - REACH;
                peak = differences[at] > differences[peak] * (leavesSeam ? 1 - TIE : 1 + TIE) ? at : peak;
            }
            double largest = differences[peak];
            long rough = Arrays.stream(differences).filter(d -> d > largest / 4).count();
            int first = starts[peak / length];
            shape.copyLine(row, axis, first, line);
            double edge = grid.edge(steepestEdge(line, peak % length + margin));
            List<Double> place = IntStream.range(0, shape.dimensions())
                    .mapToObj(k -> k == axis ? edge : domain.axes().get(k).centre(shape.position(first, k)))
                    .toList();
            return new Steepness(largest / ranges[field], field, place, ranges[field], 2 * rough <= row.length, size);
        }

        /** The edge with the largest jump in the stencil about an element. */
        private static int steepestEdge(double[] row, int element) {
            int edge = IntStream.rangeClosed(element - REACH + 1, element + REACH)
                    .reduce((a, b) ->
                            Math.abs(at(row, b) - at(row, b - 1)) > Math.abs(at(row, a) - at(row, a - 1)) ? b : a)
                    .orElseThrow();
            return Math.floorMod(edge, row.length);
        }

        private static double at(double[] row, int element) {
            return row[element >= 0 && element < row.length ? element : Math.floorMod(element, row.length)];
        }
    }
}
