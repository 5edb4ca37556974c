package org.holistic.internal.time;

import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;

/**
 * What the parts of a step cost, in evaluations of the rates. The estimates come from the shape of the system alone, so they are
 * the same in every run. Within this class, costs are in operations for each value of the state.
 */
record WorkEstimate(OdeSystem system) {
    /** A stage also passes over several arrays, which takes about as long as this many operations in a kernel. */
    private static final double PASSES = 50;

    /** A solve with factors that serve only a few is this many times as slow. */
    private static final double PLAIN_SOLVE = 4;

    /** The costs of a new Jacobian, of its two sets of factors, of one iteration, and of the estimate of the error. */
    record OfRadau(double jacobian, double factors, double iteration, double estimate) {}

    /** One stage of an explicit method. */
    static double evaluation(OdeSystem system) {
        return PASSES + system.operations() / system.size();
    }

    private double inEvaluations(double operations) {
        return operations / evaluation(system);
    }

    /** A Fourier transform of the state. */
    double transform() {
        return inEvaluations(16
                + system.shape().counts().stream()
                        .mapToDouble(WorkEstimate::transform)
                        .sum());
    }

    /** Lengths with large prime factors are several times as dear. */
    private static double transform(int length) {
        int rest = length;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        double share = Integer.bitCount(length) == 1 ? 3.2 : 6.4;
        return share * Math.log(length) / Math.log(2) + Math.min(4.0 * (rest - 1), 480);
    }

    /** A product of a {@link ModeOperator} with spectra. */
    double modeProduct() {
        return inEvaluations(2.4 + 4.8 * system.rows());
    }

    /** The {@link ModeFunctions} for one length of step. */
    double modeFunctions() {
        return inEvaluations(800 + 400.0 * system.rows() * system.rows());
    }

    OfRadau radau(Jacobian jacobian) {
        return new OfRadau(
                slopes(jacobian),
                inEvaluations(5 * jacobian.factorCost()),
                3 + inEvaluations(80 + 4.5 * jacobian.solveCost()),
                1 + inEvaluations(jacobian.solveCost()));
    }

    double rodasStep(Jacobian jacobian) {
        return slopes(jacobian) + 9 + inEvaluations(jacobian.factorCost() + 6 * PLAIN_SOLVE * jacobian.solveCost());
    }

    private double slopes(Jacobian jacobian) {
        return jacobian.evaluations() * (1 + inEvaluations(8));
    }
}
