package org.holistic.internal.time;

import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;

/** The classical fourth-order method. It shortens its step just enough to divide each interval evenly. */
final class RungeKutta4 implements Stepper {
    /** The number of steps between checks for a blow-up. */
    private static final int BATCH = 32;

    private final OdeSystem.RungeKuttaSteps steps;
    private final double longestStep;
    private long done;

    RungeKutta4(OdeSystem system, double longestStep, int threads) {
        this.longestStep = longestStep;
        steps = system.fusedSteps(threads).orElseGet(() -> plain(system));
    }

    private static OdeSystem.RungeKuttaSteps plain(OdeSystem system) {
        double[] rates = new double[system.size()];
        double[] stage = new double[system.size()];
        double[] sum = new double[system.size()];
        return (state, origin, h, first, end) -> {
            for (long step = first; step < end; step++) {
                double t = origin + (double) step * h;
                system.rates(t, state, rates);
                Vectors.addScaled(state, h / 6, rates, sum);
                for (int middle = 0; middle < 2; middle++) {
                    Vectors.addScaled(state, h / 2, rates, stage);
                    system.rates(t + h / 2, stage, rates);
                    Vectors.addScaled(sum, h / 3, rates, sum);
                }
                Vectors.addScaled(state, h, rates, stage);
                system.rates(t + h, stage, rates);
                Vectors.addScaled(sum, h / 6, rates, state);
            }
        };
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {
        long count = (long) Math.ceil((to - from) / longestStep * (1 - 1e-9));
        double h = (to - from) / (double) count;
        while (done < count) {
            int batch = (int) Math.min(BATCH, count - done);
            steps.advance(state, from, h, done, done + batch);
            done += batch;
            monitor.spent(4 * batch);
            monitor.stepped(batch, from + (double) done * h, state);
            monitor.mayPause();
        }
        done = 0;
    }

    @Override
    public String name() {
        return "rk4";
    }

    @Override
    public double[] memory() {
        return new double[] {(double) done};
    }

    @Override
    public void recall(double[] memory) {
        done = (long) memory[0];
    }

    @Override
    public boolean isPaused() {
        return done > 0;
    }
}
