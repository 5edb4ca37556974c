package org.holistic.internal.time;

import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.line.OdeSystem;
import org.holistic.internal.linear.band.BandLu;
import org.holistic.internal.linear.band.BandMatrix;

/**
 * The Jacobian J of a system's forces by central differences, and the solution of (shift M - J) x = b. Points further
 * apart than the stencil is wide are perturbed together, after Curtis, Powell and Reid (1974).
 */
public final class BandedJacobian {
    private static final double RELATIVE_PERTURBATION = 1e-4;

    private final OdeSystem system;
    private final int points;
    private final int rows;
    private final int span;
    private final int[] runStarts;
    private final BandMatrix slopes;
    private final Optional<BandMatrix> mass;
    private final BandLu factors;
    private final double[] ownSizes;
    private final double[] moved;
    private final double[] above;
    private final double[] below;

    public BandedJacobian(OdeSystem system) {
        this.system = system;
        points = system.points();
        rows = system.rows();
        span = Math.min(points, 2 * system.radius() + 1);
        int runs = points / span;
        runStarts = IntStream.rangeClosed(0, runs)
                .map(run -> (int) ((long) run * points / runs))
                .toArray();
        int size = system.size();
        slopes = new BandMatrix(rows, points, span / 2);
        mass = system.mass();
        factors = newFactors(rows);
        ownSizes = new double[rows];
        moved = new double[size];
        above = new double[size];
        below = new double[size];
    }

    /** Room to factor a matrix with this one's band and so many rows. */
    BandLu newFactors(int count) {
        // Where the stencil is as wide as the grid, offsets are counted round a ring even on a line.
        return new BandLu(
                IntStream.range(0, count).toArray(), points, system.radius(), system.wraps() || span == points);
    }

    /** The number of entries that a system's Jacobian has. */
    static long entries(OdeSystem system) {
        return (long) system.size() * system.rows() * (2L * system.radius() + 1);
    }

    void evaluate(double time, double[] state) {
        double overall = StepMonitor.largest(state, 0, state.length);
        for (int row = 0; row < rows; row++) {
            ownSizes[row] = Math.max(StepMonitor.largest(state, row * points, (row + 1) * points), 1e-3 * overall);
        }
        evaluate(time, state, ownSizes);
    }

    /** The entries of J, which each evaluation overwrites. */
    public BandMatrix slopes() {
        return slopes;
    }

    /** Takes J at a state, perturbing each row by a small share of the size given for it. */
    public void evaluate(double time, double[] state, double[] sizes) {
        // The ring is cut into runs no shorter than the stencil; the k-th points of all runs move together.
        int runs = runStarts.length - 1;
        int longestRun = (points + runs - 1) / runs;
        System.arraycopy(state, 0, moved, 0, state.length);
        for (int row = 0; row < rows; row++) {
            double delta = RELATIVE_PERTURBATION * (sizes[row] > 1e-290 ? sizes[row] : 1);
            for (int colour = 0; colour < longestRun; colour++) {
                move(state, row, colour, delta);
                system.forces(time, moved, above);
                move(state, row, colour, -delta);
                system.forces(time, moved, below);
                move(state, row, colour, 0);
                record(row, colour, delta);
            }
        }
    }

    private void move(double[] state, int row, int colour, double delta) {
        for (int run = 1; run < runStarts.length; run++) {
            int point = runStarts[run - 1] + colour;
            if (point < runStarts[run]) {
                moved[row * points + point] = state[row * points + point] + delta;
            }
        }
    }

    private void record(int column, int colour, double delta) {
        for (int row = 0; row < rows; row++) {
            for (int offset = span / 2; offset > span / 2 - span; offset--) {
                double[] entries = slopes.diagonal(row, column, offset);
                for (int run = 1; run < runStarts.length; run++) {
                    int point = runStarts[run - 1] + colour;
                    if (point < runStarts[run]) {
                        int affected = point - offset;
                        affected += affected < 0 ? points : affected >= points ? -points : 0;
                        int at = row * points + affected;
                        entries[affected] = (above[at] - below[at]) / (2 * delta);
                    }
                }
            }
        }
    }

    /** Factors shift M - J, and says whether that succeeded. */
    public boolean factor(double shift) {
        factors.clear();
        factors.add(-1, slopes);
        if (mass.isPresent()) {
            factors.add(shift, mass.get());
        } else {
            factors.addIdentity(shift);
        }
        return factors.factor();
    }

    /** Overwrites the right side with the solution. */
    public void solve(double[] values) {
        factors.solve(values);
    }

    /** The same, for factors that will serve many solves. */
    void solveOften(double[] values) {
        factors.solveOften(values);
    }
}
