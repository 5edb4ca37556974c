package org.holistic.internal.linear.band;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.holistic.internal.linear.Lines;

/**
 * Solves with one row of a matrix on a ring whose inverse dies away quickly, as that of a mass does. It solves as if on a line, and then
 * puts the corners right by Woodbury's formula. That takes half the band of a folded ring, and no reordering.
 */
final class RingSolver {
    private final int start;
    private final int points;
    private final int radius;
    private final BandLu line;

    private final double[] ends;

    /** For each value at an end of the line's solution, what it takes from the ring's points near the seam. */
    private double[][] shapes = {};

    /** Those points are so many before the seam, and then the first ones after it. */
    private int before;

    private double[] correction = {};

    private RingSolver(int row, int points, int radius) {
        start = row * points;
        this.points = points;
        this.radius = radius;
        line = new BandLu(new int[] {row}, points, radius, false);
        ends = new double[2 * radius];
    }

    /** Nothing if the ring is too short, or cannot be solved accurately in this way. */
    static Optional<RingSolver> of(BandMatrix matrix, int row, int radius) {
        if (radius == 0 || matrix.points() < 4 * radius) {
            return Optional.empty();
        }
        RingSolver solver = new RingSolver(row, matrix.points(), radius);
        solver.line.add(1, matrix);
        return solver.line.factor() && solver.joinEnds(matrix, row) && solver.isAccurate(matrix)
                ? Optional.of(solver)
                : Optional.empty();
    }

    /** The point that one of the values at the ends belongs to. */
    private int endPoint(int end) {
        return end < radius ? end : points - 2 * radius + end;
    }

    private boolean joinEnds(BandMatrix matrix, int row) {
        DMatrixRMaj responses = new DMatrixRMaj(ends.length, points);
        DMatrixRMaj joint = CommonOps_DDRM.identity(ends.length);
        for (int end = 0; end < ends.length; end++) {
            double[] corner = new double[start + points];
            int column = endPoint(end);
            matrix.forEachDiagonal((own, other, offset, entries) -> {
                if (own == row && (column < offset || column - offset >= points)) {
                    int point = Math.floorMod(column - offset, points);
                    corner[start + point] = entries[point];
                }
            });
            line.solve(corner);
            System.arraycopy(corner, start, responses.data, end * points, points);
            for (int other = 0; other < ends.length; other++) {
                joint.add(end, other, responses.get(end, endPoint(other)));
            }
        }
        if (!CommonOps_DDRM.invert(joint)) {
            return false;
        }
        keepNearSeam(CommonOps_DDRM.mult(joint, responses, null));
        return true;
    }

    /** The shapes die away within some tens of points. */
    private void keepNearSeam(DMatrixRMaj whole) {
        int[] felt = IntStream.range(0, points)
                .filter(point ->
                        IntStream.range(0, ends.length).anyMatch(end -> Math.abs(whole.get(end, point)) > 1e-17))
                .toArray();
        int after = 1
                + Arrays.stream(felt).filter(point -> point < points / 2).max().orElse(-1);
        before = points
                - Arrays.stream(felt).filter(point -> point >= points / 2).min().orElse(points);
        correction = new double[before + after];
        shapes = IntStream.range(0, ends.length)
                .mapToObj(end -> IntStream.range(-before, after)
                        .mapToDouble(point -> whole.get(end, Math.floorMod(point, points)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private boolean isAccurate(BandMatrix matrix) {
        double[] truth =
                new Random(1).doubles((long) matrix.rows() * points, -1, 1).toArray();
        double[] values = new double[truth.length];
        matrix.multiplyAdd(1, truth, values);
        solve(values);
        return IntStream.range(start, start + points).allMatch(k -> Math.abs(values[k] - truth[k]) < 1e-12);
    }

    /** Overwrites its row of the right side with the solution. */
    void solve(double[] values) {
        line.solveOften(values);
        for (int end = 0; end < ends.length; end++) {
            ends[end] = values[start + endPoint(end)];
        }
        Lines.combine(correction, ends, shapes, 0, correction.length);
        for (int k = 0; k < before; k++) {
            values[start + points - before + k] -= correction[k];
        }
        for (int k = before; k < correction.length; k++) {
            values[start + k - before] -= correction[k];
        }
    }
}
