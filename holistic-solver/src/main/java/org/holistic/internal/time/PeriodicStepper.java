package org.holistic.internal.time;

import java.util.OptionalDouble;
import org.holistic.internal.kernel.OdeSystem;

/** Exponential steps for a scheme on a ring or a torus: of a given length, or else in adaptive pairs. */
final class PeriodicStepper extends PairStepper {
    /** A step's four evaluations need Fourier transforms, and cost about as much as this many of a stencil. */
    private static final double COST = 16;

    private final PeriodicModes modes;
    private final OptionalDouble fixedStep;
    private final double[] spectra;

    PeriodicStepper(OdeSystem system, double[] start, Stepping stepping) {
        this(new PeriodicModes(system, start, stepping.threads()), stepping.step(), stepping.tolerance());
    }

    private PeriodicStepper(PeriodicModes modes, OptionalDouble fixedStep, double tolerance) {
        super(modes, tolerance, 3 * COST);
        this.modes = modes;
        this.fixedStep = fixedStep;
        spectra = new double[2 * modes.rows() * modes.modes()];
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {
        modes.forward(state, spectra);
        if (fixedStep.isPresent()) {
            advanceEvenly(from, to, monitor);
        } else {
            super.advance(spectra, from, to, monitor);
        }
        modes.inverse(spectra, state);
    }

    private void advanceEvenly(double from, double to, StepMonitor monitor) {
        long count = (long) Math.ceil((to - from) / fixedStep.orElseThrow() * (1 - 1e-9));
        double step = (to - from) / (double) count;
        for (long done = 0; done < count; done++) {
            double time = from + (double) done * step;
            step(time, step, spectra);
            monitor.spent(COST);
            monitor.stepped(1, time + step, spectra);
        }
    }
}
