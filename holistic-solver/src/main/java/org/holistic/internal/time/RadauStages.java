package org.holistic.internal.time;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.holistic.internal.kernel.line.OdeSystem;
import org.holistic.internal.linear.band.BandMatrix;

/**
 * Solves the equations of a step of {@link Radau}, {@code A^-1 M z / h = forces(t + c h, y + z)}, for the changes z at its
 * three nodes. The simplified Newton iteration falls into a real and a complex solve in the eigenvectors of A.
 */
final class RadauStages {
    private static final double ROOT_SIX = Math.sqrt(6);
    private static final double[] NODES = {(4 - ROOT_SIX) / 10, (4 + ROOT_SIX) / 10, 1};
    private static final double[] ERROR = {-(13 + 7 * ROOT_SIX) / 3, (7 * ROOT_SIX - 13) / 3, -1.0 / 3};

    /** The columns are the real eigenvector of the tableau A, and the two parts of a complex one. */
    private static final double[][] EIGENVECTORS = {
        {0.09123239487089295, -0.1412552950209542, -0.030029194105147424},
        {0.241717932707107, 0.20412935229379994, 0.3829421127572619},
        {0.966048182615093, 1, 0}
    };

    private static final RealMatrix INVERSE = MatrixUtils.inverse(MatrixUtils.createRealMatrix(EIGENVECTORS));
    private static final double[][] FROM_FORCES = INVERSE.getData();
    private static final double[][] FROM_CHANGES = MatrixUtils.createRealMatrix(new double[][] {
                {RadauMatrices.REAL, 0, 0},
                {0, RadauMatrices.ALPHA, -RadauMatrices.BETA},
                {0, RadauMatrices.BETA, RadauMatrices.ALPHA}
            })
            .multiply(INVERSE)
            .getData();

    private final OdeSystem system;
    private final RadauMatrices matrices;
    private final Optional<BandMatrix> mass;
    private final RowSizes sizes;
    private final double[][] changes;
    private final double[][] acceptedChanges;
    private final double[][] forces;
    private final double[][] corrections;
    private final double[] work;
    private final double[] weights = new double[NODES.length];

    RadauStages(OdeSystem system) {
        this.system = system;
        matrices = new RadauMatrices(system);
        mass = system.mass();
        sizes = new RowSizes(system);
        changes = new double[NODES.length][system.size()];
        acceptedChanges = new double[NODES.length][system.size()];
        forces = new double[NODES.length][system.size()];
        corrections = new double[NODES.length][system.size()];
        work = new double[system.size()];
    }

    RadauMatrices matrices() {
        return matrices;
    }

    /** Keeps the last solution for {@link #guess}. */
    void accept() {
        for (int k = 0; k < NODES.length; k++) {
            System.arraycopy(changes[k], 0, acceptedChanges[k], 0, work.length);
        }
    }

    /** Starts from the cubic of the accepted step, for a step this many times as long; from no change if that is 0. */
    void guess(double ratio) {
        for (int k = 0; k < NODES.length; k++) {
            double at = 1 + NODES[k] * ratio;
            for (int node = 0; node < NODES.length; node++) {
                weights[node] = at / NODES[node];
                for (int other = 0; other < NODES.length; other++) {
                    weights[node] *= other == node ? 1 : (at - NODES[other]) / (NODES[node] - NODES[other]);
                }
            }
            weights[NODES.length - 1] -= 1;
            Arrays.fill(changes[k], 0);
            if (ratio > 0) {
                Arithmetic.addCombination(changes[k], 1, weights, acceptedChanges);
            }
        }
    }

    /** Iterates once, and overwrites the next state. Returns the correction, in tolerances; NaN if it overflowed. */
    double improve(double time, double step, double[] state, double[] next, double tolerance) {
        for (int k = 0; k < NODES.length; k++) {
            Arithmetic.addScaled(state, 1, changes[k], work);
            system.forces(time + NODES[k] * step, work, forces[k]);
        }
        for (int k = 0; k < NODES.length; k++) {
            Arrays.fill(corrections[k], 0);
            Arithmetic.addCombination(corrections[k], 1, FROM_FORCES[k], forces);
            addMassTimesChanges(corrections[k], -1 / step, FROM_CHANGES[k]);
        }
        matrices.solveReal(corrections[0]);
        matrices.solveComplex(corrections[1], corrections[2]);
        for (int k = 0; k < NODES.length; k++) {
            Arithmetic.addCombination(changes[k], 1, EIGENVECTORS[k], corrections);
        }
        Arithmetic.addScaled(state, 1, changes[NODES.length - 1], next);
        double size = sizes.measure(next, 1) ? 0 : Double.NaN;
        for (double[] correction : corrections) {
            size = Math.max(size, sizes.inTolerances(correction, tolerance));
        }
        return size;
    }

    /** Overwrites the error with the difference from a method of order 3, with its stiff part damped. */
    void estimateError(double time, double step, double[] state, double[] error) {
        system.forces(time, state, error);
        addMassTimesChanges(error, 1 / step, ERROR);
        matrices.solveReal(error);
    }

    private void addMassTimesChanges(double[] result, double scale, double[] combination) {
        if (mass.isPresent()) {
            Arrays.fill(work, 0);
            Arithmetic.addCombination(work, 1, combination, changes);
            mass.get().multiplyAdd(scale, work, result);
        } else {
            Arithmetic.addCombination(result, scale, combination, changes);
        }
    }
}
