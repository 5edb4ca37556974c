package org.holistic.internal.linear.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holistic.internal.linear.Lines;

/**
 * The dense matrix in which one node of a {@link Dissection} is eliminated: its own unknowns first, and then the later ones
 * that they touch. Pivots are chosen among its own rows.
 */
final class Front {
    /** So many pivots update a row in one pass over it. */
    private static final int PANEL = 20;

    private final int[] unknowns;
    private final int own;

    /** After elimination, the own rows hold L and U, and the later rows hold L beside what is left of the matrix. */
    private final double[][] rows;

    /** The unknown whose equation each row is. */
    private final int[] equations;

    Front(Dissection node) {
        own = node.own().length;
        unknowns = IntStream.concat(Arrays.stream(node.own()), Arrays.stream(node.later()))
                .toArray();
        equations = unknowns.clone();
        rows = new double[unknowns.length][unknowns.length];
    }

    /** Notes where each of its unknowns lies in it. */
    void locate(int[] places) {
        for (int k = 0; k < unknowns.length; k++) {
            places[unknowns[k]] = k;
        }
    }

    void add(int row, int column, double entry) {
        rows[row][column] += entry;
    }

    /** Takes over what an eliminated child has left of the matrix. */
    void absorb(Front child, int[] places) {
        int[] targets =
                Arrays.stream(child.unknowns).map(unknown -> places[unknown]).toArray();
        for (int row = child.own; row < targets.length; row++) {
            double[] source = child.rows[row];
            double[] target = rows[targets[row]];
            for (int column = child.own; column < targets.length; column++) {
                target[targets[column]] += source[column];
            }
            child.rows[row] = Arrays.copyOf(source, child.own);
        }
    }

    /** Says whether every pivot was finite and not zero. */
    boolean eliminate() {
        for (int first = 0; first < own; first += PANEL) {
            int end = Math.min(own, first + PANEL);
            for (int pivot = first; pivot < end; pivot++) {
                if (!eliminateInPanel(pivot, end)) {
                    return false;
                }
            }
            double[][] panel = Arrays.copyOfRange(rows, first, end);
            for (int row = first + 1; row < rows.length; row++) {
                double[] weights = Arrays.copyOfRange(rows[row], first, Math.min(row, end));
                Lines.scale(weights, -1, weights, 0, weights.length);
                Lines.addCombination(rows[row], weights, panel, end, rows.length);
            }
        }
        return true;
    }

    /** Eliminates one unknown from the columns up to the panel's end. */
    private boolean eliminateInPanel(int pivot, int end) {
        int best = pivot;
        for (int row = pivot + 1; row < own; row++) {
            best = Math.abs(rows[row][pivot]) > Math.abs(rows[best][pivot]) ? row : best;
        }
        double[] chosen = rows[best];
        rows[best] = rows[pivot];
        rows[pivot] = chosen;
        int equation = equations[best];
        equations[best] = equations[pivot];
        equations[pivot] = equation;
        double inverse = 1 / chosen[pivot];
        for (int row = pivot + 1; row < rows.length; row++) {
            double[] entries = rows[row];
            double factor = entries[pivot] *= inverse;
            for (int column = pivot + 1; column < end; column++) {
                entries[column] -= factor * chosen[column];
            }
        }
        return Double.isFinite(inverse) && inverse != 0;
    }

    /** Solves with its part of L, in place. The work array is at least as long as the front. */
    void forward(double[] values, double[] work) {
        for (int row = 0; row < rows.length; row++) {
            work[row] = values[equations[row]] - dot(rows[row], work, 0, Math.min(row, own));
        }
        for (int row = 0; row < rows.length; row++) {
            values[unknowns[row]] = work[row];
        }
    }

    /** Solves with its part of U, in place, once the later unknowns are known. */
    void backward(double[] values, double[] work) {
        for (int row = 0; row < rows.length; row++) {
            work[row] = values[unknowns[row]];
        }
        for (int row = own - 1; row >= 0; row--) {
            work[row] = (work[row] - dot(rows[row], work, row + 1, rows.length)) / rows[row][row];
            values[unknowns[row]] = work[row];
        }
    }

    /** Two sums, since each addition to one must wait for the last. */
    private static double dot(double[] a, double[] b, int from, int to) {
        double even = 0;
        double odd = 0;
        int k = from;
        for (; k + 1 < to; k += 2) {
            even += a[k] * b[k];
            odd += a[k + 1] * b[k + 1];
        }
        return even + odd + (k < to ? a[k] * b[k] : 0);
    }
}
