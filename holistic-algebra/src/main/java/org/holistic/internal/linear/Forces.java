package org.holistic.internal.linear;

/** The F of equations M dy/dt = F(t, y). */
public interface Forces {
    /** Overwrites the forces, and leaves the state as it is. */
    void forces(double time, double[] state, double[] forces);
}
