package org.holistic.internal.kernel.line;

/** Code that runs a program on a block of a workspace. It is public only so that generated classes can implement it. */
public interface Kernel {
    /**
     * Finds the outputs k at the points from 0 up to the count, and perhaps a few beyond, and stores two combinations,
     * {@code next = base + a k} and {@code sum = partial + b k}: a Runge-Kutta stage in one pass. All arrays have the
     * workspace's layout, with output n in row n. Neither result may go to the workspace itself.
     */
    void run(
            double[] workspace,
            int count,
            double[] next,
            double[] base,
            double a,
            double[] sum,
            double[] partial,
            double b);
}
