package org.holistic.internal.reference;

import org.holistic.internal.integrate.Etdrk4;
import org.holistic.internal.integrate.Stepper;
import org.holistic.internal.integrate.Watch;

/** A reference's adaptive ETDRK4. The error estimate is the change from using the step's own result in place of its last stage. */
final class ExponentialStepper implements Stepper {
    /** An attempt's evaluations need Fourier transforms, and cost about as much as this many of a stencil. */
    private static final double COST = 20;

    private final SpectralSystem system;
    private final Etdrk4 method;
    private final double tolerance;
    private final double[] remainder;
    private final double[] nextRemainder;
    private final double[] next;
    private double wanted = Double.POSITIVE_INFINITY;

    ExponentialStepper(SpectralSystem system, double tolerance) {
        this.system = system;
        this.tolerance = tolerance;
        int size = 2 * system.rows() * system.modes();
        method = new Etdrk4(system);
        remainder = new double[size];
        nextRemainder = new double[size];
        next = new double[size];
    }

    @Override
    public void advance(double[] state, double from, double to, Watch watch) {
        // The estimate is blind to forcing, which does not depend on the stages. So the step also has a cap, which
        // makes a tighter tolerance always show in the result.
        double longest = Math.min(to - from, watch.end() / 32)
                * Math.pow(tolerance / FineSolver.LOOSEST_TOLERANCE, 0.25)
                * (1 + 1e-9);
        long pieces = 1;
        while ((to - from) / (double) pieces > Math.min(wanted, longest) * (1 + 1e-9)) {
            pieces *= 2;
        }
        system.remainder(from, state, remainder);
        for (long done = 0; done < pieces; ) {
            double step = (to - from) / (double) pieces;
            double time = from + (double) done * step;
            watch.checkStep(Math.max(time, to - from), step);
            double error = attempt(time, step, state);
            watch.spent(COST);
            if (error <= 1) {
                System.arraycopy(next, 0, state, 0, state.length);
                System.arraycopy(nextRemainder, 0, remainder, 0, state.length);
                watch.stepped(1, time + step, state);
                done++;
                boolean longer = error < 1.0 / 24 && done % 2 == 0 && 2 * step <= longest;
                pieces /= longer ? 2 : 1;
                done /= longer ? 2 : 1;
            } else {
                pieces *= 2;
                done *= 2;
            }
        }
        wanted = (to - from) / (double) pieces;
    }

    /** Leaves the result in {@code next}, and returns its error in tolerances; NaN if it overflowed. */
    private double attempt(double time, double step, double[] state) {
        method.step(time, step, state, remainder, next);
        system.remainder(time + Etdrk4.rounded(step), next, nextRemainder);
        double size = Etdrk4.norm(next);
        return Double.isFinite(size)
                ? method.lastStageChange(step, nextRemainder) / (tolerance * size + 1e-290)
                : Double.NaN;
    }

    @Override
    public String name() {
        return "etdrk4";
    }

    @Override
    public double[] memory() {
        return new double[] {wanted};
    }

    @Override
    public void recall(double[] memory) {
        wanted = memory[0];
    }
}
