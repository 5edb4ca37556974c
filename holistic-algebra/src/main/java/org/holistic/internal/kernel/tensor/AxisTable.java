package org.holistic.internal.kernel.tensor;

import java.util.stream.IntStream;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;

/**
 * A banded map along one axis, from a line of coefficients to values at some points in each of some pieces. In a run of
 * pieces that are all alike it works on whole arrays.
 */
final class AxisTable {
    private final int size;
    private final boolean ring;
    private final int[] first;

    /** By piece, point and coefficient. */
    private final double[][][] weights;

    /** The weights of a regular piece, by coefficient and point. */
    private final double[][] transposed;

    private final int points;
    private final int width;
    private final int regularFrom;
    private final int regularTo;

    /** Room for one thread's work. */
    static final class Scratch {
        private final double[][] lines;

        Scratch(int width, int length) {
            lines = new double[width + 2][length];
        }
    }

    AxisTable(int size, boolean ring, int[] first, double[][][] weights) {
        this.size = size;
        this.ring = ring;
        this.first = first;
        this.weights = weights;
        points = weights[0].length;
        width = weights[0][0].length;
        int middle = first.length / 2;
        int from = middle;
        int to = middle;
        while (from > 0 && isLike(from - 1, middle)) {
            from--;
        }
        while (to < first.length && isLike(to, middle)) {
            to++;
        }
        regularFrom = from;
        regularTo = to - from >= 2 * width() && to - from <= size ? to : from;
        transposed = new double[width()][points()];
        for (int k = 0; k < width() * points(); k++) {
            transposed[k % width()][k / width()] = weights[middle][k / width()][k % width()];
        }
    }

    /** A derivative of a basis at a rule's points. */
    static AxisTable values(Basis basis, int derivative, Quadrature rule) {
        int[] first = IntStream.range(0, rule.pieces())
                .map(piece -> basis.first(rule.element(piece)))
                .toArray();
        double[][][] weights = new double[rule.pieces()][rule.points()][basis.width()];
        for (int piece = 0; piece < rule.pieces(); piece++) {
            for (int point = 0; point < rule.points(); point++) {
                basis.values(rule.element(piece), rule.place(piece, point), derivative, weights[piece][point]);
            }
        }
        return new AxisTable(basis.size(), rule.grid().periodic(), first, weights);
    }

    /** The same times the points' weights. */
    static AxisTable tests(Basis basis, int derivative, Quadrature rule) {
        AxisTable plain = values(basis, derivative, rule);
        for (int piece = 0; piece < rule.pieces(); piece++) {
            for (int point = 0; point < rule.points(); point++) {
                double[] own = plain.weights[piece][point];
                Lines.scale(own, rule.weight(piece, point), own, 0, own.length);
            }
        }
        return new AxisTable(plain.size, plain.ring, plain.first, plain.weights);
    }

    private boolean isLike(int piece, int model) {
        for (int point = 0; point < points(); point++) {
            double[] own = weights[piece][point];
            double[] other = weights[model][point];
            double size = 0;
            double gap = 0;
            for (int k = 0; k < width; k++) {
                size += Math.abs(other[k]);
                gap = Math.max(gap, Math.abs(own[k] - other[k]));
            }
            if (gap > 1e-14 * size) {
                return false;
            }
        }
        return first[piece] - piece == first[model] - model;
    }

    int pieces() {
        return first.length;
    }

    int points() {
        return points;
    }

    int width() {
        return width;
    }

    /** The first coefficient that a piece reads. On a ring it may lie past an end. */
    int first(int piece) {
        return first[piece];
    }

    double[] weights(int piece, int point) {
        return weights[piece][point];
    }

    private int wrapped(int index) {
        return index >= 0 && index < size ? index : Math.floorMod(index, size);
    }

    /** Overwrites the values, by point and piece. */
    void evaluate(double[] line, double[][] values, Scratch scratch) {
        int count = regularTo - regularFrom;
        for (int k = 0; k < width() && count > 0; k++) {
            int start = wrapped(first[regularFrom] + k);
            int straight = Math.min(count, size - start);
            System.arraycopy(line, start, scratch.lines[k], regularFrom, straight);
            System.arraycopy(line, 0, scratch.lines[k], regularFrom + straight, count - straight);
        }
        for (int point = 0; point < points(); point++) {
            if (count > 0) {
                Lines.combine(values[point], weights[pieces() / 2][point], scratch.lines, regularFrom, regularTo);
            }
            for (int piece = nextIrregular(0); piece < pieces(); piece = nextIrregular(piece + 1)) {
                double[] own = weights[piece][point];
                double sum = 0;
                for (int k = 0; k < own.length; k++) {
                    sum += own[k] * line[wrapped(first[piece] + k)];
                }
                values[point][piece] = sum;
            }
        }
    }

    private int nextIrregular(int piece) {
        return piece == regularFrom ? regularTo : piece;
    }

    /** Adds the transpose of the map, applied to some values, to a line. */
    void addTested(double[][] values, double[] line, Scratch scratch) {
        int count = regularTo - regularFrom;
        double[] sum = scratch.lines[0];
        double[] moved = scratch.lines[1];
        for (int k = 0; k < width() && count > 0; k++) {
            Lines.combine(sum, transposed[k], values, regularFrom, regularTo);
            int start = wrapped(first[regularFrom] + k);
            int straight = Math.min(count, size - start);
            System.arraycopy(sum, regularFrom, moved, start, straight);
            System.arraycopy(sum, regularFrom + straight, moved, 0, count - straight);
            Lines.add(line, 1, moved, start, start + straight);
            Lines.add(line, 1, moved, 0, count - straight);
        }
        for (int piece = nextIrregular(0); piece < pieces(); piece = nextIrregular(piece + 1)) {
            for (int point = 0; point < points(); point++) {
                double[] own = weights[piece][point];
                for (int k = 0; k < own.length; k++) {
                    line[wrapped(first[piece] + k)] += own[k] * values[point][piece];
                }
            }
        }
    }

    /** Across the lines: overwrites the result with the map's value at one point. */
    void combineLines(double[][] lines, int piece, int point, double[] result) {
        double[][] chosen = new double[width()][];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = lines[wrapped(first[piece] + k)];
        }
        Lines.combine(result, weights[piece][point], chosen, 0, result.length);
    }

    /** The transpose of that. */
    void addToLines(double[][] lines, int piece, int point, double[] values, int from, int to) {
        for (int k = 0; k < width(); k++) {
            if (weights[piece][point][k] != 0) {
                Lines.add(lines[wrapped(first[piece] + k)], weights[piece][point][k], values, from, to);
            }
        }
    }
}
