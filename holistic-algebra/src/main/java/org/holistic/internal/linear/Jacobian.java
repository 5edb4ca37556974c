package org.holistic.internal.linear;

/** A linearisation whose J is dF/dy itself. It takes no memory for its matrices until it is first evaluated. */
public interface Jacobian extends Linearised {

    /** The same as {@link #solve}, for factors that will serve many solves. */
    default void solveOften(double[] values) {
        solve(values);
    }

    /** Factors (re + i im) M - J, beside the real factors, and says whether that succeeded. */
    boolean factor(double re, double im);

    /** Overwrites a complex right side, all its real parts and then all its imaginary parts, with the solution. */
    void solveComplex(double[] values);

    /** |J| times a vector that has one size throughout each row: how large the terms are that sum to each force. */
    double[] termSizes(double[] sizes);

    /** The sum of each row of |M|. */
    double[] massSizes();

    /** How many times {@link #evaluate} takes the forces. */
    int evaluations();

    /** The number of entries in the real factors. */
    double entries();

    /** The cost of the real factors. The complex ones cost about four times as much. */
    double factorCost();
}
