package org.holistic.internal.time;

import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The loop of adaptive {@link Etdrk4} steps. Each is the interval over a power of two, so that few matrices are needed. */
public abstract class HalvingStepper implements Stepper {
    /** An offset counts for this share of itself: too little to change a step, but enough to give a level field a size. */
    private static final double SHARE_OF_MEAN = 1e-4;

    private final double cost;
    private final double doublingError;
    private double wanted = Double.POSITIVE_INFINITY;

    /**
     * Sets what differs between estimates of the error.
     *
     * @param cost the work of an attempt, in evaluations of the rates
     * @param doublingError the error, in tolerances, below which a step twice as long should pass
     */
    protected HalvingStepper(double cost, double doublingError) {
        this.cost = cost;
        this.doublingError = doublingError;
    }

    /** Tries a step without changing the spectra, and returns its error in tolerances; NaN if it overflowed. */
    protected abstract double attempt(double time, double step, double[] spectra);

    /** Overwrites the spectra with the last attempt's result, and returns the number of steps that it took. */
    protected abstract int accept(double[] spectra);

    /** An error in tolerances of a result's size, in which a real field's mean counts for little; NaN if the result overflowed. */
    protected static double inTolerances(double error, double[] result, Semilinear system, double tolerance) {
        StateLayout layout = new StateLayout(system.quantities(), 2 * system.modes());
        double squares = 0;
        for (Symbol quantity : layout.quantities()) {
            int first = layout.start(quantity);
            squares += Math.pow((StateLayout.rows(quantity) == 1 ? SHARE_OF_MEAN : 1) * result[first], 2);
            for (int k = first + 1, end = layout.end(quantity); k < end; k++) {
                squares += result[k] * result[k];
            }
        }
        return Double.isFinite(squares) ? error / (tolerance * Math.sqrt(squares) + 1e-290) : Double.NaN;
    }

    protected final void advanceByHalves(
            double[] spectra, double from, double to, double longest, StepMonitor monitor) {
        long pieces = 1;
        while ((to - from) / (double) pieces > Math.min(wanted, longest) * (1 + 1e-9)) {
            pieces *= 2;
        }
        for (long done = 0; done < pieces; ) {
            double step = (to - from) / (double) pieces;
            double time = from + (double) done * step;
            monitor.checkStep(Math.max(time, to - from), step);
            double error = attempt(time, step, spectra);
            monitor.spent(cost);
            if (error <= 1) {
                monitor.stepped(accept(spectra), time + step, spectra);
                done++;
                if (error < doublingError && done % 2 == 0 && 2 * step <= longest) {
                    pieces /= 2;
                    done /= 2;
                }
            } else {
                pieces *= 2;
                done *= 2;
            }
        }
        wanted = (to - from) / (double) pieces;
    }

    @Override
    public final String name() {
        return "etdrk4";
    }

    @Override
    public final double[] memory() {
        return new double[] {wanted};
    }

    @Override
    public final void recall(double[] memory) {
        wanted = memory[0];
    }
}
