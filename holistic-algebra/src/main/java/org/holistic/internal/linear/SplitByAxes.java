package org.holistic.internal.linear;

/**
 * Equations dy/dt = F(t, y) whose J is a fixed diffusion, chosen so that 1 - J/shift is a product of one solve along each axis.
 * It suits only methods that keep their order whatever J is.
 */
public final class SplitByAxes implements Linearised {
    /** Multiplies values in place by the inverse of (1 - step Dx)(1 - step Dy). */
    public interface Damping {
        void damp(double step, double[] values);
    }

    private final Forces rates;
    private final Damping damping;
    private final double solveCost;
    private double step;

    public SplitByAxes(Forces rates, Damping damping, double solveCost) {
        this.rates = rates;
        this.damping = damping;
        this.solveCost = solveCost;
    }

    /** The same diffusion, for other rates that it damps as well. */
    public SplitByAxes forRates(Forces other) {
        return new SplitByAxes(other, damping, solveCost);
    }

    @Override
    public void forces(double time, double[] state, double[] forces) {
        rates.forces(time, state, forces);
    }

    @Override
    public void addMassTimes(double scale, double[] values, double[] result) {
        Vectors.addTo(result, scale, values);
    }

    /** Its J is the same at every state. */
    @Override
    public void evaluate(double time, double[] state, double[] sizes) {}

    @Override
    public boolean factor(double shift) {
        step = 1 / shift;
        return true;
    }

    @Override
    public void solve(double[] values) {
        damping.damp(step, values);
        Vectors.scale(step, values);
    }

    @Override
    public double solveCost() {
        return solveCost;
    }
}
