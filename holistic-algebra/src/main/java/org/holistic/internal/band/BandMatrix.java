package org.holistic.internal.band;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.jit.Platform;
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

    /** The diagonals that one loop multiplies. */
    private static final int TOGETHER = 3;

    /** The points that are multiplied at a time, so that their shifted values stay in the cache. */
    private static final int BLOCK = 512;

    private final int rows;
    private final int points;
    private final int radius;

    /** By row, column and offset. */
    private final double[] @Nullable [] diagonals;

    private final double[][] shifted;
    private final double[][] waiting = new double[TOGETHER][];
    private final double[] sum;

    public BandMatrix(int rows, int points, int radius) {
        this.rows = rows;
        this.points = points;
        this.radius = radius;
        diagonals = new double[rows * rows * (2 * radius + 1)][];
        shifted = new double[TOGETHER][points];
        sum = new double[points];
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

    /** The entries that link each point of a row to the point so far to its right in a column. They may be changed. */
    public double[] diagonal(int row, int column, int offset) {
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
        for (int from = 0; from < points; from += BLOCK) {
            int to = Math.min(points, from + BLOCK);
            for (int row = 0; row < rows; row++) {
                if (multiply(row, values, from, to)) {
                    System.arraycopy(result, row * points + from, shifted[0], from, to - from);
                    Lines.add(shifted[0], scale, sum, from, to);
                    System.arraycopy(shifted[0], from, result, row * points + from, to - from);
                }
            }
        }
    }

    /** Overwrites a range of the sum with a row's product, and says whether the row holds anything. */
    private boolean multiply(int row, double[] values, int from, int to) {
        int span = 2 * radius + 1;
        int found = 0;
        for (int column = 0, index = row * rows * span; column < rows; column++) {
            for (int offset = -radius; offset <= radius; offset++, index++) {
                double[] entries = diagonals[index];
                if (entries != null) {
                    if (found == 0) {
                        Arrays.fill(sum, from, to, 0);
                    }
                    waiting[found % TOGETHER] = entries;
                    shift(values, column, offset, from, to, shifted[found % TOGETHER]);
                    if (++found % TOGETHER == 0) {
                        addThreeProducts(from, to);
                    }
                }
            }
        }
        for (int k = 0; k < found % TOGETHER; k++) {
            addProduct(waiting[k], shifted[k], sum, from, to);
        }
        return found > 0;
    }

    /** The JIT vectorises a loop only if all its arrays share one index, so a shift is a copy. */
    private void shift(double[] values, int column, int offset, int from, int to, double[] target) {
        int start = from + offset >= 0 && from + offset < points ? from + offset : Math.floorMod(from + offset, points);
        int straight = Math.min(to - from, points - start);
        System.arraycopy(values, column * points + start, target, from, straight);
        if (straight < to - from) {
            System.arraycopy(values, column * points, target, from + straight, to - from - straight);
        }
    }

    private void addThreeProducts(int from, int to) {
        double[] a = waiting[0];
        double[] b = waiting[1];
        double[] c = waiting[2];
        double[] x = shifted[0];
        double[] y = shifted[1];
        double[] z = shifted[2];
        double[] total = sum;
        for (int k = from; k < to; k++) {
            total[k] = Platform.multiplyAdd(
                    c[k], z[k], Platform.multiplyAdd(b[k], y[k], Platform.multiplyAdd(a[k], x[k], total[k])));
        }
    }

    private static void addProduct(double[] a, double[] b, double[] result, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = Platform.multiplyAdd(a[k], b[k], result[k]);
        }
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
