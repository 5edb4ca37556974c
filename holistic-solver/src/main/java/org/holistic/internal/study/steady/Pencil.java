package org.holistic.internal.study.steady;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.line.OdeSystem;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.time.BandedJacobian;

/** The matrices J and M of a system M dy/dt = F(y) about one state. M may be singular. */
final class Pencil {
    private final Scheme scheme;
    private final OdeSystem system;
    private final BandedJacobian jacobian;
    private final Optional<BandMatrix> mass;
    private final double[] massSums;

    Pencil(Scheme scheme, OdeSystem system) {
        this.scheme = scheme;
        this.system = system;
        jacobian = new BandedJacobian(system);
        mass = system.mass();
        massSums =
                mass.map(matrix -> absoluteProduct(matrix, ones(system.rows()))).orElseGet(() -> ones(system.size()));
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    /** The product of the entries' magnitudes with a vector that is constant in each row. */
    private static double[] absoluteProduct(BandMatrix matrix, double[] sizes) {
        double[] sums = new double[matrix.rows() * matrix.points()];
        matrix.forEachDiagonal((row, column, offset, entries) -> {
            for (int point = 0; point < entries.length; point++) {
                sums[row * entries.length + point] += Math.abs(entries[point]) * sizes[column];
            }
        });
        return sums;
    }

    OdeSystem system() {
        return system;
    }

    /** Takes J about a state, by differences over a small share of each row's size. */
    void linearise(double[] state, double[] sizes) {
        jacobian.evaluate(0, state, sizes);
    }

    double[] forces(double[] state) {
        double[] forces = new double[state.length];
        system.forces(0, state, forces);
        return forces;
    }

    /** How large the terms are that sum to each force, in a state whose rows have these sizes. */
    double[] termSizes(double[] sizes) {
        return absoluteProduct(jacobian.slopes(), sizes);
    }

    /** The largest force for its mass, which is about the largest time derivative. A constraint counts as it is. */
    double residual(double[] forces) {
        return IntStream.range(0, forces.length)
                .mapToDouble(k -> Math.abs(forces[k]) / (massSums[k] > 0 ? massSums[k] : 1))
                .reduce(0, Math::max);
    }

    /** A rough bound on the eigenvalues, which is positive even where J vanishes. */
    double fastestRate() {
        double[] sums = termSizes(ones(system.rows()));
        double fastest = IntStream.range(0, sums.length)
                .filter(k -> massSums[k] > 0)
                .mapToDouble(k -> sums[k] / massSums[k])
                .reduce(0, Math::max);
        return fastest > 0 && Double.isFinite(fastest) ? fastest : 1;
    }

    double[] timesMass(double[] values) {
        if (mass.isEmpty()) {
            return values.clone();
        }
        double[] product = new double[values.length];
        mass.get().multiplyAdd(1, values, product);
        return product;
    }

    /** Factors shift M - J, and says whether that succeeded. */
    boolean factor(double shift) {
        return jacobian.factor(shift);
    }

    /** Overwrites a right side with its solution under the last factors, and returns it. */
    double[] solve(double[] values) {
        jacobian.solve(values);
        return values;
    }

    /** The map from v to (shift M - J)^-1 M v under the last factors, without the part of v that the walls forbid. */
    UnaryOperator<double[]> inverse() {
        Optional<HeldCombinations> held =
                mass.map(matrix -> new HeldCombinations(scheme, matrix, termSizes(ones(system.rows()))));
        return vector ->
                solve(timesMass(held.map(walls -> walls.removedFrom(vector)).orElse(vector)));
    }
}
