package org.holistic.internal.method.fourier;

import org.holistic.internal.time.Etdrk4;
import org.holistic.internal.time.HalvingStepper;
import org.holistic.internal.time.StepMonitor;

/** A reference's adaptive ETDRK4. The error estimate is the change from using the step's own result in place of its last stage. */
final class ExponentialStepper extends HalvingStepper {
    /** Four evaluations, and products with the modes' matrices that cost about one more. */
    private static final double COST = 5;

    /** The tolerance at which a step may be as long as its cap allows. */
    private static final double LOOSEST_TOLERANCE = 1e-4;

    private final SpectralSystem system;
    private final Etdrk4 method;
    private final double tolerance;
    private final double[] remainder;
    private final double[] nextRemainder;
    private final double[] next;

    ExponentialStepper(SpectralSystem system, double tolerance) {
        super(COST, 1.0 / 24);
        this.system = system;
        this.tolerance = tolerance;
        int size = 2 * system.rows() * system.modes();
        method = new Etdrk4(system);
        remainder = new double[size];
        nextRemainder = new double[size];
        next = new double[size];
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {
        // The estimate is blind to forcing, which does not depend on the stages. So the step also has a cap, which
        // makes a tighter tolerance always show in the result.
        double longest =
                Math.min(to - from, monitor.end() / 32) * Math.pow(tolerance / LOOSEST_TOLERANCE, 0.25) * (1 + 1e-9);
        system.remainder(from, state, remainder);
        advanceByHalves(state, from, to, longest, monitor);
    }

    @Override
    protected double attempt(double time, double step, double[] state) {
        method.step(time, step, state, remainder, next);
        system.remainder(time + Etdrk4.rounded(step), next, nextRemainder);
        return inTolerances(method.lastStageChange(step, nextRemainder), next, system, tolerance);
    }

    @Override
    protected int accept(double[] state) {
        System.arraycopy(next, 0, state, 0, state.length);
        System.arraycopy(nextRemainder, 0, remainder, 0, state.length);
        return 1;
    }
}
