package org.holistic.internal.linear;

/**
 * Equations M dy/dt = F(t, y), with a matrix J that stands for dF/dy near some state. M may be singular. It serves one thread.
 *
 * <p>Costs are in additions and multiplications for each value of the state. They are estimated from the shape of the system alone,
 * so they are the same in every run.
 */
public interface Linearised extends Forces {
    /** Adds scale M values to the result, which must be another array. */
    void addMassTimes(double scale, double[] values, double[] result);

    /** Takes J at a state, by differences over a small share of the size that is given for each row. */
    void evaluate(double time, double[] state, double[] sizes);

    /** Factors shift M - J, and says whether that succeeded. */
    boolean factor(double shift);

    /** Overwrites a right side with its solution under the last factors. */
    void solve(double[] values);

    double solveCost();
}
