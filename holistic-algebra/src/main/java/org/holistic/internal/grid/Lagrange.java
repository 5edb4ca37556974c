package org.holistic.internal.grid;

import java.util.Arrays;

/** Polynomial interpolation through any nodes. */
public final class Lagrange {
    private Lagrange() {}

    /** Overwrites the weights with those of the nodes' values in a derivative, at some place, of the polynomial through them. */
    public static void weights(double[] nodes, double place, int derivative, double[] weights) {
        double[] derivatives = new double[derivative + 1];
        for (int k = 0; k < nodes.length; k++) {
            Arrays.fill(derivatives, 0);
            derivatives[0] = 1;
            for (int other = 0; other < nodes.length; other++) {
                // Leibniz's rule, for one more linear factor.
                for (int m = derivative; m >= 0 && other != k; m--) {
                    derivatives[m] = (derivatives[m] * (place - nodes[other]) + (m == 0 ? 0 : m * derivatives[m - 1]))
                            / (nodes[k] - nodes[other]);
                }
            }
            weights[k] = derivatives[derivative];
        }
    }
}
