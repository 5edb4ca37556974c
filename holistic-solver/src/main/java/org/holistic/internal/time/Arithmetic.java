package org.holistic.internal.time;

/** Sums of arrays, in loops plain enough for the JIT to vectorise. */
final class Arithmetic {
    private Arithmetic() {}

    /** Overwrites the result, which may be the base, with base + scale * other. */
    static void addScaled(double[] base, double scale, double[] other, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = base[k] + scale * other[k];
        }
    }

    /** Adds to the result the scale times a weighted sum of the first terms. */
    static void addCombination(double[] result, double scale, double[] weights, double[][] terms) {
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                addScaled(result, scale * weights[k], terms[k], result);
            }
        }
    }

    static void scale(double factor, double[] values) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= factor;
        }
    }
}
