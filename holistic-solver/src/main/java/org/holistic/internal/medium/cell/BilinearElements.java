package org.holistic.internal.medium.cell;

import java.util.Arrays;

/**
 * The operators of a cell on periodic bilinear elements, one to a pixel. A field has a value at each pixel's lower left
 * corner. Integrals are divided by the cell's area.
 *
 * <p>For a wave exp(z.x) f(x) with f periodic, -div(kappa grad) acts on f as A + sum z_d B_d - sum z_d z_e G_de.
 */
final class BilinearElements {
    /** In place of an axis: no derivative. */
    private static final int VALUE = -1;

    final CellPixels pixels;
    final double[] spacing;

    BilinearElements(CellPixels pixels) {
        this.pixels = pixels;
        spacing = new double[] {pixels.cell.width() / pixels.columns, pixels.cell.height() / pixels.rows};
    }

    /** Sets out to A u. This is the inner loop of every cell problem. */
    void stiffness(double[] u, double[] out) {
        int columns = pixels.columns;
        int size = pixels.size();
        double overXx = 1 / (size * spacing[0] * spacing[0]);
        double overXy = 1 / (size * spacing[0] * spacing[1]);
        double overYy = 1 / (size * spacing[1] * spacing[1]);
        double[] xx = pixels.xx;
        double[] xy = pixels.xy;
        double[] yy = pixels.yy;
        Arrays.fill(out, 0);
        for (int row = 0; row < size; row += columns) {
            int above = (row + columns) % size;
            for (int i = 0; i < columns; i++) {
                int right = i + 1 == columns ? 0 : i + 1;
                double lower = u[row + right] - u[row + i];
                double upper = u[above + right] - u[above + i];
                double dx = lower + upper;
                double dy = u[above + i] - u[row + i] + u[above + right] - u[row + right];
                double a = xx[row + i] * overXx;
                double b = xy[row + i] * overXy;
                double c = yy[row + i] * overYy;
                double fluxX = 0.25 * (a * dx + b * dy);
                double fluxY = 0.25 * (b * dx + c * dy);
                double twist = (a + c) * (upper - lower) * (1.0 / 12);
                out[row + i] += twist - fluxX - fluxY;
                out[row + right] += fluxX - fluxY - twist;
                out[above + i] += fluxY - fluxX - twist;
                out[above + right] += fluxX + fluxY + twist;
            }
        }
    }

    /** A u. */
    double[] stiffness(double[] u) {
        double[] out = new double[u.length];
        stiffness(u, out);
        return out;
    }

    /** B_d u: the integrals of u (kappa grad v)_d - v (kappa grad u)_d for each test function v. */
    double[] drift(int axis, double[] u) {
        double[] out = new double[u.length];
        for (int other = 0; other < 2; other++) {
            double[][] local = local(other);
            double[][] skew = new double[4][4];
            for (int k = 0; k < 16; k++) {
                skew[k / 4][k % 4] = local[k / 4][k % 4] - local[k % 4][k / 4];
            }
            add(pixels.component(axis, other), skew, u, out);
        }
        return out;
    }

    /** The integrals of weight u v: G_de u for a component of kappa, and the mass matrix for the capacity. */
    double[] weighted(double[] weight, double[] u) {
        double[] out = new double[u.length];
        add(weight, local(VALUE), u, out);
        return out;
    }

    double[] mass(double[] u) {
        return weighted(pixels.capacity, u);
    }

    private void add(double[] weight, double[][] local, double[] u, double[] out) {
        int[] corners = new int[4];
        for (int pixel = 0; pixel < u.length; pixel++) {
            if (weight[pixel] != 0) {
                corners(pixel, corners);
                for (int i = 0; i < 4; i++) {
                    double[] row = local[i];
                    out[corners[i]] += weight[pixel]
                            * (row[0] * u[corners[0]]
                                    + row[1] * u[corners[1]]
                                    + row[2] * u[corners[2]]
                                    + row[3] * u[corners[3]]);
                }
            }
        }
    }

    /** Fills in the nodes of a pixel: lower left, lower right, upper left, upper right. */
    private void corners(int pixel, int[] corners) {
        int right = (pixel + 1) % pixels.columns == 0 ? 1 - pixels.columns : 1;
        int above = pixel + pixels.columns - (pixel + pixels.columns < pixels.size() ? 0 : pixels.size());
        corners[0] = pixel;
        corners[1] = pixel + right;
        corners[2] = above;
        corners[3] = above + right;
    }

    /** One pixel's integrals of a test function, differentiated along an axis or not at all, times a shape function. */
    private double[][] local(int testAxis) {
        double[][] local = new double[4][4];
        for (int k = 0; k < 16; k++) {
            double product = 1.0 / pixels.size();
            for (int axis = 0; axis < 2; axis++) {
                int test = ((k / 4) >> axis) & 1;
                int trial = ((k % 4) >> axis) & 1;
                product *= axis == testAxis ? (test - 0.5) / spacing[axis] : test == trial ? 1.0 / 3 : 1.0 / 6;
            }
            local[k / 4][k % 4] = product;
        }
        return local;
    }

    /** A field's value and its two slopes at a place, given in units of the periods. */
    double[] jet(double[] u, double x, double y) {
        int[] at = new int[4];
        corners(pixels.pixelAt(x, y), at);
        double s = CellPattern.share(x) * pixels.columns % 1;
        double t = CellPattern.share(y) * pixels.rows % 1;
        double dx = u[at[1]] - u[at[0]];
        double dy = u[at[2]] - u[at[0]];
        double twist = u[at[3]] - u[at[2]] - dx;
        return new double[] {
            u[at[0]] + s * dx + t * dy + s * t * twist, (dx + t * twist) / spacing[0], (dy + s * twist) / spacing[1]
        };
    }
}
