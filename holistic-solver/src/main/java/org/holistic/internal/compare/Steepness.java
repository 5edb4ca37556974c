package org.holistic.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * How far one frame's amplitudes are from smooth, where they are furthest. The measure is the sixth difference over 64,
 * which is a zigzag's own amplitude, as a share of the field's range. A step gives 0.16, and a wave of five elements 0.02.
 *
 * @param field the index of the roughest field
 * @param range the widest range that this field has had so far
 * @param isLocal whether most of the domain is far smoother, as it is not under an unstable scheme's noise
 * @param size the largest value of any field
 */
record Steepness(double value, int field, double x, double range, boolean isLocal, double size) {
    /** A grid does not hold what is rougher than this. */
    private static final double LIMIT = 0.02;

    boolean isSteep() {
        return value > LIMIT;
    }

    /** Whether it is so far below the limit that no front is near. */
    boolean isSmooth() {
        return value < LIMIT / 8;
    }

    static List<Steepness> of(List<double[]> frames, Problem problem) {
        Gauge gauge = new Gauge(problem);
        if (Runaway.size(frames.get(0)) == 0) {
            // The first trace of an inflow is as steep as it is small, so it is set against what follows.
            gauge.next(frames.get(frames.size() / 2));
        }
        List<Steepness> all = new ArrayList<>();
        frames.forEach(frame -> all.add(gauge.next(frame)));
        return all;
    }

    /** Measures the frames of one run, in order. */
    static final class Gauge {
        private static final double[] SIXTH_DIFFERENCE = {1, -6, 15, -20, 15, -6, 1};
        private static final int REACH = 3;
        private static final double TIE = 1e-9;

        /** On fewer elements the stencil spans most of the domain, and cannot tell a front from a wave. */
        private static final int FEWEST_ELEMENTS = 12;

        /** Variations below this share of the largest value may be the noise of time stepping. */
        private static final double NOISE = 1e-5;

        private final Grid grid;
        private final List<Symbol.Field> fields;
        private final double[] ranges;

        Gauge(Problem problem) {
            grid = problem.grid();
            fields = problem.pde().fields();
            ranges = new double[fields.size()];
        }

        Steepness next(double[] frame) {
            StateLayout layout = StateLayout.of(fields, frame);
            int points = layout.points();
            double size = Runaway.size(frame);
            Steepness worst = new Steepness(0, 0, grid.from(), 0, false, size);
            for (int f = 0; f < fields.size() && points >= FEWEST_ELEMENTS; f++) {
                int start = layout.start(fields.get(f));
                int end = layout.end(fields.get(f));
                for (int row = start; row < end; row += points) {
                    DoubleSummaryStatistics values =
                            Arrays.stream(frame, row, row + points).summaryStatistics();
                    ranges[f] = Math.max(ranges[f], Math.max(values.getMax() - values.getMin(), NOISE * size));
                }
                for (int row = start; row < end; row += points) {
                    Steepness own = ofRow(Arrays.copyOfRange(frame, row, row + points), f, size);
                    worst = own.value > worst.value ? own : worst;
                }
            }
            return worst;
        }

        private Steepness ofRow(double[] row, int field, double size) {
            int margin = grid.periodic() ? 0 : REACH;
            double[] differences = new double[row.length - 2 * margin];
            int peak = 0;
            for (int k = 0; k < differences.length; k++) {
                double sum = 0;
                for (int j = 0; j < SIXTH_DIFFERENCE.length; j++) {
                    sum += SIXTH_DIFFERENCE[j] * at(row, k + margin + j - REACH);
                }
                differences[k] = Math.abs(sum) / 64;
                // Of equal peaks, one inside the domain is named before one where a ring closes.
                boolean leavesSeam = peak < REACH && k >= REACH && k < differences.length - REACH;
                peak = differences[k] > differences[peak] * (leavesSeam ? 1 - TIE : 1 + TIE) ? k : peak;
            }
            double largest = differences[peak];
            long rough = Arrays.stream(differences).filter(d -> d > largest / 4).count();
            return new Steepness(
                    largest / ranges[field],
                    field,
                    steepestEdge(row, peak + margin),
                    ranges[field],
                    2 * rough <= row.length,
                    size);
        }

        /** The edge with the largest jump in the stencil about an element. */
        private double steepestEdge(double[] row, int element) {
            int edge = IntStream.rangeClosed(element - REACH + 1, element + REACH)
                    .reduce((a, b) ->
                            Math.abs(at(row, b) - at(row, b - 1)) > Math.abs(at(row, a) - at(row, a - 1)) ? b : a)
                    .orElseThrow();
            return grid.edge(Math.floorMod(edge, row.length));
        }

        private static double at(double[] row, int element) {
            return row[element >= 0 && element < row.length ? element : Math.floorMod(element, row.length)];
        }
    }
}
