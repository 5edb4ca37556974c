package org.holistic.internal.time;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.line.PlaneSystem;

/**
 * ROS34PW2 of Rang and Angermann (2005), a W-method: it has order 3(2) whatever matrix W stands in for the Jacobian. Here
 * that is the one whose {@code 1 - gamma h W} is a product of solves along x and along y. Stage i solves
 *
 * <pre>
 * (1 - gamma h W)(k_i + g_i) = h f(t + c_i h, y + sum of a_ij k_j) + g_i + d_i h^2 f_t
 * </pre>
 *
 * where g_i is the sum of {@code gamma_ij k_j / gamma} over earlier stages, and d_i is gamma plus the sum of gamma_ij.
 */
final class SplitImplicit implements EmbeddedPair {
    private static final double GAMMA = 0.435866521508459;
    private static final double[][] A = {{}, {0.871733043016918}, {0.8445706001536942, -0.11299064236484185}, {0, 0, 1}
    };
    private static final double[][] GAMMAS = {
        {},
        {-0.871733043016918},
        {-0.9033805701304408, 0.054180672388095326},
        {0.24212380706095346, -1.2232505839045147, 0.5452602553351021}
    };
    private static final double[] B = {0.24212380706095346, -1.2232505839045147, 1.545260255335102, GAMMA};
    private static final double[] EMBEDDED = {0.3781090314536937, -0.09604229221242318, 0.5, GAMMA / 2};
    private static final double[] ERROR =
            IntStream.range(0, B.length).mapToDouble(k -> B[k] - EMBEDDED[k]).toArray();

    private final PlaneSystem system;
    private final double[][] stages;
    private final double[] firstRates;
    private final double[] timeSlope;

    SplitImplicit(PlaneSystem system) {
        this.system = system;
        stages = new double[A.length][system.size()];
        firstRates = new double[system.size()];
        timeSlope = new double[system.size()];
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        if (history != History.REJECTED) {
            double delta = 1e-3 * step;
            system.rates(time, state, firstRates);
            system.rates(time + delta, state, timeSlope);
            Arithmetic.addScaled(timeSlope, -1, firstRates, timeSlope);
            Arithmetic.scale(1 / delta, timeSlope);
        }
        System.arraycopy(firstRates, 0, stages[0], 0, state.length);
        double[] earlier = error;
        for (int k = 0; k < stages.length; k++) {
            double[] stage = stages[k];
            if (k > 0) {
                System.arraycopy(state, 0, next, 0, state.length);
                Arithmetic.addCombination(next, 1, A[k], stages);
                system.rates(time + Arrays.stream(A[k]).sum() * step, next, stage);
            }
            Arrays.fill(earlier, 0);
            Arithmetic.addCombination(earlier, 1 / GAMMA, GAMMAS[k], stages);
            Arithmetic.addScaled(stage, (GAMMA + Arrays.stream(GAMMAS[k]).sum()) * step, timeSlope, stage);
            Arithmetic.addScaled(earlier, step, stage, stage);
            system.damp(GAMMA * step, stage);
            Arithmetic.addScaled(stage, -1, earlier, stage);
        }
        System.arraycopy(state, 0, next, 0, state.length);
        Arithmetic.addCombination(next, 1, B, stages);
        Arrays.fill(error, 0);
        Arithmetic.addCombination(error, 1, ERROR, stages);
    }

    @Override
    public int errorOrder() {
        return 3;
    }

    /** Five evaluations, and four solves that cost about half as much each. */
    @Override
    public double cost() {
        return 7;
    }

    @Override
    public String name() {
        return "rosenbrock";
    }
}
