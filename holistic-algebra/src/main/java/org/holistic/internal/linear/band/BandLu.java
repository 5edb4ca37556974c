package org.holistic.internal.linear.band;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holistic.internal.linear.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination with row pivoting on a band, for some of the rows of a {@link BandMatrix}. The rows are interleaved
 * point by point, and a ring is folded flat, as 0, n-1, 1, n-2, ..., so that the matrix is a plain band. It factors and
 * solves in place, which EJML's sparse LU does not, and it has no banded one.
 */
public final class BandLu {
    /** Fill this small, in rows scaled to 1, changes nothing, and would become subnormal and slow. */
    private static final double NEGLIGIBLE = 1e-100;

    /** Away from its ends, the fill that links the two halves of a folded ring falls below this. */
    private static final double BELOW_ROUNDING = 1e-20;

    /** Tiles hold 24 numbers or more for each unknown. That is too wasteful for a narrower band, or for more unknowns. */
    private static final int LEAST_TILED_REACH = 2;

    private static final int MOST_TILED_UNKNOWNS = 1 << 18;

    private final int[] rows;
    private final int[] placeOfRow;
    private final int points;
    private final boolean ring;
    private final int size;
    private final int reach;
    private final int stride;

    /** Row k holds the columns from k - reach to k + 2 reach, which leaves room for the fill of pivoting. */
    private final double[] band;

    private final double[] multipliers;
    private final double[] scales;
    private final int[] pivots;
    private final int[] lastColumns;

    /** For each column, how far below the diagonal its last multiplier lies. */
    private final int[] depths;

    private final int[] sources;
    private final double[] work;
    private @Nullable TiledSubstitution tiled;
    private boolean tilesAreCurrent;

    /** For the given rows of values, which are linked over at most the radius. */
    public BandLu(int[] rows, int points, int radius, boolean ring) {
        this.rows = rows.clone();
        this.points = points;
        this.ring = ring;
        placeOfRow = new int[Arrays.stream(rows).max().orElseThrow() + 1];
        Arrays.fill(placeOfRow, -1);
        IntStream.range(0, rows.length).forEach(k -> placeOfRow[rows[k]] = k);
        size = rows.length * points;
        reach = (int) Math.min(size - 1, ((ring ? 2L : 1L) * radius + 1) * rows.length - 1);
        stride = 3 * reach + 1;
        if ((long) size * stride > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("a band matrix");
        }
        band = new double[size * stride];
        multipliers = new double[size * reach];
        scales = new double[size];
        pivots = new int[size];
        lastColumns = new int[size];
        depths = new int[size];
        sources = new int[size];
        work = new double[size + reach];
        for (int row : rows) {
            for (int point = 0; point < points; point++) {
                sources[unknown(row, point)] = row * points + point;
            }
        }
    }

    private int unknown(int row, int point) {
        int folded = !ring ? point : 2 * point < points ? 2 * point : 2 * (points - point) - 1;
        return folded * rows.length + placeOfRow[row];
    }

    private int index(int row, int column) {
        return row * (stride - 1) + column + reach;
    }

    private final BandMatrix.DiagonalVisitor adder = this::addDiagonal;
    private double addedScale;
    private int addedRow;
    private int addedColumn;

    /** Starts a new matrix, as zero. */
    public void clear() {
        Arrays.fill(band, 0);
    }

    /** Adds a multiple of a matrix's entries in the chosen rows. */
    public void add(double scale, BandMatrix matrix) {
        add(scale, matrix, 0, 0);
    }

    /** The same, as a block that begins at a later row and column. */
    void add(double scale, BandMatrix matrix, int firstRow, int firstColumn) {
        addedScale = scale;
        addedRow = firstRow;
        addedColumn = firstColumn;
        matrix.forEachDiagonal(adder);
    }

    private void addDiagonal(int blockRow, int blockColumn, int offset, double[] entries) {
        int row = addedRow + blockRow;
        int column = addedColumn + blockColumn;
        if (Math.max(row, column) < placeOfRow.length && placeOfRow[row] >= 0 && placeOfRow[column] >= 0) {
            int other = Math.floorMod(offset, points);
            for (int point = 0; point < points; point++, other = other + 1 == points ? 0 : other + 1) {
                if (entries[point] != 0 && (ring || other == point + offset)) {
                    band[index(unknown(row, point), unknown(column, other))] += addedScale * entries[point];
                }
            }
        }
    }

    /** Factors what was added, and says whether it was finite and regular. */
    public boolean factor() {
        tilesAreCurrent = false;
        for (int k = 0; k < size; k++) {
            if (!scaleRow(k)) {
                return false;
            }
        }
        for (int k = 0; k < size; k++) {
            int last = Math.min(size - 1, k + reach);
            pivot(k, last);
            if (band[index(k, k)] == 0) {
                return false;
            }
            double inverse = 1 / band[index(k, k)];
            band[index(k, k)] = inverse;
            depths[k] = 0;
            for (int row = k + 1; row <= last; row++) {
                double factor = band[index(row, k)] * inverse;
                factor = Math.abs(factor) < NEGLIGIBLE ? 0 : factor;
                multipliers[k * reach + row - k - 1] = factor;
                if (factor != 0) {
                    depths[k] = row - k;
                    subtract(factor, index(k, k + 1), index(row, k + 1), lastColumns[k] - k);
                    lastColumns[row] = Math.max(lastColumns[row], lastColumns[k]);
                }
            }
        }
        return true;
    }

    /** Rows of different equations may differ in size by many orders, which must not decide the pivots. */
    private boolean scaleRow(int k) {
        double largest = 0;
        lastColumns[k] = k;
        for (int column = k - reach; column <= k + reach; column++) {
            double entry = band[index(k, column)];
            largest = Math.max(largest, Math.abs(entry));
            lastColumns[k] = entry != 0 && column > k ? column : lastColumns[k];
        }
        scales[k] = 1 / largest;
        for (int at = index(k, k - reach); at <= index(k, k + reach); at++) {
            band[at] *= scales[k];
        }
        return largest > 0 && Double.isFinite(largest);
    }

    /** A row is swapped in only if it is much the better pivot, since each swap widens the band. */
    private void pivot(int k, int last) {
        int best = k;
        double largest = 4 * Math.abs(band[index(k, k)]);
        for (int row = k + 1; row <= last; row++) {
            if (Math.abs(band[index(row, k)]) > largest) {
                best = row;
                largest = Math.abs(band[index(row, k)]);
            }
        }
        pivots[k] = best;
        if (best != k) {
            int end = lastColumns[k];
            for (int column = k; column <= Math.max(end, lastColumns[best]); column++) {
                double entry = band[index(k, column)];
                band[index(k, column)] = band[index(best, column)];
                band[index(best, column)] = entry;
            }
            lastColumns[k] = lastColumns[best];
            lastColumns[best] = Math.max(end, best);
        }
    }

    private void subtract(double factor, int from, int to, int count) {
        for (int k = 0; k < count; k++) {
            band[to + k] -= factor * band[from + k];
        }
    }

    /** Overwrites the chosen rows of the right side with the solution. */
    public void solve(double[] values) {
        for (int k = 0; k < size; k++) {
            work[k] = scales[k] * values[sources[k]];
        }
        for (int k = 0; k < size; k++) {
            double value = work[pivots[k]];
            work[pivots[k]] = work[k];
            work[k] = value;
            for (int below = 0, at = k * reach; below < depths[k]; below++) {
                work[k + 1 + below] -= multipliers[at + below] * value;
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            double value = work[k];
            int at = index(k, 0);
            for (int column = lastColumns[k]; column > k; column--) {
                value -= band[at + column] * work[column];
            }
            work[k] = value * band[at + k];
            values[sources[k]] = work[k];
        }
    }

    /** The same, several times as fast after a first solve that costs about what factoring does. It is a little less accurate. */
    public void solveOften(double[] values) {
        if (reach < LEAST_TILED_REACH || size > MOST_TILED_UNKNOWNS) {
            solve(values);
            return;
        }
        tiled = tiled != null ? tiled : new TiledSubstitution(this);
        if (!tilesAreCurrent) {
            tiled.update();
            tilesAreCurrent = true;
        }
        tiled.solve(values);
    }

    /** Solves for many right sides at once, in place. Line k holds the k-th value of each, and some range of them is solved. */
    public void solve(double[][] lines, int from, int to) {
        for (int k = 0; k < size; k++) {
            Lines.scale(lines[sources[k]], scales[k], lines[sources[k]], from, to);
        }
        for (int k = 0; k < size; k++) {
            double[] own = lines[sources[k]];
            for (int at = from; at < to && pivots[k] != k; at++) {
                double value = own[at];
                own[at] = lines[sources[pivots[k]]][at];
                lines[sources[pivots[k]]][at] = value;
            }
            for (int row = k + 1; row <= Math.min(size - 1, k + reach); row++) {
                double factor = multipliers[k * reach + row - k - 1];
                if (Math.abs(factor) > BELOW_ROUNDING) {
                    Lines.add(lines[sources[row]], -factor, own, from, to);
                }
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            double[] own = lines[sources[k]];
            for (int column = lastColumns[k]; column > k; column--) {
                if (Math.abs(band[index(k, column)]) > BELOW_ROUNDING) {
                    Lines.add(own, -band[index(k, column)], lines[sources[column]], from, to);
                }
            }
            Lines.scale(own, band[index(k, k)], own, from, to);
        }
    }

    int size() {
        return size;
    }

    /** The row that was swapped with a column's own. */
    int pivot(int column) {
        return pivots[column];
    }

    int depth(int column) {
        return depths[column];
    }

    double multiplier(int column, int below) {
        return multipliers[column * reach + below - 1];
    }

    int lastColumn(int row) {
        return lastColumns[row];
    }

    /** An entry of the upper factor; on the diagonal, its inverse. */
    double upper(int row, int column) {
        return band[index(row, column)];
    }

    /** The factor by which an equation was multiplied. */
    double scale(int equation) {
        return scales[equation];
    }

    /** Where an unknown, and its equation's right side, lie in the caller's values. */
    int source(int unknown) {
        return sources[unknown];
    }
}
