package org.holistic.internal.time;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How to integrate in time.
 *
 * @param step the step of a fixed-step method, or the first step of an adaptive one
 * @param tolerance the error allowed in one adaptive step, relative to the size of the field
 * @param threads the most that one integration may use
 * @param gridOrder if present, the tolerance is the least, and rises with the error of a scheme of this degree
 */
public record Stepping(Integrator method, OptionalDouble step, double tolerance, int threads, OptionalInt gridOrder) {
    public Stepping(Integrator method, OptionalDouble step, double tolerance, int threads) {
        this(method, step, tolerance, threads, OptionalInt.empty());
    }
    /** The most that a tolerance rises to when it follows the grid. */
    public static final double LOOSEST_TOLERANCE = 1e-5;

    public static final Stepping DEFAULT = new Stepping(
            Integrator.AUTO, OptionalDouble.empty(), 1e-9, Runtime.getRuntime().availableProcessors());

    /** Steps that the program chooses, for a tolerance. */
    public Stepping adaptive(double allowed) {
        return new Stepping(Integrator.AUTO, OptionalDouble.empty(), allowed, threads);
    }

    /** The integrators. */
    public enum Integrator {
        AUTO,
        RK4,
        RK45,
        DOP853,
        ADAMS,
        ROSENBROCK,
        RADAU,
        ETDRK4
    }

    /** The same with a tolerance that follows the grid's error, down to a least one. */
    public Stepping following(int order, double least) {
        return new Stepping(method, step, least, threads, OptionalInt.of(order));
    }

    /** Steps for a better scheme beside this one, whose error in time is the smaller. */
    public Stepping tightened() {
        return new Stepping(
                Integrator.AUTO,
                OptionalDouble.empty(),
                tolerance / 4,
                threads,
                gridOrder.stream().map(order -> order + 1).findFirst());
    }
}
