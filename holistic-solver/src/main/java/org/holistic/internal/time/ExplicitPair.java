package org.holistic.internal.time;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;

/** An explicit Runge-Kutta method that estimates its own error. */
final class ExplicitPair implements EmbeddedPair {
    /**
     * The coefficients, from the second stage on.
     *
     * @param weights those of the result. With none, the last stage is taken at the result, and serves the next step as its first
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Tableau(String name, double[][] a, double[] c, double[] weights, double[] error) {}

    private final OdeSystem system;
    private final Tableau tableau;
    private final double[][] rates;

    private ExplicitPair(OdeSystem system, Tableau tableau) {
        this.system = system;
        this.tableau = tableau;
        rates = new double[tableau.error.length][system.size()];
    }

    /** The 5(4) pair of Dormand and Prince (1980). Hipparchus has its tableau, but keeps the weights of the error private. */
    static ExplicitPair dormandPrince(OdeSystem system) {
        DormandPrince54Integrator known = new DormandPrince54Integrator(0, 1, 1, 1);
        double[] error = {71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
        return new ExplicitPair(system, new Tableau("rk45", known.getA(), known.getC(), new double[0], error));
    }

    /**
     * Merson's method of order 4 (1957). On undamped waves it is stable up to {@code h omega = 3.46}, where Dormand-Prince is only
     * stable up to 1. His estimate is the error of the result, and other pairs' results are better than theirs, so it counts tenfold.
     */
    static ExplicitPair merson(OdeSystem system) {
        double[][] a = {{1.0 / 3}, {1.0 / 6, 1.0 / 6}, {1.0 / 8, 0, 3.0 / 8}, {0.5, 0, -1.5, 2}};
        double[] weights = {1.0 / 6, 0, 0, 2.0 / 3, 1.0 / 6};
        double[] error = {2.0 / 3, 0, -3, 8.0 / 3, -1.0 / 3};
        return new ExplicitPair(
                system, new Tableau("merson", a, new double[] {1.0 / 3, 1.0 / 3, 0.5, 1}, weights, error));
    }

    @Override
    public void attempt(double time, double step, double[] state, double[] next, double[] error, History history) {
        int last = tableau.a.length;
        if (history == History.FRESH || !endsAtResult()) {
            system.rates(time, state, rates[0]);
        } else if (history == History.ACCEPTED) {
            double[] spare = rates[0];
            rates[0] = rates[last];
            rates[last] = spare;
        }
        for (int stage = 0; stage < last; stage++) {
            System.arraycopy(state, 0, next, 0, state.length);
            Vectors.addCombination(next, step, tableau.a[stage], rates);
            system.rates(time + tableau.c[stage] * step, next, rates[stage + 1]);
        }
        if (!endsAtResult()) {
            System.arraycopy(state, 0, next, 0, state.length);
            Vectors.addCombination(next, step, tableau.weights, rates);
        }
        Arrays.fill(error, 0);
        Vectors.addCombination(error, step, tableau.error, rates);
    }

    private boolean endsAtResult() {
        return tableau.weights.length == 0;
    }

    /** Merson's has this order only on linear equations, and 4 on others. */
    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public String name() {
        return tableau.name;
    }

    @Override
    public double cost() {
        return rates.length - (endsAtResult() ? 1 : 0);
    }
}
