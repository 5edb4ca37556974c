package org.holistic.internal.time;

import java.util.Arrays;
import org.holistic.internal.kernel.line.OdeSystem;
import org.holistic.internal.linear.band.BandLu;
import org.holistic.internal.linear.band.BandMatrix;

/**
 * The two matrices of {@link Radau}'s iteration: {@code lambda M / h - J} for the real eigenvalue lambda of its tableau's
 * inverse, and for one of the complex pair. The complex matrix is held as a real one with twice the rows.
 */
final class RadauMatrices {
    static final double REAL = 3 + Math.cbrt(9) - Math.cbrt(3);
    static final double ALPHA = 3 - (Math.cbrt(9) - Math.cbrt(3)) / 2;
    static final double BETA = Math.sqrt(3) * (Math.cbrt(9) + Math.cbrt(3)) / 2;

    private final int rows;
    private final BandedJacobian jacobian;
    private final BandMatrix pairMass;
    private final BandMatrix pairSlopes;
    private final BandLu pairFactors;
    private final double[] pair;
    private double factoredStep = Double.NaN;
    private boolean regular;

    RadauMatrices(OdeSystem system) {
        rows = system.rows();
        jacobian = new BandedJacobian(system);
        BandMatrix mass = system.mass().orElseGet(() -> identity(system));
        pairMass = new BandMatrix(2 * rows, system.points(), mass.radius());
        setBlock(pairMass, 0, 0, ALPHA, mass);
        setBlock(pairMass, 0, 1, -BETA, mass);
        setBlock(pairMass, 1, 0, BETA, mass);
        setBlock(pairMass, 1, 1, ALPHA, mass);
        pairSlopes = new BandMatrix(2 * rows, system.points(), jacobian.slopes().radius());
        pairFactors = jacobian.newFactors(2 * rows);
        pair = new double[2 * system.size()];
    }

    private static BandMatrix identity(OdeSystem system) {
        BandMatrix identity = new BandMatrix(system.rows(), system.points(), 0);
        for (int row = 0; row < system.rows(); row++) {
            Arrays.fill(identity.diagonal(row, row, 0), 1);
        }
        return identity;
    }

    private void setBlock(BandMatrix whole, int blockRow, int blockColumn, double scale, BandMatrix block) {
        block.forEachDiagonal((row, column, offset, entries) -> {
            double[] copy = whole.diagonal(blockRow * rows + row, blockColumn * rows + column, offset);
            System.arraycopy(entries, 0, copy, 0, entries.length);
            Arithmetic.scale(scale, copy);
        });
    }

    /** Takes J at a state. */
    void linearise(double time, double[] state) {
        jacobian.evaluate(time, state);
        setBlock(pairSlopes, 0, 0, 1, jacobian.slopes());
        setBlock(pairSlopes, 1, 1, 1, jacobian.slopes());
        factoredStep = Double.NaN;
    }

    /** Factors both matrices unless that is done already, and says whether they are regular. */
    boolean factor(double step) {
        if (step != factoredStep) {
            factoredStep = step;
            pairFactors.clear();
            pairFactors.add(-1, pairSlopes);
            pairFactors.add(1 / step, pairMass);
            regular = jacobian.factor(REAL / step) && pairFactors.factor();
        }
        return regular;
    }

    /** Overwrites the right side with the solution. */
    void solveReal(double[] values) {
        jacobian.solveOften(values);
    }

    /** Overwrites the right side with the solution. */
    void solveComplex(double[] re, double[] im) {
        System.arraycopy(re, 0, pair, 0, re.length);
        System.arraycopy(im, 0, pair, re.length, im.length);
        pairFactors.solveOften(pair);
        System.arraycopy(pair, 0, re, 0, re.length);
        System.arraycopy(pair, re.length, im, 0, im.length);
    }
}
