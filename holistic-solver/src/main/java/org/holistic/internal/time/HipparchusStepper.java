package org.holistic.internal.time;

import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdamsMoultonIntegrator;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.holistic.internal.kernel.OdeSystem;

/**
 * Hipparchus's Dormand-Prince 8(5,3) (DOP853 of Hairer, Norsett and Wanner) or Adams-Moulton method, restarted for each
 * interval. Both allocate arrays at every step.
 */
final class HipparchusStepper implements Stepper, OrdinaryDifferentialEquation {
    private static final int ADAMS_STEPS = 4;

    private final OdeSystem system;
    private final ErrorScale sizes;
    private final boolean adams;
    private final double tolerance;
    private double step;
    private double reached;
    private int evaluations;

    HipparchusStepper(OdeSystem system, double[] start, boolean adams, double firstStep, double tolerance) {
        sizes = new ErrorScale(system, start);
        this.system = system;
        this.adams = adams;
        this.tolerance = tolerance;
        step = firstStep;
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {
        reached = from;
        while (reached < to) {
            double before = reached;
            try {
                integrator(state, to, monitor).integrate(this, new ODEState(reached, state), to);
                reached = to;
            } catch (MathRuntimeException overflowed) {
                // Hipparchus gives up on a trial step that overflows, where a shorter one may do.
                step /= reached > before ? 2 : 100;
                monitor.checkStep(reached, step);
            }
        }
    }

    private AdaptiveStepsizeIntegrator integrator(double[] state, double to, StepMonitor monitor) {
        double size = sizes.measure(reached, state, 1);
        boolean level = size < 1e-290 || (reached == 0 && sizes.startsLevel());
        double absolute = 2 * tolerance * (level ? 1 : size);
        double relative = Math.min(tolerance, 1e-13);
        double shortest = Math.max(Math.ulp(reached), Double.MIN_NORMAL);
        // Adams needs room to take its starting steps within the interval.
        double longest = (to - reached) / (adams ? 2 * ADAMS_STEPS : 1);
        AdaptiveStepsizeIntegrator integrator = adams
                ? new AdamsMoultonIntegrator(ADAMS_STEPS, shortest, longest, absolute, relative)
                : new DormandPrince853Integrator(shortest, longest, absolute, relative);
        integrator.setInitialStepSize(Math.min(step, longest));
        integrator.addStepHandler(taken -> {
            ODEStateAndDerivative current = taken.getCurrentState();
            monitor.check(current.getTime(), current.getPrimaryState());
            step = current.getTime() < to ? current.getTime() - reached : Math.max(step, to - reached);
            reached = current.getTime();
            System.arraycopy(current.getPrimaryState(), 0, state, 0, state.length);
            monitor.spent(evaluations);
            evaluations = 0;
            monitor.stepped(1, reached, state);
        });
        return integrator;
    }

    @Override
    public int getDimension() {
        return system.size();
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
        double[] rates = new double[state.length];
        system.rates(time, state, rates);
        evaluations++;
        return rates;
    }

    @Override
    public String name() {
        return adams ? "adams" : "dop853";
    }

    @Override
    public double[] memory() {
        return new double[] {step, evaluations};
    }

    @Override
    public void recall(double[] memory) {
        step = memory[0];
        evaluations = (int) memory[1];
    }
}
