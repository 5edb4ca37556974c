package org.holistic.internal.linear.band;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that acts on some rows of values, stored one after another, and that links only nearby points. Each pair of
 * rows has its own diagonals, which exist only where they hold something. Points are counted around a ring; on a
 * line the entries that would wrap are simply zero. A matrix serves one thread.
 */
public final class BandMatrix {
    /** Receives the diagonals: entry k links point k of a row to point k + offset of a column. */
    public interface DiagonalVisitor {
        void visit(int row, int column, int offset, double[] entries);
    }

    private final int rows;
    private final int points;
    private final int radius;

    /** By row, column and offset. */
    private final double[] @Nullable [] diagonals;

    private @Nullable BandProduct product;

    public BandMatrix(int rows, int points, int radius) {
        this.rows = rows;
        this.points = points;
        this.radius = radius;
        diagonals = new double[rows * rows * (2 * radius + 1)][];
    }

    static BandMatrix identity(int rows, int points) {
        BandMatrix identity = new BandMatrix(rows, points, 0);
        for (int row = 0; row < rows; row++) {
            Arrays.fill(identity.diagonal(row, row, 0), 1);
        }
        return identity;
    }

    public int rows() {
        return rows;
    }

    public int points() {
        return points;
    }

    public int radius() {
        return radius;
    }

    /** The entries that link each point of a row to the point so far to its right in a column. They may be changed until the next product. */
    public double[] diagonal(int row, int column, int offset) {
        product = null;
        int index = (row * rows + column) * (2 * radius + 1) + Objects.checkIndex(radius + offset, 2 * radius + 1);
        double[] entries = diagonals[index];
        if (entries == null) {
            entries = new double[points];
            diagonals[index] = entries;
        }
        return entries;
    }

    public void forEachDiagonal(DiagonalVisitor visitor) {
        int span = 2 * radius + 1;
        for (int index = 0; index < diagonals.length; index++) {
            double[] entries = diagonals[index];
            if (entries != null) {
                visitor.visit(index / span / rows, index / span % rows, index % span - radius, entries);
            }
        }
    }

    /** The number of diagonals that hold something. */
    public int diagonalCount() {
        return (int) Arrays.stream(diagonals).filter(Objects::nonNull).count();
    }

    /** Adds to the result the scale times this matrix times the values, which must be another array. */
    public void multiplyAdd(double scale, double[] values, double[] result) {
        product = product != null ? product : new BandProduct(this);
        product.multiplyAdd(scale, values, result);
    }

    /** This matrix with a 1 on the diagonal of each equation that is all zero; nothing if none is. */
    public Optional<BandMatrix> withEmptyRowsFilled() {
        boolean[] used = new boolean[rows * points];
        forEachDiagonal((row, column, offset, entries) -> {
            for (int point = 0; point < points; point++) {
                used[row * points + point] |= entries[point] != 0;
            }
        });
        int[] empty = IntStream.range(0, used.length).filter(k -> !used[k]).toArray();
        if (empty.length == 0) {
            return Optional.empty();
        }
        BandMatrix filled = new BandMatrix(rows, points, radius);
        forEachDiagonal((row, column, offset, entries) ->
                System.arraycopy(entries, 0, filled.diagonal(row, column, offset), 0, points));
        for (int k : empty) {
            filled.diagonal(k / points, k / points, 0)[k % points] = 1;
        }
        return Optional.of(filled);
    }
}
