package org.holistic.internal.time;

/** Adaptive exponential steps of spectra, each a {@link DoubledStep}. */
public class PairStepper extends HalvingStepper {
    /** The evaluations of the remainder in one attempt: three steps of four, two of which share their first. */
    public static final int EVALUATIONS = 11;

    /** A pair's error is 1/15 of its difference from one step at full order, but stiff modes lower the order. */
    private static final double ERROR_SHARE = 0.25;

    private final Semilinear system;
    private final DoubledStep steps;
    private final double tolerance;

    /** The cost is the work that an attempt reports to its monitor. */
    public PairStepper(Semilinear system, double tolerance, double cost) {
        super(cost, 1.0 / 40);
        this.system = system;
        this.tolerance = tolerance;
        steps = new DoubledStep(system);
    }

    @Override
    public void advance(double[] spectra, double from, double to, StepMonitor monitor) {
        advanceByHalves(spectra, from, to, Double.POSITIVE_INFINITY, monitor);
    }

    /** Takes a single step in place, with no estimate of its error. */
    final void step(double time, double length, double[] spectra) {
        steps.single(time, length, spectra);
    }

    @Override
    protected final double attempt(double time, double span, double[] present) {
        steps.attempt(time, span, present);
        return inTolerances(ERROR_SHARE * Etdrk4.norm(steps.difference()), steps.next(), system, tolerance);
    }

    @Override
    protected final int accept(double[] present) {
        System.arraycopy(steps.next(), 0, present, 0, present.length);
        return 2;
    }
}
