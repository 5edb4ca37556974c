package org.holistic.internal.linear.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.kernel.jit.Platform;
import org.holistic.internal.linear.Lines;

/**
 * Multiplies by a band matrix as it was when this was made. The diagonals are cut into blocks, and a block that repeats the one before
 * it is that one. So on equal elements the whole matrix stays in the cache, however many there are. It serves one thread.
 */
final class BandProduct {
    /** The diagonals that one loop multiplies. */
    private static final int TOGETHER = 3;

    private static final int BLOCK = 512;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Diagonal(int column, int offset, double[][] blocks) {}

    private final int points;

    /** By row. */
    private final Diagonal[][] diagonals;

    private final double[][] shifted;
    private final double[] sum;

    BandProduct(BandMatrix matrix) {
        points = matrix.points();
        List<List<Diagonal>> found = Stream.<List<Diagonal>>generate(ArrayList::new)
                .limit(matrix.rows())
                .toList();
        matrix.forEachDiagonal(
                (row, column, offset, entries) -> found.get(row).add(new Diagonal(column, offset, blocks(entries))));
        diagonals = found.stream().map(row -> row.toArray(Diagonal[]::new)).toArray(Diagonal[][]::new);
        sum = new double[Math.min(points, BLOCK)];
        shifted = new double[TOGETHER][sum.length];
    }

    private static double[][] blocks(double[] entries) {
        double[][] blocks = new double[(entries.length + BLOCK - 1) / BLOCK][];
        for (int k = 0; k < blocks.length; k++) {
            double[] own = Arrays.copyOfRange(entries, k * BLOCK, Math.min(entries.length, (k + 1) * BLOCK));
            blocks[k] = k > 0 && Arrays.equals(own, blocks[k - 1]) ? blocks[k - 1] : own;
        }
        return blocks;
    }

    /** Adds to the result the scale times the matrix times the values, which must be another array. */
    void multiplyAdd(double scale, double[] values, double[] result) {
        for (int block = 0; block * BLOCK < points; block++) {
            int count = Math.min(BLOCK, points - block * BLOCK);
            for (int row = 0; row < diagonals.length; row++) {
                if (diagonals[row].length > 0) {
                    multiply(diagonals[row], values, block, count);
                    System.arraycopy(result, row * points + block * BLOCK, shifted[0], 0, count);
                    Lines.add(shifted[0], scale, sum, 0, count);
                    System.arraycopy(shifted[0], 0, result, row * points + block * BLOCK, count);
                }
            }
        }
    }

    /** Overwrites the sum with a block of one row's product. */
    private void multiply(Diagonal[] row, double[] values, int block, int count) {
        Arrays.fill(sum, 0);
        int done = 0;
        for (; done + TOGETHER <= row.length; done += TOGETHER) {
            for (int k = 0; k < TOGETHER; k++) {
                shift(values, row[done + k], block, count, shifted[k]);
            }
            addThreeProducts(row[done].blocks[block], row[done + 1].blocks[block], row[done + 2].blocks[block], count);
        }
        for (; done < row.length; done++) {
            shift(values, row[done], block, count, shifted[0]);
            addProduct(row[done].blocks[block], shifted[0], sum, count);
        }
    }

    /** The JIT vectorises a loop only if all its arrays share one index, so a shift is a copy. */
    private void shift(double[] values, Diagonal diagonal, int block, int count, double[] target) {
        int start = block * BLOCK + diagonal.offset;
        start = start >= 0 && start < points ? start : Math.floorMod(start, points);
        int straight = Math.min(count, points - start);
        System.arraycopy(values, diagonal.column * points + start, target, 0, straight);
        if (straight < count) {
            System.arraycopy(values, diagonal.column * points, target, straight, count - straight);
        }
    }

    private void addThreeProducts(double[] a, double[] b, double[] c, int count) {
        double[] x = shifted[0];
        double[] y = shifted[1];
        double[] z = shifted[2];
        double[] total = sum;
        for (int k = 0; k < count; k++) {
            total[k] = Platform.multiplyAdd(
                    c[k], z[k], Platform.multiplyAdd(b[k], y[k], Platform.multiplyAdd(a[k], x[k], total[k])));
        }
    }

    private static void addProduct(double[] a, double[] b, double[] result, int count) {
        for (int k = 0; k < count; k++) {
            result[k] = Platform.multiplyAdd(a[k], b[k], result[k]);
        }
    }
}
