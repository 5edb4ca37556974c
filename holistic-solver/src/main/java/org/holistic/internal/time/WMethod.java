package org.holistic.internal.time;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Linearised;

/**
 * ROS34PW2 of Rang and Angermann (2005), a W-method: it has order 3(2) whatever matrix W stands in for the Jacobian,
 * such as one that is split by axes. Stage i solves
 *
 * <pre>
 * (M - gamma h W)(k_i + g_i) = h F(t + c_i h, y + sum of a_ij k_j) + M g_i + d_i h^2 F_t
 * </pre>
 *
 * where g_i is the sum of {@code gamma_ij k_j / gamma} over earlier stages, and d_i is gamma plus the sum of gamma_ij.
 */
final class WMethod implements EmbeddedPair {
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

    private final Linearised system;
    private final double cost;
    private final double[][] stages;
    private final double[] firstForces;
    private final double[] timeSlope;

    WMethod(OdeSystem equations, Linearised system) {
        this.system = system;
        cost = 5 + 4 * system.solveCost() / WorkEstimate.evaluation(equations);
        stages = new double[A.length][equations.size()];
        firstForces = new double[equations.size()];
        timeSlope = new double[equations.size()];
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        if (history != History.REJECTED) {
            double delta = 1e-3 * step;
            system.forces(time, state, firstForces);
            system.forces(time + delta, state, timeSlope);
            Arithmetic.addScaled(timeSlope, -1, firstForces, timeSlope);
            Arithmetic.scale(1 / delta, timeSlope);
        }
        if (!system.factor(1 / (GAMMA * step))) {
            Arrays.fill(error, Double.NaN);
            return;
        }
        System.arraycopy(firstForces, 0, stages[0], 0, state.length);
        double[] earlier = error;
        for (int k = 0; k < stages.length; k++) {
            double[] stage = stages[k];
            if (k > 0) {
                System.arraycopy(state, 0, next, 0, state.length);
                Arithmetic.addCombination(next, 1, A[k], stages);
                system.forces(time + Arrays.stream(A[k]).sum() * step, next, stage);
            }
            Arrays.fill(earlier, 0);
            Arithmetic.addCombination(earlier, 1 / GAMMA, GAMMAS[k], stages);
            Arithmetic.addScaled(stage, (GAMMA + Arrays.stream(GAMMAS[k]).sum()) * step, timeSlope, stage);
            system.addMassTimes(1 / step, earlier, stage);
            Arithmetic.scale(1 / GAMMA, stage);
            system.solve(stage);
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

    /** Five evaluations and four solves. */
    @Override
    public double cost() {
        return cost;
    }

    @Override
    public String name() {
        return "rosenbrock";
    }
}
