package org.holistic.internal.medium.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holistic.internal.linear.Vectors;

/**
 * The correctors of a cell on one mesh. Where the coarse field is U, the field in the composite is U plus the sum of each
 * corrector times its derivative of U. Each has a mean of zero, weighted by the capacity.
 *
 * <p>They are the Taylor coefficients of the lowest Bloch wave exp(z.x) f(x) in z (Conca and Vanninathan, 1997). With the
 * operators of {@link BilinearElements} and the eigenvalue mu, the terms of degree m satisfy A f_m = -B f_(m-1) + G
 * f_(m-2) + sum mu_j M f_(m-j), and mu_m is what makes that solvable.
 */
public final class Correctors {
    final BilinearElements elements;
    private final CellSolver solver;

    /** The mass matrix times 1. */
    private final double[] weights;

    private final double capacity;
    private final double[] shifts = new double[2];

    /** By degree, and then by the power of z_y. */
    private final List<double[][]> fields = new ArrayList<>();

    private final List<double[]> eigenvalue = new ArrayList<>();

    Correctors(CellPixels pixels, int degree) {
        elements = new BilinearElements(pixels);
        solver = new CellSolver(elements);
        double[] one = new double[pixels.size()];
        Arrays.fill(one, 1);
        weights = elements.mass(one);
        capacity = pixels.meanCapacity();
        fields.add(new double[][] {one});
        eigenvalue.add(new double[1]);
        for (int m = 1; m <= degree; m++) {
            addDegree(m);
        }
        Arrays.setAll(shifts, axis -> Arrays.stream(field(1, axis)).sum() / one.length);
    }

    private void addDegree(int degree) {
        double[][] solved = new double[degree + 1][];
        double[] terms = new double[degree + 1];
        for (int power = 0; power <= degree; power++) {
            double[] load = load(degree, power);
            terms[power] = -Arrays.stream(load).sum() / capacity;
            Vectors.addTo(load, terms[power], weights);
            solved[power] = solver.solve(load);
            Vectors.addTo(solved[power], -Vectors.dot(solved[power], weights) / capacity, field(0, 0));
        }
        fields.add(solved);
        eigenvalue.add(terms);
    }

    private double[] load(int degree, int power) {
        double[] load = new double[weights.length];
        double[] inertia = new double[weights.length];
        for (int lower = 0; lower < degree; lower++) {
            int gap = degree - lower;
            for (int k = Math.max(0, power - gap); k <= Math.min(lower, power); k++) {
                int inY = power - k;
                if (gap == 1) {
                    Vectors.addTo(load, -1, elements.drift(inY, field(lower, k)));
                } else if (gap == 2) {
                    Vectors.addTo(load, 1, conducted(inY, field(lower, k)));
                }
                if (lower > 0) {
                    Vectors.addTo(inertia, eigenvalue.get(gap)[inY], field(lower, k));
                }
            }
        }
        Vectors.addTo(load, 1, elements.mass(inertia));
        return load;
    }

    /** The term of z.G.z u with this power of z_y. */
    double[] conducted(int power, double[] u) {
        double[] term = elements.weighted(elements.pixels.component(power / 2, (power + 1) / 2), u);
        if (power == 1) {
            Vectors.addTo(term, 1, term);
        }
        return term;
    }

    double[] field(int degree, int power) {
        return fields.get(degree)[power];
    }

    /** The correctors of all degrees, with the constant first. */
    List<double[]> all() {
        return fields.stream().flatMap(Arrays::stream).toList();
    }

    /** The mean energy under a unit gradient. It is never below the pixels' true effective tensor. */
    QuadraticForm energy() {
        double[][] drifts = {elements.drift(0, field(0, 0)), elements.drift(1, field(0, 0))};
        double[] entries = new double[3];
        for (int k = 0; k < 3; k++) {
            int a = k / 2;
            int b = (k + 1) / 2;
            entries[k] = Arrays.stream(elements.pixels.component(a, b)).sum() / weights.length
                    + Vectors.dot(field(1, a), drifts[b])
                    + Vectors.dot(field(1, b), drifts[a])
                    + Vectors.dot(field(1, a), elements.stiffness(field(1, b)));
        }
        return new QuadraticForm(entries[0], entries[1], entries[2]);
    }

    /** The band's terms of degree four times the mean capacity: f_1.(G + mu_2 M) f_1 - f_2.A f_2. */
    QuarticForm dispersion() {
        double[] terms = new double[5];
        for (int k = 0; k < 3; k++) {
            double[] stiff = elements.stiffness(field(2, k));
            for (int other = 0; other < 3; other++) {
                terms[k + other] -= Vectors.dot(field(2, other), stiff);
            }
            for (int a = 0; a < 2; a++) {
                double[] weighted = conducted(k, field(1, a));
                Vectors.addTo(weighted, eigenvalue.get(2)[k], elements.mass(field(1, a)));
                for (int b = 0; b < 2; b++) {
                    terms[k + a + b] += Vectors.dot(field(1, b), weighted);
                }
            }
        }
        return QuarticForm.of(terms);
    }

    public CellPixels pixels() {
        return elements.pixels;
    }

    /** The plain mean of a first corrector, where 0 is x and 1 is y. The cell means at a place are U so much further on. */
    public double shift(int axis) {
        return shifts[axis];
    }

    /** The corrector of U's derivative of this order, so many of them in y, at a place in units of the periods. */
    public double at(int order, int inY, double x, double y) {
        return elements.jet(field(order, inY), x, y)[0];
    }

    /**
     * The field and the two components of the flux -kappa grad u at a place in units of the periods.
     *
     * @param means the field of the cell means and its derivatives there: by their order up to two, and then by how many are in y
     */
    public double[] rebuild(double[][] means, double x, double y) {
        double[][] coarse = {means[0].clone(), means[1].clone(), means[2]};
        for (int order = 0; order < 2; order++) {
            for (int inY = 0; inY <= order; inY++) {
                coarse[order][inY] -= shifts[0] * means[order + 1][inY] + shifts[1] * means[order + 1][inY + 1];
            }
        }
        double[] sum = new double[3];
        for (int order = 0; order <= 2; order++) {
            for (int inY = 0; inY <= order; inY++) {
                double[] jet = elements.jet(field(order, inY), x, y);
                Vectors.addTo(sum, coarse[order][inY], jet);
                if (order < 2) {
                    sum[1] += jet[0] * coarse[order + 1][inY];
                    sum[2] += jet[0] * coarse[order + 1][inY + 1];
                }
            }
        }
        QuadraticForm kappa = pixels().kappa(pixels().pixelAt(x, y));
        return new double[] {
            sum[0], -kappa.xx() * sum[1] - kappa.xy() * sum[2], -kappa.xy() * sum[1] - kappa.yy() * sum[2]
        };
    }
}
