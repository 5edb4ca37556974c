package org.holistic.internal.time;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.holistic.internal.kernel.OdeSystem;

/**
 * The explicit Runge-Kutta 5(4) pair of Dormand and Prince (1980), with the tableau from Hipparchus. The last stage of
 * a step is reused as the first of the next.
 */
final class DormandPrince implements EmbeddedPair {
    private static final DormandPrince54Integrator TABLEAU = new DormandPrince54Integrator(0, 1, 1, 1);
    private static final double[][] A = TABLEAU.getA();
    private static final double[] C = TABLEAU.getC();

    /** The fifth-order weights less the fourth-order ones, which Hipparchus keeps private. */
    private static final double[] ERROR = {
        71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
    };

    private final OdeSystem system;
    private final double[][] rates;

    DormandPrince(OdeSystem system) {
        this.system = system;
        rates = new double[ERROR.length][system.size()];
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        if (history == History.FRESH) {
            system.rates(time, state, rates[0]);
        } else if (history == History.ACCEPTED) {
            double[] spare = rates[0];
            rates[0] = rates[A.length];
            rates[A.length] = spare;
        }
        for (int stage = 0; stage < A.length; stage++) {
            System.arraycopy(state, 0, next, 0, state.length);
            Arithmetic.addCombination(next, step, A[stage], rates);
            system.rates(time + C[stage] * step, next, rates[stage + 1]);
        }
        Arrays.fill(error, 0);
        Arithmetic.addCombination(error, step, ERROR, rates);
    }

    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public String name() {
        return "rk45";
    }

    @Override
    public double cost() {
        return A.length;
    }
}
