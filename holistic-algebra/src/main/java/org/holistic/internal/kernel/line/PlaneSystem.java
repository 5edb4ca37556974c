package org.holistic.internal.kernel.line;

/**
 * Equations on a rectangle. Each row of the state holds some lines along x, one after another. Their band would be as
 * wide as a line, so they offer no mass and no Jacobian.
 */
public interface PlaneSystem extends OdeSystem {
    /** The number of values in a line. */
    int columns();

    /** Whether both axes are periodic. */
    @Override
    boolean wraps();

    /** Whether some field diffuses, so that {@link #damp} does anything. */
    boolean isDamped();

    /**
     * Multiplies values by the inverse of (1 - step Dx)(1 - step Dy). For each field, Dx and Dy are fixed diffusions
     * along one axis, at least as strong as its own. So this stands in for the inverse of 1 - step J.
     */
    void damp(double step, double[] values);
}
