package org.holistic.internal.time;

import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Vectors;

/**
 * Steps a system that has constraints. They are solved anew before each stretch of time, since the data in them may
 * have jumped.
 */
final class ConstrainedStepper implements Stepper {
    private static final int MOST_ITERATIONS = 60;

    /** A step this many times shorter than any time scale leaves all that has a mass where it is. */
    private static final double NO_TIME = 1e100;

    private final Jacobian jacobian;
    private final int rows;
    private final Stepper inner;

    ConstrainedStepper(OdeSystem system, Stepper inner) {
        rows = system.rows();
        this.inner = inner;
        jacobian = system.jacobian();
    }

    /** Moves a state onto its constraints by a damped Newton's method, and says whether it could. */
    static boolean makeConsistent(Jacobian jacobian, int rows, double time, double[] state) {
        double[] change = new double[state.length];
        double[] trial = new double[state.length];
        double[] next = new double[state.length];
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            jacobian.evaluate(time, state, RowSizes.of(state, rows));
            if (!jacobian.factor(NO_TIME)) {
                return false;
            }
            double size = correction(jacobian, time, state, change);
            double scale = Vectors.largest(state);
            if (size <= 1e-8 * scale + 1e-60) {
                Vectors.addScaled(state, 1, change, state);
                return true;
            }
            // Deuflhard's test: the next correction, by the same factors, must be the shorter.
            double damping = 2;
            do {
                damping /= 2;
                Vectors.addScaled(state, damping, change, trial);
            } while (!(correction(jacobian, time, trial, next) < size) && damping > 1e-15);
            System.arraycopy(trial, 0, state, 0, state.length);
        }
        return false;
    }

    private static double correction(Jacobian jacobian, double time, double[] state, double[] change) {
        jacobian.forces(time, state, change);
        jacobian.solve(change);
        return Vectors.largest(change);
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {
        if (!inner.isPaused() && !makeConsistent(jacobian, rows, from, state)) {
            throw Breakdown.blowUp(from);
        }
        inner.advance(state, from, to, monitor);
    }

    @Override
    public String name() {
        return inner.name();
    }

    @Override
    public double[] memory() {
        return inner.memory();
    }

    @Override
    public void recall(double[] memory) {
        inner.recall(memory);
    }

    @Override
    public boolean isPaused() {
        return inner.isPaused();
    }
}
