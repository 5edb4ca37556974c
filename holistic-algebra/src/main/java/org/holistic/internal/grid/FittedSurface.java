package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.features.Box;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.features.Interval;

/**
 * A function that can be sampled without missing anything. In each cell that holds a narrow feature, it is replaced by
 * the polynomial that has the same integrals against all polynomials of the cells' degree. So a rule in that cell gives
 * the function's own integral against a scheme's test functions, wherever the feature lies and however narrow it is.
 */
public final class FittedSurface implements Surface {

    /** Some seconds' work. A function that would take more is rough all over, and is left as it is. */
    private static final double MOST_POINTS = 5e7;

    /** Between its features a function takes a Gauss rule of this many points, and more for a high degree. */
    private static final int POINTS = 7;

    private final Surface function;
    private final Cells x;
    private final Cells y;

    /** By cell, with x varying fastest: the real and the imaginary coefficient of each product of polynomials. */
    private final Map<Integer, double[]> fits = new HashMap<>();

    private final double[] alongX;
    private final double[] alongY;
    private long points;

    /** It serves one thread. */
    public FittedSurface(Surface function, Cells x, Cells y) {
        this.function = function;
        this.x = x;
        this.y = y;
        alongX = new double[x.degree() + 1];
        alongY = new double[y.degree() + 1];
        int[] cells = roughCells(function.detail(), x, y).toArray();
        if (cells.length > 0) {
            GaussIntegrator rule = GaussRules.of(POINTS + Math.max(x.degree(), y.degree()) / 2);
            if (!Arrays.stream(cells).allMatch(cell -> fit(cell, rule, MOST_POINTS / cells.length))) {
                fits.clear();
            }
        }
    }

    /** Whether any cell holds a feature that its samples could miss. */
    public static boolean isNeeded(Detail detail, Cells x, Cells y) {
        return roughCells(detail, x, y).findAny().isPresent();
    }

    private static IntStream roughCells(Detail detail, Cells x, Cells y) {
        return roughCells(detail, x, y, 0, x.count(), 0, y.count());
    }

    /** Halves a block of cells, so that a wide and gentle one costs a single test. */
    private static IntStream roughCells(Detail detail, Cells x, Cells y, int left, int right, int bottom, int top) {
        if (detail.isGentle(new Box(Interval.of(0), x.inside(left, right), y.inside(bottom, top)))) {
            return IntStream.empty();
        } else if (right - left == 1 && top - bottom == 1) {
            return IntStream.of(bottom * x.count() + left);
        }
        int[] columns = {left, (left + right) / 2, right};
        int[] rows = {bottom, (bottom + top) / 2, top};
        return IntStream.range(0, 2)
                .flatMap(half -> right - left >= top - bottom
                        ? roughCells(detail, x, y, columns[half], columns[half + 1], bottom, top)
                        : roughCells(detail, x, y, left, right, rows[half], rows[half + 1]));
    }

    private boolean fit(int cell, GaussIntegrator rule, double mostPoints) {
        int column = cell % x.count();
        int row = cell / x.count();
        Box box = new Box(Interval.of(0), x.span(column), y.span(row));
        double area = (box.x().width() > 0 ? box.x().width() : 1)
                * (box.y().width() > 0 ? box.y().width() : 1);
        double[] fit = new double[2 * alongX.length * alongY.length];
        fits.put(cell, fit);
        double limit = (double) points + mostPoints;
        return function.detail().forEachPoint(box, rule, (p, q, weight) -> {
            Complex value = function.at(p, q);
            if (!value.isZero()) {
                x.legendre(column, p, alongX);
                y.legendre(row, q, alongY);
                for (int j = 0, k = 0; j < alongY.length; j++) {
                    for (double inX : alongX) {
                        double share = inX * alongY[j] * weight / area;
                        fit[k++] += share * value.getReal();
                        fit[k++] += share * value.getImaginary();
                    }
                }
            }
            return (double) points++ < limit;
        });
    }

    public boolean isFitted(int column, int row) {
        return fits.containsKey(row * x.count() + column);
    }

    /** About the operations that the fits took. The search for a jump, on each line that meets one, is the larger part. */
    public double operations() {
        return function.detail().hasJumps()
                ? 3e5 * fits.size() + 1e4 * (double) points
                : 1e5 * fits.size() + 1e3 * (double) points;
    }

    @Override
    public Complex at(double p, double q) {
        int column = x.locate(p);
        int row = y.locate(q);
        double[] fit = fits.get(row * x.count() + column);
        if (fit == null) {
            return function.at(p, q);
        }
        x.legendre(column, p, alongX);
        y.legendre(row, q, alongY);
        double real = 0;
        double imaginary = 0;
        for (int j = 0, k = 0; j < alongY.length; j++) {
            for (double inX : alongX) {
                real += fit[k++] * inX * alongY[j];
                imaginary += fit[k++] * inX * alongY[j];
            }
        }
        return new Complex(real, imaginary);
    }
}
