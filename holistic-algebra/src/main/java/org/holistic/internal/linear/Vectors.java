package org.holistic.internal.linear;

import java.util.List;

/** Arithmetic on whole arrays of equal length. Unlike {@link Lines}, it rounds the same way on every processor. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    /** Overwrites the result, which may be the base, with base + scale * other. */
    public static void addScaled(double[] base, double scale, double[] other, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = base[k] + scale * other[k];
        }
    }

    /** Adds a multiple of the values to the sum. */
    public static void addTo(double[] sum, double factor, double[] values) {
        addScaled(sum, factor, values, sum);
    }

    /** Adds to the result the scale times a weighted sum of the first terms. */
    public static void addCombination(double[] result, double scale, double[] weights, double[][] terms) {
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                addTo(result, scale * weights[k], terms[k]);
            }
        }
    }

    public static void scale(double factor, double[] values) {
        Lines.scale(values, factor, values, 0, values.length);
    }

    /** A new array of base + factor * values. */
    public static double[] plus(double[] base, double factor, double[] values) {
        double[] sum = base.clone();
        addTo(sum, factor, values);
        return sum;
    }

    /** The arrays one after another. */
    public static double[] joined(List<double[]> parts) {
        double[] whole = new double[parts.stream().mapToInt(part -> part.length).sum()];
        int start = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, whole, start, part.length);
            start += part.length;
        }
        return whole;
    }

    /** The largest size of any value, or NaN if any is NaN. */
    public static double largest(double[] values) {
        return largest(values, 0, values.length);
    }

    /** The same in a range. */
    public static double largest(double[] values, int from, int to) {
        // The bits of sizes are ordered as the sizes are, with NaN on top, and whole numbers compare much faster.
        long largest = 0;
        for (int k = from; k < to; k++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(values[k]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }
}
