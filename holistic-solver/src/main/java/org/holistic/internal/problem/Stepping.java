package org.holistic.internal.problem;

import java.util.OptionalDouble;

/**
 * How to integrate in time.
 *
 * @param step the step of a fixed-step method, or the first step of an adaptive one
 * @param tolerance the error allowed in one adaptive step, relative to the size of the field
 */
public record Stepping(Method method, OptionalDouble step, double tolerance) {
    public static final Stepping DEFAULT = new Stepping(Method.AUTO, OptionalDouble.empty(), 1e-9);

    /** The integrators. */
    public enum Method {
        AUTO,
        RK4,
        RK45,
        DOP853,
        ADAMS,
        ROSENBROCK
    }
}
