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

    /** Adds a multiple of the values to the sum. */
    public static void addTo(double[] sum, double factor, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * values[k];
        }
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

    /** The largest size of any value. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
