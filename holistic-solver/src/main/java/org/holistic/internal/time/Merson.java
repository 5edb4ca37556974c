package org.holistic.internal.time;

import java.util.Arrays;
import org.holistic.internal.kernel.OdeSystem;

/**
 * Merson's explicit Runge-Kutta method of order 4 (1957). On undamped waves it is stable up to {@code h omega = 3.46},
 * where {@link DormandPrince} is only stable up to 1.
 */
final class Merson implements EmbeddedPair {
    private static final double[][] A = {{}, {1.0 / 3}, {1.0 / 6, 1.0 / 6}, {1.0 / 8, 0, 3.0 / 8}, {0.5, 0, -1.5, 2}};
    private static final double[] C = {0, 1.0 / 3, 1.0 / 3, 0.5, 1};
    private static final double[] B = {1.0 / 6, 0, 0, 2.0 / 3, 1.0 / 6};

    /** Ten times Merson's estimate. His is the error of the result, where other pairs' results are better than theirs. */
    private static final double[] ERROR = {2.0 / 3, 0, -3, 8.0 / 3, -1.0 / 3};

    private final OdeSystem system;
    private final double[][] rates;

    Merson(OdeSystem system) {
        this.system = system;
        rates = new double[A.length][system.size()];
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        for (int stage = 0; stage < A.length; stage++) {
            System.arraycopy(state, 0, next, 0, state.length);
            Arithmetic.addCombination(next, step, A[stage], rates);
            system.rates(time + C[stage] * step, next, rates[stage]);
        }
        System.arraycopy(state, 0, next, 0, state.length);
        Arithmetic.addCombination(next, step, B, rates);
        Arrays.fill(error, 0);
        Arithmetic.addCombination(error, step, ERROR, rates);
    }

    /** On linear equations; on others it is 4. */
    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public double cost() {
        return A.length;
    }

    @Override
    public String name() {
        return "merson";
    }
}
