package org.holistic.internal.integrate;

/** The classical fourth-order method. It shortens its step just enough to divide each interval evenly. */
final class RungeKutta4 implements Stepper {
    private final OdeSystem system;
    private final double longestStep;
    private final double[] rates;
    private final double[] stage;
    private final double[] sum;

    RungeKutta4(OdeSystem system, double longestStep) {
        this.system = system;
        this.longestStep = longestStep;
        rates = new double[system.size()];
        stage = new double[system.size()];
        sum = new double[system.size()];
    }

    @Override
    public void advance(double[] state, double from, double to, Watch watch) {
        long count = (long) Math.ceil((to - from) / longestStep * (1 - 1e-9));
        double h = (to - from) / (double) count;
        for (long step = 0; step < count; step++) {
            double t = from + (double) step * h;
            system.rates(t, state, sum);
            Arithmetic.addScaled(state, h / 2, sum, stage);
            system.rates(t + h / 2, stage, rates);
            accumulate(state, h / 2);
            system.rates(t + h / 2, stage, rates);
            accumulate(state, h);
            system.rates(t + h, stage, rates);
            finish(state, h / 6);
            watch.stepped(t + h, state);
        }
    }

    private void accumulate(double[] state, double reach) {
        for (int k = 0; k < state.length; k++) {
            sum[k] += 2 * rates[k];
            stage[k] = state[k] + reach * rates[k];
        }
    }

    private void finish(double[] state, double weight) {
        for (int k = 0; k < state.length; k++) {
            state[k] += weight * (sum[k] + rates[k]);
        }
    }

    @Override
    public String name() {
        return "rk4";
    }
}
