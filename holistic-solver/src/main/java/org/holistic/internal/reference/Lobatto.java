package org.holistic.internal.reference;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;

/** Polynomials of degree 1, 2 or 4 on [-1, 1], by their values at the Gauss-Lobatto nodes. */
final class Lobatto {
    final double[] nodes;
    final double[] weights;
    /** The slope at node a of the polynomial that is 1 at node b, at {@code a * size + b}. */
    final double[] slopes;

    Lobatto(int degree) {
        double root = Math.sqrt(3.0 / 7);
        nodes = degree == 1
                ? new double[] {-1, 1}
                : degree == 2 ? new double[] {-1, 0, 1} : new double[] {-1, -root, 0, root, 1};
        int size = nodes.length;
        double[] legendre = Arrays.stream(nodes)
                .map(PolynomialsUtils.createLegendrePolynomial(degree)::value)
                .toArray();
        weights = Arrays.stream(legendre)
                .map(value -> 2 / (degree * (degree + 1) * value * value))
                .toArray();
        slopes = new double[size * size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                if (a != b) {
                    slopes[a * size + b] = legendre[a] / (legendre[b] * (nodes[a] - nodes[b]));
                    slopes[a * size + a] -= slopes[a * size + b];
                }
            }
        }
    }
}
