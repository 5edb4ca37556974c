package org.holistic.internal.scheme.spline;

import java.util.Arrays;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Basis;

/**
 * B-splines with their knots at the edges of a grid's elements. They are positive, sum to one, and span degree + 1
 * elements. Between walls there are degree more of them than elements, and just one is nonzero at each wall.
 *
 * <p>They come from the elements' indicator functions by replacing each B_j, degree times, with I_(j-1) - I_j, where I_j
 * is the running integral of B_j scaled to end at 1. With weighted integrals this gives Chebyshevian B-splines; see
 * Schumaker, Spline Functions: Basic Theory, chapter 9. A basis serves one thread.
 */
public final class Splines implements Basis {
    private final Grid grid;
    private final int degree;
    private final Powers powers;

    /** For each distinct element, the coefficient of each power in each function. */
    private final double[][] coefficients;

    /** Whether the elements are all alike, but for those near a wall. */
    private final boolean repeats;

    private final double[] scratch;

    private Splines(Grid grid, int degree, Powers powers, boolean repeats) {
        this.grid = grid;
        this.degree = degree;
        this.powers = powers;
        this.repeats = repeats;
        scratch = new double[degree + 1];
        double[][] functions = new double[!repeats ? grid.elements() : grid.periodic() ? 1 : 2 * degree + 1][];
        Arrays.fill(functions, new double[] {1});
        for (int pass = 1; pass <= degree; pass++) {
            functions = raised(functions, pass);
        }
        coefficients = functions;
    }

    /** Ordinary polynomial splines. */
    public static Splines of(Grid grid, int degree) {
        return new Splines(
                grid,
                degree,
                new Powers.Plain(grid),
                !grid.unequal() && (grid.periodic() || grid.elements() > 2 * degree));
    }

    /** Splines that are made of other functions than powers. */
    public static Splines of(Grid grid, int degree, Powers powers) {
        return new Splines(grid, degree, powers, false);
    }

    /** Takes the count functions in each element to count + 1 of the next degree. */
    private double[][] raised(double[][] functions, int count) {
        double[][] integrals = new double[functions.length][count];
        for (int element = 0; element < functions.length; element++) {
            double[] ends = powers.atRightEdge(element, count);
            for (int k = 0; k < count * count; k++) {
                integrals[element][k / count] += functions[element][k] * ends[k % count + 1];
            }
        }
        double[][] raised = new double[functions.length][(count + 1) * (count + 1)];
        for (int element = 0; element < functions.length; element++) {
            raised[element][0] = 1;
            for (int own = 0; own < count; own++) {
                double before = 0;
                double total = 0;
                // The same function is number `there` in the element that lies own - there to the right.
                for (int there = 0; there < count; there++) {
                    int other = element + own - there;
                    if (grid.periodic() || (other >= 0 && other < functions.length)) {
                        double share = integrals[Math.floorMod(other, functions.length)][there];
                        total += share;
                        before += there > own ? share : 0;
                    }
                }
                for (int m = 0; m <= count; m++) {
                    double running = (m == 0 ? before : functions[element][own * count + m - 1]) / total;
                    raised[element][own * (count + 1) + m] -= running;
                    raised[element][(own + 1) * (count + 1) + m] += running;
                }
            }
        }
        return raised;
    }

    @Override
    public int size() {
        return grid.elements() + (grid.periodic() ? 0 : degree);
    }

    @Override
    public int width() {
        return degree + 1;
    }

    /** On a ring, function j of an even degree is centred on element j. */
    @Override
    public int first(int element) {
        return grid.periodic() ? element - degree / 2 : element;
    }

    @Override
    public boolean isRegular(int element) {
        return repeats && (grid.periodic() || (element >= degree && element < grid.elements() - degree));
    }

    @Override
    public void values(int element, double place, int derivative, double[] values) {
        int own = Math.floorMod(element, grid.elements());
        powers.values(own, place, derivative, scratch);
        int distinct = !repeats
                ? own
                : grid.periodic()
                        ? 0
                        : own < degree ? own : Math.max(degree, own - grid.elements() + coefficients.length);
        double[] matrix = coefficients[distinct];
        for (int function = 0; function <= degree; function++) {
            double sum = 0;
            for (int m = degree; m >= 0; m--) {
                sum += matrix[function * (degree + 1) + m] * scratch[m];
            }
            values[function] = sum;
        }
    }
}
