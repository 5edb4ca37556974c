package org.holistic.internal.kernel;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.linear.Colouring;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.SplitByAxes;
import org.holistic.internal.linear.band.BandedJacobian;
import org.holistic.internal.linear.sparse.SparseJacobian;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Ordinary differential equations dy/dt = rates for some rows of values on a grid, stored a row after a row. */
public interface OdeSystem {
    /** Takes the steps of the classical Runge-Kutta method that begin at {@code origin + n h}, for n from the first up to the end. */
    interface RungeKuttaSteps {
        void advance(double[] state, double origin, double h, long first, long end);
    }

    /** The quantities that the rows hold. */
    List<? extends Symbol> quantities();

    /** How the values of one row lie along the axes. */
    Shape shape();

    /** How many points away, along any axis, the furthest value lies that affects a force. */
    int radius();

    /** Whether every axis is periodic, and Fourier modes are worth trying. */
    default boolean wraps() {
        return false;
    }

    /** Overwrites the rates, and leaves the state as it is. */
    void rates(double time, double[] state, double[] rates);

    /** The additions and multiplications of one evaluation of the rates. This is the unit of all counted work. */
    double operations();

    default int rows() {
        return StateLayout.rows(quantities());
    }

    default int points() {
        return shape().size();
    }

    default int size() {
        return rows() * points();
    }

    /** A new Jacobian. A system whose rates take a solve overrides this, with the form M dy/dt = forces in which they take none. */
    default Jacobian jacobian() {
        Colouring colouring = new Colouring(rows(), shape(), radius());
        return shape().dimensions() == 1
                ? new BandedJacobian(colouring, this::rates, Optional.empty(), wraps())
                : new SparseJacobian(
                        colouring,
                        this::rates,
                        (time, state, copy) -> System.arraycopy(state, 0, copy, 0, state.length));
    }

    /** A stand-in for the Jacobian that is far cheaper to solve with, if there is one. */
    default Optional<SplitByAxes> split() {
        return Optional.empty();
    }

    /** Runge-Kutta steps that are faster than a loop over {@link #rates}, if there are any. */
    default Optional<RungeKuttaSteps> fusedSteps(int threads) {
        return Optional.empty();
    }

    /** Whether some rows of the mass are zero. Those equations are constraints, and the system then has no rates. */
    default boolean hasConstraints() {
        return false;
    }

    /** The fields' own values: the state, with whatever it leaves out at walls. The array is only lent. */
    default double[] withWallValues(double time, double[] state) {
        return state;
    }

    /** A projection onto the changes of state that leave every value that is held at a wall as it is. */
    default double[] allowedByWalls(double[] change) {
        return change;
    }
}
