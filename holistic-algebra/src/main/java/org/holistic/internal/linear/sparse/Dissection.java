package org.holistic.internal.linear.sparse;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.holistic.internal.grid.Shape;

/**
 * An order of elimination for a sparse matrix whose unknowns lie on a grid, by nested dissection (George, 1973). Each node
 * holds the unknowns that separate those of its two children, and is eliminated after them. On n by n points the factors then
 * have O(n^2 log n) entries and take O(n^3) operations, where a band has O(n^3) and O(n^4).
 *
 * @param own the unknowns that this node eliminates
 * @param later the unknowns of its ancestors that those are linked to by then
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Dissection(int[] own, int[] later, List<Dissection> children) {
    /** So few unknowns are eliminated together, as one dense block. */
    private static final int LEAF = 48;

    /** For a matrix that acts on some rows of values of a shape. Only the places of its entries count. */
    public static Dissection of(DMatrixSparseCSC matrix, Shape shape) {
        return new Cutter(matrix, shape).cut(IntStream.range(0, matrix.numCols).toArray());
    }

    /** All nodes, each after its children. */
    public Stream<Dissection> inOrder() {
        return Stream.concat(children.stream().flatMap(Dissection::inOrder), Stream.of(this));
    }

    private static final class Cutter {
        private final Shape shape;

        /** The unknowns that each is linked to, by its row or by its column. */
        private final int[][] neighbours;

        /** Which set each unknown was last put in. */
        private final int[] marks;

        private int mark;

        Cutter(DMatrixSparseCSC matrix, Shape shape) {
            this.shape = shape;
            marks = new int[matrix.numCols];
            int[] counts = new int[marks.length];
            SparseMatrices.forEach(matrix, (row, column, entry) -> {
                counts[row]++;
                counts[column]++;
            });
            neighbours = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
            SparseMatrices.forEach(matrix, (row, column, entry) -> {
                neighbours[row][--counts[row]] = column;
                neighbours[column][--counts[column]] = row;
            });
        }

        /** The separator comes from the matrix, so rings and the one-sided stencils at walls need no rule of their own. */
        Dissection cut(int[] unknowns) {
            int[] later = outerNeighbours(unknowns);
            IntPredicate isLow = lowerHalf(unknowns);
            int[] low = Arrays.stream(unknowns).filter(isLow).toArray();
            if (unknowns.length <= LEAF || low.length == unknowns.length) {
                return new Dissection(unknowns, later, List.of());
            }
            int touched = marked(outerNeighbours(low));
            int[] separator = Arrays.stream(unknowns)
                    .filter(unknown -> marks[unknown] == touched)
                    .toArray();
            int[] high = Arrays.stream(unknowns)
                    .filter(unknown -> marks[unknown] != touched && !isLow.test(unknown))
                    .toArray();
            return new Dissection(
                    separator, later, high.length == 0 ? List.of(cut(low)) : List.of(cut(low), cut(high)));
        }

        /** Halves a set across the axis along which it reaches furthest. */
        private IntPredicate lowerHalf(int[] unknowns) {
            List<IntSummaryStatistics> ranges = IntStream.range(0, shape.dimensions())
                    .mapToObj(axis -> Arrays.stream(unknowns)
                            .map(unknown -> shape.position(unknown, axis))
                            .summaryStatistics())
                    .toList();
            IntSummaryStatistics widest =
                    Collections.max(ranges, Comparator.comparingInt(range -> range.getMax() - range.getMin()));
            int axis = ranges.indexOf(widest);
            // The separator is taken from the upper part, so that part starts as the larger.
            int last = widest.getMin() + (widest.getMax() - widest.getMin()) * 9 / 20;
            return unknown -> shape.position(unknown, axis) <= last;
        }

        private int marked(int[] unknowns) {
            mark++;
            for (int unknown : unknowns) {
                marks[unknown] = mark;
            }
            return mark;
        }

        /** The unknowns outside a set that are linked to it. */
        private int[] outerNeighbours(int[] unknowns) {
            int seen = marked(unknowns);
            IntStream.Builder found = IntStream.builder();
            for (int unknown : unknowns) {
                for (int other : neighbours[unknown]) {
                    if (marks[other] != seen) {
                        marks[other] = seen;
                        found.add(other);
                    }
                }
            }
            return found.build().toArray();
        }
    }
}
