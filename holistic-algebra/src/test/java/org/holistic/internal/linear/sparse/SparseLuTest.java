package org.holistic.internal.linear.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.holistic.internal.grid.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseLuTest {
    /** Random entries between each point of a square and its eight neighbours. None is on the diagonal, so it needs pivots. */
    private static DMatrixSparseCSC neighbours(int side) {
        Random random = new Random(side);
        return SparseMatrices.of(side * side, into -> {
            for (int point = 0; point < side * side; point++) {
                for (int k = 0; k < 9; k++) {
                    int x = point % side + k % 3 - 1;
                    int y = point / side + k / 3 - 1;
                    if (k != 4 && Math.min(x, y) >= 0 && Math.max(x, y) < side) {
                        into.add(point, y * side + x, random.nextGaussian());
                    }
                }
            }
        });
    }

    private static Dissection order(DMatrixSparseCSC matrix, int side) {
        return Dissection.of(matrix, new Shape(List.of(side, side)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 30})
    void itSolvesWithPivots(int side) {
        DMatrixSparseCSC matrix = neighbours(side);
        double[] x = new Random(1).doubles((long) side * side).toArray();
        double[] solved = new double[x.length];
        SparseMatrices.forEach(matrix, (row, column, entry) -> solved[row] += entry * x[column]);
        SparseLu.of(matrix, order(matrix, side)).orElseThrow().solve(solved);
        assertThat(solved).containsExactly(x, within(1e-7));
    }

    /** For a band it would grow as the third power. */
    @Test
    void theFillGrowsAlmostAsTheSquareOfTheSide() {
        IntToDoubleFunction fill = side -> order(neighbours(side), side)
                .inOrder()
                .mapToDouble(node -> node.own().length * (node.own().length + 2.0 * node.later().length))
                .sum();
        assertThat(Math.log(fill.applyAsDouble(256) / fill.applyAsDouble(64)) / Math.log(4))
                .isBetween(2.0, 2.35);
    }
}
