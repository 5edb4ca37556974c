package org.holistic.internal.time;

import java.util.Arrays;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;

/** RODAS of Hairer and Wanner: linearly implicit, of order 4(3), and L-stable, so stiffness does not limit its step. */
final class Rosenbrock implements EmbeddedPair {
    private static final double DIAGONAL = 0.25;
    private static final double[] TIMES = {0, 0.386, 0.21, 0.63, 1, 1};
    private static final double[] TIME_WEIGHTS = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
    private static final double[][] A = {
        {},
        {1.544},
        {0.9466785280815826, 0.2557011698983284},
        {3.314825187068521, 2.896124015972201, 0.9986419139977817},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895, 1}
    };
    private static final double[][] C = {
        {},
        {-5.6688},
        {-2.430093356833875, -0.2063599157091915},
        {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
        {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616},
        {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
    };

    private final Jacobian jacobian;
    private final RowSizes sizes;
    private final double cost;
    private final double[][] stages;
    private final double[] timeSlope;

    Rosenbrock(OdeSystem system) {
        jacobian = system.jacobian();
        sizes = new RowSizes(system);
        cost = new WorkEstimate(system).rosenbrockStep(jacobian);
        stages = new double[A.length][system.size()];
        timeSlope = new double[system.size()];
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        if (history != History.REJECTED) {
            jacobian.evaluate(time, state, sizes.of(state));
            differentiateInTime(time, 1e-3 * step, state, error);
        }
        if (!jacobian.factor(1 / (DIAGONAL * step))) {
            Arrays.fill(error, Double.NaN);
            return;
        }
        for (int k = 0; k < stages.length; k++) {
            System.arraycopy(state, 0, next, 0, state.length);
            Arithmetic.addCombination(next, 1, A[k], stages);
            jacobian.forces(time + TIMES[k] * step, next, stages[k]);
            Arrays.fill(error, 0);
            Arithmetic.addCombination(error, 1, C[k], stages);
            jacobian.addMassTimes(1 / step, error, stages[k]);
            Arithmetic.addScaled(stages[k], step * TIME_WEIGHTS[k], timeSlope, stages[k]);
            jacobian.solve(stages[k]);
        }
        System.arraycopy(stages[stages.length - 1], 0, error, 0, error.length);
        Arithmetic.addScaled(next, 1, error, next);
    }

    @Override
    public int errorOrder() {
        return 4;
    }

    @Override
    public String name() {
        return "rosenbrock";
    }

    @Override
    public double cost() {
        return cost;
    }

    /** By a one-sided difference of the second order, since the data may have jumped just before. */
    private void differentiateInTime(double time, double delta, double[] state, double[] work) {
        jacobian.forces(time, state, work);
        jacobian.forces(time + delta, state, timeSlope);
        jacobian.forces(time + 2 * delta, state, stages[0]);
        for (int k = 0; k < state.length; k++) {
            timeSlope[k] = (4 * (timeSlope[k] - work[k]) - (stages[0][k] - work[k])) / (2 * delta);
        }
    }
}
