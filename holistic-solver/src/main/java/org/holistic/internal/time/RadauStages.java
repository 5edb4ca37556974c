package org.holistic.internal.time;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Vectors;

/**
 * Solves the equations of a step of {@link Radau}, {@code A^-1 M z / h = forces(t + c h, y + z)}, for the changes z at its
 * three nodes. The simplified Newton iteration falls into a real and a complex solve in the eigenvectors of A.
 */
final class RadauStages {
    /** The eigenvalues of A^-1 are REAL and ALPHA +- i BETA. */
    private static final double REAL = 3 + Math.cbrt(9) - Math.cbrt(3);

    private static final double ALPHA = 3 - (Math.cbrt(9) - Math.cbrt(3)) / 2;
    private static final double BETA = Math.sqrt(3) * (Math.cbrt(9) + Math.cbrt(3)) / 2;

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
                {REAL, 0, 0},
                {0, ALPHA, -BETA},
                {0, BETA, ALPHA}
            })
            .multiply(INVERSE)
            .getData();

    private final Jacobian jacobian;
    private final ErrorScale sizes;
    private final int rows;
    private final double[][] changes;
    private final double[][] acceptedChanges;
    private final double[][] forces;
    private final double[][] corrections;
    private final double[] work;
    private final double[] pair;
    private final double[] weights = new double[NODES.length];
    private double factoredStep = Double.NaN;
    private boolean regular;

    RadauStages(OdeSystem system, Jacobian jacobian, ErrorScale sizes) {
        this.jacobian = jacobian;
        pair = new double[2 * system.size()];
        this.sizes = sizes;
        rows = system.rows();
        changes = new double[NODES.length][system.size()];
        acceptedChanges = new double[NODES.length][system.size()];
        forces = new double[NODES.length][system.size()];
        corrections = new double[NODES.length][system.size()];
        work = new double[system.size()];
    }

    /** Takes J at a state. */
    void linearise(double time, double[] state) {
        jacobian.evaluate(time, state, RowSizes.of(state, rows));
        factoredStep = Double.NaN;
    }

    /** Factors lambda M / h - J for the real lambda and a complex one, unless that is done, and says whether both are regular. */
    boolean factor(double step) {
        if (step != factoredStep) {
            factoredStep = step;
            regular = jacobian.factor(REAL / step) && jacobian.factor(ALPHA / step, BETA / step);
        }
        return regular;
    }

    private void solveComplex(double[] re, double[] im) {
        System.arraycopy(re, 0, pair, 0, re.length);
        System.arraycopy(im, 0, pair, re.length, im.length);
        jacobian.solveComplex(pair);
        System.arraycopy(pair, 0, re, 0, re.length);
        System.arraycopy(pair, re.length, im, 0, im.length);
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
                Vectors.addCombination(changes[k], 1, weights, acceptedChanges);
            }
        }
    }

    /** Iterates once, and overwrites the next state. Returns the correction, in tolerances; NaN if it overflowed. */
    double improve(double time, double step, double[] state, double[] next, double tolerance) {
        for (int k = 0; k < NODES.length; k++) {
            Vectors.addScaled(state, 1, changes[k], work);
            jacobian.forces(time + NODES[k] * step, work, forces[k]);
        }
        for (int k = 0; k < NODES.length; k++) {
            Arrays.fill(corrections[k], 0);
            Vectors.addCombination(corrections[k], 1, FROM_FORCES[k], forces);
            addMassTimesChanges(corrections[k], -1 / step, FROM_CHANGES[k]);
        }
        jacobian.solveOften(corrections[0]);
        solveComplex(corrections[1], corrections[2]);
        for (int k = 0; k < NODES.length; k++) {
            Vectors.addCombination(changes[k], 1, EIGENVECTORS[k], corrections);
        }
        Vectors.addScaled(state, 1, changes[NODES.length - 1], next);
        double size = Double.isFinite(sizes.measure(time + step, next, 1)) ? 0 : Double.NaN;
        for (double[] correction : corrections) {
            size = Math.max(size, sizes.beyondRoundOff(correction, tolerance));
        }
        return size;
    }

    /**
     * Overwrites the error with the difference from a method of order 3, with its stiff part damped. Taken again from the
     * state plus that error, it no longer holds the stiff part that the state began with, and that no shorter step lowers.
     */
    void estimateError(double time, double step, double[] from, double[] error) {
        jacobian.forces(time, from, error);
        addMassTimesChanges(error, 1 / step, ERROR);
        jacobian.solveOften(error);
    }

    private void addMassTimesChanges(double[] result, double scale, double[] combination) {
        Arrays.fill(work, 0);
        Vectors.addCombination(work, 1, combination, changes);
        jacobian.addMassTimes(scale, work, result);
    }
}
