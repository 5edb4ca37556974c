package org.holistic.internal.medium.cell;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * A cell's coefficients on equal pixels, row by row from the smallest y. A pixel that an interface cuts is a laminate:
 * it conducts with the harmonic mean across the interface and the arithmetic mean along it. That makes kappa a tensor.
 */
public final class CellPixels {
    /** Keeps the samples at a pixel's corners on its own side of an interface that runs along its edge. */
    private static final double INSET = 1e-7;

    private static final int SAMPLE_BUDGET = 1_000_000;
    private static final int MOST_SAMPLES_A_PIXEL = 610;
    private static final int DIRECTIONS = 96;
    private static final double[] COSINES = IntStream.range(0, DIRECTIONS)
            .mapToDouble(k -> Math.cos(2 * Math.PI * (k + 0.5) / DIRECTIONS))
            .toArray();

    final UnitCell cell;
    final int columns;
    final int rows;
    final double[] xx;
    final double[] xy;
    final double[] yy;
    final double[] capacity;

    private CellPixels(UnitCell cell, int columns, int rows, double[] capacity) {
        this.cell = cell;
        this.columns = columns;
        this.rows = rows;
        this.capacity = capacity;
        xx = new double[capacity.length];
        xy = new double[capacity.length];
        yy = new double[capacity.length];
    }

    public static CellPixels of(UnitCell cell, int columns, int rows) {
        CellPixels pixels = new CellPixels(cell, columns, rows, new double[columns * rows]);
        int[] cut = IntStream.range(0, columns * rows).filter(pixels::isCut).toArray();
        for (int pixel = 0; pixel < columns * rows; pixel++) {
            pixels.xx[pixel] = pixels.sample(cell.kappa(), pixel, 0.5, 0.5);
            pixels.yy[pixel] = pixels.xx[pixel];
            pixels.capacity[pixel] = pixels.sample(cell.capacity(), pixel, 0.5, 0.5);
        }
        // Two successive Fibonacci numbers make a lattice in which no two points share an x or a y.
        int stride = 5;
        int count = 8;
        while (count + stride <= Math.min(MOST_SAMPLES_A_PIXEL, SAMPLE_BUDGET / (cut.length + 1))) {
            count += stride;
            stride = count - stride;
        }
        for (int pixel : cut) {
            pixels.mix(pixel, count, stride);
        }
        return pixels;
    }

    private double sample(CellPattern pattern, int pixel, double x, double y) {
        int row = pixel / columns;
        double across = (pixel % columns + x) / columns;
        double up = (row + y) / rows;
        double value = pattern.at(across, up);
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(
                    "medium: the " + (pattern.equals(cell.kappa()) ? "conductivity" : "capacity") + " is "
                            + Numbers.brief(value) + " near x = "
                            + Numbers.brief(Math.rint(1e3 * across) / 1e3 * cell.width()) + ", y = "
                            + Numbers.brief(Math.rint(1e3 * up) / 1e3 * cell.height())
                            + " in the cell, and must be above 0; give a hole a small value");
        }
        return value;
    }

    private boolean isCut(int pixel) {
        return isCut(cell.kappa(), pixel) || isCut(cell.capacity(), pixel);
    }

    /**
     * Whether the centre's value is far from the mean of the corners', for the spread among them. So it is at a smooth
     * extremum too, but there the way to a corner has no jump.
     */
    private boolean isCut(CellPattern pattern, int pixel) {
        double centre = sample(pattern, pixel, 0.5, 0.5);
        double sum = 0;
        double largest = 0;
        int farthest = 0;
        for (int corner = 0; corner < 4; corner++) {
            double difference = towards(pattern, pixel, corner, 0.5 - INSET) - centre;
            sum += difference;
            if (Math.abs(difference) > Math.abs(largest)) {
                largest = difference;
                farthest = corner;
            }
        }
        if (Math.abs(sum) <= 0.8 * Math.abs(largest) + 1e-12 * centre) {
            return false;
        }
        double halfway = (towards(pattern, pixel, farthest, 0.25) - centre) / largest;
        return halfway < 0.15 || halfway > 0.6;
    }

    private double towards(CellPattern pattern, int pixel, int corner, double reach) {
        return sample(pattern, pixel, 0.5 + (corner % 2 == 0 ? -reach : reach), 0.5 + (corner < 2 ? -reach : reach));
    }

    private void mix(int pixel, int count, int stride) {
        double sum = 0;
        double inverses = 0;
        double capacities = 0;
        for (int k = 0; k < count; k++) {
            double x = (k + 0.5) / count;
            double y = (k * stride % count + 0.5) / count;
            double kappa = sample(cell.kappa(), pixel, x, y);
            sum += kappa;
            inverses += 1 / kappa;
            capacities += sample(cell.capacity(), pixel, x, y);
        }
        capacity[pixel] = capacities / count;
        double along = sum / count;
        double across = count / inverses;
        double[] normal = normal(pixel, Math.max(1, DIRECTIONS / (2 * count)), along);
        double length = normal[0] * normal[0] + normal[1] * normal[1];
        if (length < 1e-18 * along * along) {
            xx[pixel] = Math.sqrt(along * across);
            yy[pixel] = xx[pixel];
        } else {
            xx[pixel] = along + (across - along) * normal[0] * normal[0] / length;
            xy[pixel] = (across - along) * normal[0] * normal[1] / length;
            yy[pixel] = along + (across - along) * normal[1] * normal[1] / length;
        }
    }

    /** The first moment of kappa on a circle around the pixel, which points across a straight interface. */
    private double[] normal(int pixel, int step, double mean) {
        double aspect = (cell.height() / rows) / (cell.width() / columns);
        double[] moment = new double[2];
        for (int k = 0; k < DIRECTIONS; k += step) {
            double cos = COSINES[k];
            double sin = COSINES[(k + 3 * DIRECTIONS / 4) % DIRECTIONS];
            double kappa = sample(cell.kappa(), pixel, 0.5 + 0.8 * cos, 0.5 + 0.8 * sin) - mean;
            moment[0] += kappa * cos;
            moment[1] += kappa * sin / aspect;
        }
        return moment;
    }

    /** The medium of the flux's stream function (Keller, 1964). */
    CellPixels dual() {
        CellPixels dual = new CellPixels(cell, columns, rows, capacity);
        for (int pixel = 0; pixel < size(); pixel++) {
            double determinant = xx[pixel] * yy[pixel] - xy[pixel] * xy[pixel];
            dual.xx[pixel] = xx[pixel] / determinant;
            dual.xy[pixel] = xy[pixel] / determinant;
            dual.yy[pixel] = yy[pixel] / determinant;
        }
        return dual;
    }

    int size() {
        return columns * rows;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** The pixel that holds a place, given in units of the periods. */
    int pixelAt(double x, double y) {
        return ((int) (CellPattern.share(y) * rows)) * columns + (int) (CellPattern.share(x) * columns);
    }

    public QuadraticForm kappa(int pixel) {
        return new QuadraticForm(xx[pixel], xy[pixel], yy[pixel]);
    }

    public double capacity(int pixel) {
        return capacity[pixel];
    }

    /** The component of kappa for two axes, where 0 is x and 1 is y. */
    double[] component(int first, int second) {
        return first != second ? xy : first == 0 ? xx : yy;
    }

    double meanCapacity() {
        return Arrays.stream(capacity).sum() / size();
    }

    /** The mean of kappa. A laminate has it as its larger principal value. */
    double arithmeticMean() {
        return principalValues(1).sum() / size();
    }

    double harmonicMean() {
        return size() / principalValues(-1).map(value -> 1 / value).sum();
    }

    double contrast() {
        return principalValues(1).max().orElseThrow()
                / principalValues(-1).min().orElseThrow();
    }

    private DoubleStream principalValues(int sign) {
        return IntStream.range(0, size()).mapToDouble(pixel -> {
            double half = (xx[pixel] - yy[pixel]) / 2;
            return (xx[pixel] + yy[pixel]) / 2 + sign * Math.sqrt(half * half + xy[pixel] * xy[pixel]);
        });
    }
}
