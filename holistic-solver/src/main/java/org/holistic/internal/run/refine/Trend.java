package org.holistic.internal.run.refine;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What the last changes of a refined solution say of its error. If the error falls as the power p of a spacing that shrinks by a
 * ratio r, then the finer solution's error is change / (r^p - 1). The order p is the one observed between the last two changes,
 * frame by frame. Fast convergence is often not kept up, so p starts at 1, and rises by at most 2 with each refinement.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Trend(Errors change, double ratio, double[] orders) {
    private static final double FIRST_ORDER = 1;
    private static final double MOST_RISE = 2;

    /** Changes that fall more slowly than this, or grow, have no limit to extrapolate to. */
    private static final double LEAST_ORDER = 0.75;

    static Trend of(Errors change, double ratio) {
        return new Trend(
                change,
                ratio,
                DoubleStream.generate(() -> FIRST_ORDER).limit(change.count()).toArray());
    }

    /** The trend after one more refinement, of a method that can reach some order. */
    Trend then(Errors next, double nextRatio, int highestOrder) {
        double[] observed = new double[next.count()];
        Arrays.setAll(observed, frame -> {
            if (frame >= change.count()) {
                return FIRST_ORDER;
            }
            double order = Math.log(change.at(frame) / next.at(frame)) / Math.log(ratio);
            double most = Math.min(highestOrder, orders[frame] + MOST_RISE);
            return Double.isNaN(order) ? most : Math.max(LEAST_ORDER, Math.min(most, order));
        });
        return new Trend(next, nextRatio, observed);
    }

    /** The estimated error of the finer solution. */
    Errors error() {
        return change.scaled(this::share);
    }

    /** That of the coarser one. */
    Errors coarserError() {
        return change.scaled(frame -> 1 + share(frame));
    }

    private double share(int frame) {
        return 1 / (Math.pow(ratio, orders[frame]) - 1);
    }

    /** Whether the last refinement gained little in a frame. */
    boolean hasStalled(int frame) {
        return orders[Math.min(frame, orders.length - 1)] == LEAST_ORDER;
    }
}
