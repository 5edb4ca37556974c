package org.holistic.internal.benchmarks;

import java.util.Arrays;

/** Times short tasks once the JIT has compiled them. */
final class Timing {
    private static final int SAMPLES = 15;

    private Timing() {}

    /** The median seconds for one call, after the task has run for the warm-up time. */
    static double median(Runnable task, double warmUpSeconds) {
        long calls = 0;
        long start = System.nanoTime();
        do {
            task.run();
            calls++;
        } while (System.nanoTime() - start < warmUpSeconds * 1e9);
        long batch = Math.max(1, calls / (2 * SAMPLES));
        double[] samples = new double[SAMPLES];
        for (int sample = 0; sample < SAMPLES; sample++) {
            long begin = System.nanoTime();
            for (long call = 0; call < batch; call++) {
                task.run();
            }
            samples[sample] = (System.nanoTime() - begin) / 1e9 / (double) batch;
        }
        Arrays.sort(samples);
        return samples[SAMPLES / 2];
    }
}
