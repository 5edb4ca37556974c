package org.holistic.internal.integrate;

import org.holistic.internal.derive.Progress;

/** Counts one integration's steps, reports its progress, and stops it when it blows up or gets nowhere. */
public final class Watch {
    /** Squares of larger values overflow. */
    private static final double OVERFLOWING = 1e150;

    /** The most steps that an integration may still need at its present pace. */
    public static final double MOST_STEPS = 2e9;

    private static final int PACE_WINDOW = 1 << 15;

    private final String task;
    private final double end;
    private final Progress progress;
    private long steps;
    private double windowStart;
    private double firstSize;

    public Watch(String task, double end, Progress progress) {
        this.task = task;
        this.end = end;
        this.progress = progress;
    }

    public long steps() {
        return steps;
    }

    /** The time at which the whole integration ends. */
    public double end() {
        return end;
    }

    /** Notes an accepted step that reached this time. */
    public void stepped(double time, double[] state) {
        if (steps++ % 16 == 0) {
            double size = check(time, state);
            firstSize = firstSize == 0 ? size : firstSize;
            progress.report(task, time / end);
        }
        if (steps % PACE_WINDOW == 0) {
            double pace = (time - windowStart) / PACE_WINDOW;
            windowStart = time;
            if (end - time > MOST_STEPS * pace) {
                throw check(time, state) > 100 * firstSize ? Breakdown.blowUp(time) : Breakdown.stall(time, pace);
            }
        }
    }

    /** Stops an adaptive method whose step no longer moves the time, as happens at a singularity. */
    public void checkStep(double time, double step) {
        if (!(step > 4 * Math.ulp(time) && step > 1e-40 * end)) {
            throw Breakdown.blowUp(time);
        }
    }

    /** The largest value in the state, which must be finite and far from overflow. */
    public double check(double time, double[] state) {
        double size = largest(state, 0, state.length);
        if (!(size < OVERFLOWING)) {
            throw Breakdown.blowUp(time);
        }
        return size;
    }

    /** The largest size in a range, or NaN if any value is NaN. */
    static double largest(double[] values, int from, int to) {
        // The bits of sizes are ordered as the sizes are, with NaN on top, and whole numbers compare much faster.
        long largest = 0;
        for (int k = from; k < to; k++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(values[k]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }
}
