package org.holistic.internal.linear.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The LU factors of a sparse matrix, by the multifrontal method. Each node of a {@link Dissection} is eliminated as a dense
 * {@link Front}, whose loops the JIT vectorises. EJML's sparse LU works entry by entry; docs/performance.md compares them.
 */
public final class SparseLu {

    private final List<Front> fronts = new ArrayList<>();

    /** Each row is divided by its largest entry, so that the units of an equation do not decide the pivots. */
    private final double[] scales;

    private final double[] work;

    private SparseLu(int size) {
        scales = new double[size];
        work = new double[size];
    }

    /** Nothing if the matrix is singular or not finite. The order must be for a matrix with entries wherever this has. */
    public static Optional<SparseLu> of(DMatrixSparseCSC matrix, Dissection order) {
        SparseLu factors = new SparseLu(matrix.numCols);
        SparseMatrices.forEach(
                matrix, (row, column, entry) -> factors.scales[row] = Math.max(factors.scales[row], Math.abs(entry)));
        return factors.new Elimination(matrix).front(order).map(root -> factors);
    }

    private final class Elimination {
        private final DMatrixSparseCSC columns;
        private final DMatrixSparseCSC rows;

        /** Where each unknown lies in the front in hand. */
        private final int[] places = new int[scales.length];

        private final boolean[] eliminated = new boolean[scales.length];

        Elimination(DMatrixSparseCSC matrix) {
            columns = matrix;
            rows = SparseMatrices.of(
                    matrix.numCols, into -> SparseMatrices.forEach(matrix, (i, j, entry) -> into.add(j, i, entry)));
        }

        Optional<Front> front(Dissection node) {
            List<Optional<Front>> children =
                    node.children().stream().map(this::front).toList();
            if (children.stream().anyMatch(Optional::isEmpty)) {
                return Optional.empty();
            }
            Front front = new Front(node);
            front.locate(places);
            children.forEach(child -> front.absorb(child.orElseThrow(), places));
            for (int unknown : node.own()) {
                addEntries(front, unknown);
            }
            fronts.add(front);
            return Optional.of(front).filter(Front::eliminate);
        }

        /** Adds the entries of an unknown's column and row that no earlier unknown has brought. */
        private void addEntries(Front front, int unknown) {
            for (int at = columns.col_idx[unknown]; at < columns.col_idx[unknown + 1]; at++) {
                int row = columns.nz_rows[at];
                if (!eliminated[row]) {
                    front.add(places[row], places[unknown], columns.nz_values[at] / scales[row]);
                }
            }
            eliminated[unknown] = true;
            for (int at = rows.col_idx[unknown]; at < rows.col_idx[unknown + 1]; at++) {
                int column = rows.nz_rows[at];
                if (!eliminated[column]) {
                    front.add(places[unknown], places[column], rows.nz_values[at] / scales[unknown]);
                }
            }
        }
    }

    /** Overwrites the right side with the solution. */
    public void solve(double[] values) {
        for (int row = 0; row < values.length; row++) {
            values[row] /= scales[row];
        }
        fronts.forEach(front -> front.forward(values, work));
        for (int k = fronts.size() - 1; k >= 0; k--) {
            fronts.get(k).backward(values, work);
        }
    }
}
