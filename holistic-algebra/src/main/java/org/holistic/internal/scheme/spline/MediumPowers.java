package org.holistic.internal.scheme.spline;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.util.FastMath;
import org.holistic.internal.scheme.Quadrature;

/**
 * Powers that follow a medium. Integrations cycle through some positive weights. At second order the last is the reciprocal of
 * the conductivity and the one before it the capacity. So every function is continuous, and so is its flux.
 *
 * <p>Within a piece of the medium the weights are polynomials, constant in a layer, and so the functions are too. Only their
 * values at the start of each piece are kept.
 */
public final class MediumPowers implements Powers {
    private final Quadrature pieces;
    private final int degree;
    private final int[] firstPieces;

    /** For each weight, from the last backward: in each piece, the coefficients of a polynomial in a place from -1 to 1. */
    private final double[][] weights;

    /** For the functions that end with each weight: their values at the start of each piece, without the constant. */
    private final double[][] starts;

    private final double[][] ends;

    /** The same families, as polynomials in the piece that was last used. */
    private final double[][][] polynomials;

    private int current = -1;

    /** The weights are given at the points of a Gauss rule, which needs just one point in a layer. */
    public MediumPowers(Quadrature pieces, List<double[]> lastFirst, int degree) {
        this.pieces = pieces;
        this.degree = degree;
        int elements = pieces.grid().elements();
        weights = lastFirst.stream().map(this::fitted).toArray(double[][]::new);
        firstPieces = new int[elements + 1];
        starts = new double[weights.length][pieces.pieces() * degree];
        ends = new double[weights.length][elements * degree];
        polynomials = new double[weights.length][degree + 1][];
        for (double[][] family : polynomials) {
            Arrays.setAll(family, m -> new double[m * pieces.points() + 1]);
            family[0][0] = 1;
        }
        for (int piece = 0; piece < pieces.pieces(); piece++) {
            int element = pieces.element(piece);
            firstPieces[element + 1] = piece + 1;
            for (int family = 0; family < weights.length; family++) {
                System.arraycopy(ends[family], element * degree, starts[family], piece * degree, degree);
            }
            enter(piece);
            for (int k = 0; k < weights.length * degree; k++) {
                ends[k / degree][element * degree + k % degree] = value(polynomials[k / degree][k % degree + 1], 1, 0);
            }
        }
    }

    /** The interpolating polynomial in each piece. */
    private double[] fitted(double[] values) {
        int count = pieces.points();
        DMatrixRMaj inverse = new DMatrixRMaj(count, count);
        for (int k = 0; k < count * count; k++) {
            inverse.set(k, Math.pow(2 * pieces.node(k / count) - 1, k % count));
        }
        CommonOps_DDRM.invert(inverse);
        double[] coefficients = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            for (int point = 0; point < count; point++) {
                coefficients[k] += inverse.get(k % count, point) * values[k - k % count + point];
            }
        }
        return coefficients;
    }

    /** Each function is its starting value plus the integral of a weight times the next family's function before it. */
    private void enter(int piece) {
        current = piece;
        int count = pieces.points();
        double half = pieces.length(piece) / 2;
        for (int m = 1; m <= degree; m++) {
            for (int family = 0; family < weights.length; family++) {
                double[] lower = polynomials[(family + 1) % weights.length][m - 1];
                double[] result = polynomials[family][m];
                Arrays.fill(result, 0);
                for (int a = 0; a < count; a++) {
                    double weight = half * weights[family][piece * count + a];
                    for (int b = 0; b < lower.length; b++) {
                        result[a + b + 1] += weight * lower[b] / (a + b + 1);
                    }
                }
                result[0] = starts[family][piece * degree + m - 1] - value(result, -1, 0);
            }
        }
    }

    private static double value(double[] polynomial, double place, int derivative) {
        double sum = 0;
        for (int power = polynomial.length - 1; power >= derivative; power--) {
            double coefficient = polynomial[power];
            for (int k = 0; k < derivative; k++) {
                coefficient *= power - k;
            }
            sum = sum * place + coefficient;
        }
        return sum;
    }

    @Override
    public double[] atRightEdge(int element, int count) {
        double[] values = new double[count + 1];
        values[0] = 1;
        System.arraycopy(ends[(degree - count) % weights.length], element * degree, values, 1, count);
        return values;
    }

    @Override
    public void values(int element, double place, int derivative, double[] values) {
        if (pieces.element(current) != element || place < pieces.start(current) || place > pieces.end(current)) {
            enter(locate(element, place));
        }
        double within = 2 * (place - pieces.start(current)) / (pieces.end(current) - pieces.start(current)) - 1;
        double scale = derivative == 0 ? 1 : FastMath.pow(2 / pieces.length(current), derivative);
        for (int m = 0; m <= degree; m++) {
            values[m] = scale * value(polynomials[0][m], within, derivative);
        }
    }

    private int locate(int element, double place) {
        int low = firstPieces[element];
        for (int high = firstPieces[element + 1] - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (place > pieces.end(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
