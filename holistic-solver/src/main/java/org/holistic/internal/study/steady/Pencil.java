package org.holistic.internal.study.steady;

import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;

/** The matrices J and M of a system M dy/dt = F(y) about one state. M may be singular. */
final class Pencil {
    private final OdeSystem system;
    private final Jacobian jacobian;
    private final double[] massSums;
    private final DoubleConsumer work;

    /** It reports the operations of all that it does. */
    Pencil(OdeSystem system, DoubleConsumer work) {
        this.system = system;
        this.work = work;
        jacobian = system.jacobian();
        massSums = jacobian.massSizes();
    }

    /** Notes work that was done with it. */
    void spent(double operations) {
        work.accept(operations);
    }

    OdeSystem system() {
        return system;
    }

    /** Takes J about a state, by differences over a small share of each row's size. */
    void linearise(double[] state, double[] sizes) {
        work.accept(jacobian.evaluations() * system.operations());
        jacobian.evaluate(0, state, sizes);
    }

    double[] forces(double[] state) {
        double[] forces = new double[state.length];
        jacobian.forces(0, state, forces);
        return forces;
    }

    /** How large the terms are that sum to each force, in a state whose rows have these sizes. */
    double[] termSizes(double[] sizes) {
        return jacobian.termSizes(sizes);
    }
    /** The largest force for its mass, which is about the largest time derivative. A constraint counts as it is. */
    double residual(double[] forces) {
        return IntStream.range(0, forces.length)
                .mapToDouble(k -> Math.abs(forces[k]) / (massSums[k] > 0 ? massSums[k] : 1))
                .reduce(0, Math::max);
    }
    /** A rough bound on the eigenvalues, which is positive even where J vanishes. */
    double fastestRate() {
        double[] sums =
                termSizes(DoubleStream.generate(() -> 1).limit(system.rows()).toArray());
        double fastest = IntStream.range(0, sums.length)
                .filter(k -> massSums[k] > 0)
                .mapToDouble(k -> sums[k] / massSums[k])
                .reduce(0, Math::max);
        return fastest > 0 && Double.isFinite(fastest) ? fastest : 1;
    }

    double[] timesMass(double[] values) {
        double[] product = new double[values.length];
        jacobian.addMassTimes(1, values, product);
        return product;
    }

    /** Factors shift M - J, and says whether that succeeded. */
    boolean factor(double shift) {
        work.accept(jacobian.factorCost() * system.size());
        return jacobian.factor(shift);
    }

    /** Overwrites a right side with its solution under the last factors, and returns it. */
    double[] solve(double[] values) {
        work.accept(jacobian.solveCost() * system.size());
        jacobian.solve(values);
        return values;
    }

    /**
     * (shift M - J)^-1 M v under the last factors, without the part of v that the walls forbid. A scheme holds a value at a wall
     * by an equation that says that it does not change, whose zero eigenvalue belongs to no allowed disturbance.
     */
    double[] inverse(double[] vector) {
        return solve(timesMass(system.allowedByWalls(vector)));
    }
}
