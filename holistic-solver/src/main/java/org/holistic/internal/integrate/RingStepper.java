package org.holistic.internal.integrate;

import java.util.OptionalDouble;

/**
 * Exponential steps for a scheme on a ring. With no step given, it takes them in pairs, and estimates a pair's error from one
 * step of twice the length.
 */
final class RingStepper implements Stepper {
    /** A step's four evaluations need Fourier transforms, and cost about as much as this many of a stencil. */
    private static final double COST = 16;

    /** A pair's error is 1/15 of its difference from one step at full order, but stiff modes lower the order. */
    private static final double ERROR_SHARE = 0.25;

    private final RingModes modes;
    private final Etdrk4 method;
    private final OptionalDouble fixedStep;
    private final double tolerance;
    private final double[] spectra;
    private final double[] remainder;
    private final double[] laterRemainder;
    private final double[] halfway;
    private final double[] next;
    private final double[] rough;
    private double wanted = Double.POSITIVE_INFINITY;

    RingStepper(OdeSystem system, double[] start, OptionalDouble fixedStep, double tolerance) {
        modes = new RingModes(system, start);
        method = new Etdrk4(modes);
        this.fixedStep = fixedStep;
        this.tolerance = tolerance;
        spectra = new double[2 * modes.rows() * modes.modes()];
        remainder = spectra.clone();
        laterRemainder = spectra.clone();
        halfway = spectra.clone();
        next = spectra.clone();
        rough = spectra.clone();
    }

    @Override
    public void advance(double[] state, double from, double to, Watch watch) {
        modes.forward(state, spectra);
        if (fixedStep.isPresent()) {
            advanceEvenly(from, to, watch);
        } else {
            advanceInPairs(from, to, watch);
        }
        modes.inverse(spectra, state);
    }

    private void advanceEvenly(double from, double to, Watch watch) {
        long count = (long) Math.ceil((to - from) / fixedStep.orElseThrow() * (1 - 1e-9));
        double step = (to - from) / (double) count;
        for (long done = 0; done < count; done++) {
            double time = from + (double) done * step;
            modes.remainder(time, spectra, remainder);
            method.step(time, step, spectra, remainder, next);
            System.arraycopy(next, 0, spectra, 0, next.length);
            watch.spent(COST);
            watch.stepped(1, time + step, spectra);
        }
    }

    private void advanceInPairs(double from, double to, Watch watch) {
        long pieces = 1;
        while ((to - from) / (double) pieces > wanted * (1 + 1e-9)) {
            pieces *= 2;
        }
        for (long done = 0; done < pieces; ) {
            double span = (to - from) / (double) pieces;
            double time = from + (double) done * span;
            watch.checkStep(Math.max(time, to - from), span);
            double error = attempt(time, span);
            watch.spent(3 * COST);
            if (error <= 1) {
                System.arraycopy(next, 0, spectra, 0, next.length);
                watch.stepped(2, time + span, spectra);
                done++;
                boolean longer = error < 1.0 / 40 && done % 2 == 0;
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
    private double attempt(double time, double span) {
        modes.remainder(time, spectra, remainder);
        method.step(time, span, spectra, remainder, rough);
        method.step(time, span / 2, spectra, remainder, halfway);
        modes.remainder(time + span / 2, halfway, laterRemainder);
        method.step(time + span / 2, span / 2, halfway, laterRemainder, next);
        Arithmetic.addScaled(rough, -1, next, rough);
        double size = Etdrk4.norm(next);
        return Double.isFinite(size) ? ERROR_SHARE * Etdrk4.norm(rough) / (tolerance * size + 1e-290) : Double.NaN;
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
