package org.holistic.internal.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.linear.sparse.Dissection;
import org.holistic.internal.linear.sparse.SparseLu;
import org.holistic.internal.linear.sparse.SparseMatrices;

/** Times the sparse LU beside EJML's, on matrices with the pattern of splines on a square. */
public final class SparseSpeed {
    private SparseSpeed() {}

    public static void main(String[] arguments) {
        row(48, 4);
        Timing.print(
                "Seconds to find the order; then to factor and solve once",
                List.of(
                        "points",
                        "degree",
                        "order",
                        "ours",
                        "EJML in our order",
                        "ratio",
                        "EJML in the grid's order",
                        "ratio"),
                List.of(row(128, 1), row(64, 2), row(64, 4), row(96, 4)));
    }

    private static List<Object> row(int side, int radius) {
        DMatrixSparseCSC matrix = matrix(side, radius);
        Shape shape = new Shape(List.of(side, side));
        double ordering = Timing.median(5, () -> Timing.seconds(() -> Dissection.of(matrix, shape)));
        Dissection dissection = Dissection.of(matrix, shape);
        double ours = Timing.median(
                5,
                () -> Timing.seconds(() -> {
                    double[] sums = rowSums(matrix);
                    SparseLu.of(matrix, dissection).orElseThrow().solve(sums);
                    checkOnes(sums);
                }));
        int[] order = dissection
                .inOrder()
                .flatMapToInt(node -> Arrays.stream(node.own()))
                .toArray();
        int[] places = new int[order.length];
        IntStream.range(0, order.length).forEach(k -> places[order[k]] = k);
        double ordered = ejml(SparseMatrices.of(
                order.length,
                into -> SparseMatrices.forEach(
                        matrix, (row, column, entry) -> into.add(places[row], places[column], entry))));
        double plain = ejml(matrix);
        return List.of(shape, radius, ordering, ours, ordered, ordered / ours, plain, plain / ours);
    }

    /** The diagonal dominates, so that no pivot disturbs either order. */
    private static DMatrixSparseCSC matrix(int side, int radius) {
        Random random = new Random(1);
        int width = 2 * radius + 1;
        return SparseMatrices.of(side * side, into -> {
            for (int point = 0; point < side * side; point++) {
                for (int k = 0; k < width * width; k++) {
                    int x = point % side + k % width - radius;
                    int y = point / side + k / width - radius;
                    if (Math.min(x, y) >= 0 && Math.max(x, y) < side) {
                        into.add(point, y * side + x, y * side + x == point ? width * width : -random.nextDouble());
                    }
                }
            }
        });
    }

    private static double ejml(DMatrixSparseCSC matrix) {
        return Timing.median(
                3,
                () -> Timing.seconds(() -> {
                    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
                            LinearSolverFactory_DSCC.lu(FillReducing.NONE);
                    Timing.require(solver.setA(matrix), "EJML found the matrix singular");
                    DMatrixRMaj solution = new DMatrixRMaj(matrix.numRows, 1);
                    solver.solve(new DMatrixRMaj(rowSums(matrix)), solution);
                    checkOnes(solution.data);
                }));
    }

    private static double[] rowSums(DMatrixSparseCSC matrix) {
        double[] sums = new double[matrix.numRows];
        SparseMatrices.forEach(matrix, (row, column, entry) -> sums[row] += entry);
        return sums;
    }

    private static void checkOnes(double[] solution) {
        Timing.require(Arrays.stream(solution).allMatch(value -> Math.abs(value - 1) < 1e-9), "a solve was wrong");
    }
}
