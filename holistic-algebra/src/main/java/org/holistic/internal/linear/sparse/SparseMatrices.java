package org.holistic.internal.linear.sparse;

import java.util.function.Consumer;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** Builds and walks EJML's square sparse matrices. Two entries in one place count as their sum. */
public final class SparseMatrices {
    /** Receives the entries of a matrix. */
    public interface Entries {
        void add(int row, int column, double entry);
    }

    private SparseMatrices() {}

    public static DMatrixSparseCSC of(int size, Consumer<Entries> source) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, size);
        source.accept(entries::addItem);
        return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    }

    public static void forEach(DMatrixSparseCSC matrix, Entries visitor) {
        for (int column = 0; column < matrix.numCols; column++) {
            for (int at = matrix.col_idx[column]; at < matrix.col_idx[column + 1]; at++) {
                visitor.add(matrix.nz_rows[at], column, matrix.nz_values[at]);
            }
        }
    }
}
