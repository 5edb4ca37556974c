package org.holistic.internal.time;

import java.util.Arrays;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Linearised;
import org.holistic.internal.linear.Vectors;

/**
 * A linearly implicit method. Stage i solves
 *
 * <pre>
 * (M / (gamma h) - J) u_i = F(t + times_i h, y + sum of a_ij u_j) + M sum of c_ij u_j / h + timeWeights_i h F_t
 * </pre>
 */
final class Rosenbrock implements EmbeddedPair {
    private final RosenbrockTableau tableau;
    private final Linearised system;
    private final int rows;
    private final double cost;
    private final double[][] stages;
    private final double[] firstForces;
    private final double[] timeSlope;

    private Rosenbrock(RosenbrockTableau tableau, OdeSystem equations, Linearised system, double cost) {
        this.tableau = tableau;
        this.system = system;
        this.cost = cost;
        rows = equations.rows();
        stages = new double[tableau.times().length][equations.size()];
        firstForces = new double[equations.size()];
        timeSlope = new double[equations.size()];
    }

    /** With the system's own Jacobian. */
    static Rosenbrock exact(OdeSystem system) {
        Jacobian jacobian = system.jacobian();
        return new Rosenbrock(
                RosenbrockTableau.rodas(), system, jacobian, new WorkEstimate(system).rodasStep(jacobian));
    }

    /** With a stand-in for it if the system has one. A step then takes five evaluations and four solves. */
    static Rosenbrock cheapest(OdeSystem system) {
        if (system.split().isEmpty()) {
            return exact(system);
        }
        Linearised standIn = system.split().orElseThrow();
        double cost = 5 + 4 * standIn.solveCost() / WorkEstimate.evaluation(system);
        return new Rosenbrock(RosenbrockTableau.ros34pw2(), system, standIn, cost);
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        if (history != History.REJECTED) {
            system.evaluate(time, state, RowSizes.of(state, rows));
            system.forces(time, state, firstForces);
            differentiateInTime(time, 1e-3 * step, state, error);
        }
        if (!system.factor(1 / (tableau.gamma() * step))) {
            Arrays.fill(error, Double.NaN);
            return;
        }
        System.arraycopy(firstForces, 0, stages[0], 0, state.length);
        for (int k = 0; k < stages.length; k++) {
            if (k > 0) {
                combine(state, tableau.a()[k], next);
                system.forces(time + tableau.times()[k] * step, next, stages[k]);
                Arrays.fill(error, 0);
                Vectors.addCombination(error, 1, tableau.c()[k], stages);
                system.addMassTimes(1 / step, error, stages[k]);
            }
            Vectors.addTo(stages[k], step * tableau.timeWeights()[k], timeSlope);
            system.solve(stages[k]);
        }
        combine(state, tableau.weights(), next);
        Arrays.fill(error, 0);
        Vectors.addCombination(error, 1, tableau.error(), stages);
    }

    private void combine(double[] state, double[] weights, double[] result) {
        System.arraycopy(state, 0, result, 0, state.length);
        Vectors.addCombination(result, 1, weights, stages);
    }

    /** By a one-sided difference of the second order, since the data may have jumped just before. */
    private void differentiateInTime(double time, double delta, double[] state, double[] work) {
        system.forces(time + delta, state, timeSlope);
        Vectors.addTo(timeSlope, -1, firstForces);
        if (Vectors.largest(timeSlope) != 0) {
            system.forces(time + 2 * delta, state, work);
            Arrays.setAll(timeSlope, k -> (4 * timeSlope[k] - (work[k] - firstForces[k])) / (2 * delta));
        }
    }

    @Override
    public int errorOrder() {
        return tableau.errorOrder();
    }

    @Override
    public String name() {
        return "rosenbrock";
    }

    @Override
    public double cost() {
        return cost;
    }
}
