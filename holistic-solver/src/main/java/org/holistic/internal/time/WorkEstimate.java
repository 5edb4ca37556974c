package org.holistic.internal.time;

import org.holistic.internal.kernel.line.OdeSystem;
import org.holistic.internal.kernel.line.PlaneSystem;

/**
 * What the parts of a step cost, in evaluations of the rates. The estimates come from the shape of the system alone,
 * so they are the same in every run. Within this class, costs are in rough nanoseconds for each value of the state.
 */
record WorkEstimate(OdeSystem system) {
    /** A solve with factors that serve only a few is this many times as slow. */
    private static final double PLAIN_SOLVE = 4;

    /** One stage of an explicit method. A stencil is vectorised; a weak scheme has quadrature, and solves with its mass. */
    private double evaluation() {
        if (system instanceof PlaneSystem) {
            return 40;
        }
        return system.mass().isPresent() ? 6 + span() : 3 + 0.6 * span() * system.rows();
    }

    private double span() {
        return 2.0 * system.radius() + 1;
    }

    /** A Fourier transform of the state. Lengths with large prime factors are several times as dear. */
    double transform() {
        int columns = system instanceof PlaneSystem plane ? plane.columns() : system.points();
        return (2 + transform(columns) + transform(system.points() / columns)) / evaluation();
    }

    private static double transform(int length) {
        int rest = length;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        double share = Integer.bitCount(length) == 1 ? 0.4 : 0.8;
        return share * Math.log(length) / Math.log(2) + Math.min(0.5 * (rest - 1), 60);
    }

    /** A product of a {@link ModeOperator} with spectra. */
    double modeProduct() {
        return (0.3 + 0.6 * system.rows()) / evaluation();
    }

    /** The {@link ModeFunctions} for one length of step. */
    double modeFunctions() {
        return (100 + 50.0 * system.rows() * system.rows()) / evaluation();
    }

    /** The entries of a row of the Jacobian on one side of its diagonal. A ring is folded, which doubles them. */
    private double reach() {
        return ((system.wraps() ? 2.0 : 1.0) * system.radius() + 1) * system.rows();
    }

    private double solve() {
        return 3 + 0.25 * reach();
    }

    double jacobian() {
        return 2 * span() * system.rows() * (1 + 1 / evaluation());
    }

    /** The complex matrix has twice the rows and twice the reach of the real one. */
    double radauFactors() {
        return (150 + 70 * reach() + 3 * reach() * reach()) / evaluation();
    }

    double radauIteration() {
        return 3 + (10 + 4.5 * solve()) / evaluation();
    }

    double radauEstimate() {
        return 1 + solve() / evaluation();
    }

    double rosenbrockStep() {
        return jacobian() + radauFactors() / 4 + 9 + 6 * PLAIN_SOLVE * solve() / evaluation();
    }
}
