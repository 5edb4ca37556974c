package org.holistic.internal.linear;

import static org.holistic.internal.kernel.jit.Platform.multiplyAdd;

/** Sums of arrays over a range that they all share, which is the only kind of loop that the JIT vectorises. */
public final class Lines {
    private Lines() {}

    /** Adds a multiple of one array to another. */
    public static void add(double[] result, double scale, double[] a, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = multiplyAdd(scale, a[k], result[k]);
        }
    }

    /** Overwrites the result with a weighted sum of the first terms, one for each weight. */
    public static void combine(double[] result, double[] weights, double[][] terms, int from, int to) {
        if (weights.length >= 5) {
            setFive(result, weights, terms, from, to);
        } else {
            scale(result, weights[0], terms[0], from, to);
        }
        addRest(result, weights, terms, weights.length >= 5 ? 5 : 1, from, to);
    }

    /** Adds such a sum to the result. */
    public static void addCombination(double[] result, double[] weights, double[][] terms, int from, int to) {
        addRest(result, weights, terms, 0, from, to);
    }

    private static void addRest(double[] result, double[] weights, double[][] terms, int first, int from, int to) {
        int done = first;
        for (; done + 5 <= weights.length; done += 5) {
            addFive(result, weights, terms, done, from, to);
        }
        for (; done + 2 <= weights.length; done += 2) {
            addTwo(result, weights[done], terms[done], weights[done + 1], terms[done + 1], from, to);
        }
        if (done < weights.length) {
            add(result, weights[done], terms[done], from, to);
        }
    }

    /** Overwrites the result, which may be the array itself, with a multiple of it. */
    public static void scale(double[] result, double scale, double[] a, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = scale * a[k];
        }
    }

    private static void addTwo(double[] result, double wa, double[] a, double wb, double[] b, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = multiplyAdd(wb, b[k], multiplyAdd(wa, a[k], result[k]));
        }
    }

    private static void setFive(double[] result, double[] weights, double[][] terms, int from, int to) {
        double[] a = terms[0];
        double[] b = terms[1];
        double[] c = terms[2];
        double[] d = terms[3];
        double[] e = terms[4];
        double wa = weights[0];
        double wb = weights[1];
        double wc = weights[2];
        double wd = weights[3];
        double we = weights[4];
        for (int k = from; k < to; k++) {
            double sum = multiplyAdd(wc, c[k], multiplyAdd(wb, b[k], wa * a[k]));
            result[k] = multiplyAdd(we, e[k], multiplyAdd(wd, d[k], sum));
        }
    }

    private static void addFive(double[] result, double[] weights, double[][] terms, int first, int from, int to) {
        double[] a = terms[first];
        double[] b = terms[first + 1];
        double[] c = terms[first + 2];
        double[] d = terms[first + 3];
        double[] e = terms[first + 4];
        double wa = weights[first];
        double wb = weights[first + 1];
        double wc = weights[first + 2];
        double wd = weights[first + 3];
        double we = weights[first + 4];
        for (int k = from; k < to; k++) {
            double sum = multiplyAdd(wc, c[k], multiplyAdd(wb, b[k], multiplyAdd(wa, a[k], result[k])));
            result[k] = multiplyAdd(we, e[k], multiplyAdd(wd, d[k], sum));
        }
    }
}
