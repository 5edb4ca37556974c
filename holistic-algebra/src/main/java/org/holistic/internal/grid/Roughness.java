package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.features.Features;

/** Cuts a grid's elements so that a function is a polynomial, to round-off, on every piece. */
public final class Roughness {

    /** A rule of this many points integrates such a piece against a smooth weight. */
    public static final int POINTS = 10;

    private static final GaussIntegrator RULE = GaussRules.of(POINTS);
    private static final GaussIntegrator ON_HALF = GaussRules.of(6);
    private static final double TOLERANCE = 1e-9;

    /** Enough halvings in an element to close in on a few jumps, and no more, since a function may be rough everywhere. */
    private static final int MOST_HALVINGS = 200;

    private static final int MOST_PIECES = 1_000_000;

    /** Near both ends, where a jump could hide from every node, and in the middle. */
    private static final double[] PROBES = {-1 + 1e-9, 0.01, 1 - 1e-9};

    private static final double[][] LAGRANGE =
            Arrays.stream(PROBES).mapToObj(Roughness::lagrange).toArray(double[][]::new);

    private final Profile function;
    private final DoubleStream.Builder cuts = DoubleStream.builder();
    private final Complex[] averages;
    private double size;
    private double width;
    private int halvings;

    private Roughness(Profile function, Grid grid) {
        this.function = function;
        size = Arrays.stream(grid.evenly(101).centres())
                .map(x -> function.at(x).norm())
                .reduce(0, Math::max);
        averages = new Complex[grid.elements()];
        Features features = function.detail().alongX();
        for (int element = 0; element < grid.elements(); element++) {
            halvings = MOST_HALVINGS;
            width = grid.width(element);
            double[] ends = pieces(features, grid, element);
            averages[element] = ends.length == 2 ? mean(grid.centre(element), width / 2) : Complex.ZERO;
            for (int k = 1; k < ends.length && ends.length > 2; k++) {
                double length = ends[k] - ends[k - 1];
                cuts.add(ends[k - 1]);
                averages[element] = averages[element].add(
                        mean(ends[k] - length / 2, length / 2).multiply(length / width));
            }
        }
    }

    /** The ends of the pieces in which the function's formula is gentle; of the element alone, if they are too many. */
    private static double[] pieces(Features features, Grid grid, int element) {
        double from = grid.edge(element);
        double to = grid.edge(element + 1);
        return features.ends(from, to, MOST_PIECES / grid.elements() + 1000).orElse(new double[] {from, to});
    }

    /** The places of the cuts, rising. */
    public static double[] cuts(Profile function, Grid grid) {
        return new Roughness(function, grid).cuts.build().toArray();
    }

    /** The function's mean over each element. */
    static Complex[] averages(Profile function, Grid grid) {
        return new Roughness(function, grid).averages;
    }

    private Complex mean(double centre, double half) {
        if (half > 64 * Math.ulp(centre) && !isResolved(centre, half) && halvings-- > 0) {
            Complex left = mean(centre - half / 2, half / 2);
            cuts.add(centre);
            return left.add(mean(centre + half / 2, half / 2)).divide(2);
        }
        return gauss(centre - half / 2, half / 2)
                .add(gauss(centre + half / 2, half / 2))
                .divide(2);
    }

    /** Sums about one value, so that a constant comes out exactly. */
    private Complex gauss(double centre, double half) {
        Complex first = function.at(centre + half * ON_HALF.getPoint(0));
        Complex sum = Complex.ZERO;
        for (int k = 1; k < ON_HALF.getNumberOfPoints(); k++) {
            Complex value = function.at(centre + half * ON_HALF.getPoint(k));
            sum = sum.add(value.subtract(first).multiply(ON_HALF.getWeight(k) / 2));
        }
        return first.add(sum);
    }

    /** A short piece may be less exact, since it counts for less. */
    private boolean isResolved(double centre, double half) {
        Complex[] values = new Complex[POINTS];
        Arrays.setAll(values, k -> function.at(centre + half * RULE.getPoint(k)));

        size = Math.max(size, values[POINTS / 2].norm());
        for (int probe = 0; probe < PROBES.length; probe++) {
            Complex gap = function.at(centre + half * PROBES[probe]);
            for (int k = 0; k < POINTS; k++) {
                gap = gap.subtract(values[k].multiply(LAGRANGE[probe][k]));
            }
            if (gap.norm() > size * Math.max(TOLERANCE, 1e-13 * width / half)) {
                return false;
            }
        }
        return true;
    }

    private static double[] lagrange(double place) {
        double[] weights = new double[POINTS];
        Lagrange.weights(IntStream.range(0, POINTS).mapToDouble(RULE::getPoint).toArray(), place, 0, weights);
        return weights;
    }
}
