package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;

/** Finds where to cut a grid's elements so that a function is a polynomial, to round-off, on every piece. */
public final class Roughness {
    /** A rule of this many points integrates such a piece against a smooth weight. */
    public static final int POINTS = 10;

    private static final GaussIntegrator RULE = GaussRules.of(POINTS);
    private static final double TOLERANCE = 1e-9;

    /** Enough halvings in an element to close in on a few jumps, and no more, since a function may be rough everywhere. */
    private static final int MOST_HALVINGS = 200;

    /** Near both ends, where a jump could hide from every node, and in the middle. */
    private static final double[] PROBES = {-1 + 1e-9, 0.01, 1 - 1e-9};

    private static final double[][] LAGRANGE =
            Arrays.stream(PROBES).mapToObj(Roughness::lagrange).toArray(double[][]::new);

    private final Profile function;
    private final DoubleStream.Builder cuts = DoubleStream.builder();
    private double size;
    private double width;
    private int halvings;

    private Roughness(Profile function) {
        this.function = function;
    }

    /** The places, rising. */
    public static double[] cuts(Profile function, Grid grid) {
        Roughness search = new Roughness(function);
        search.size = Arrays.stream(grid.evenly(101).centres())
                .map(x -> function.at(x).norm())
                .reduce(0, Math::max);
        for (int element = 0; element < grid.elements(); element++) {
            search.halvings = MOST_HALVINGS;
            search.width = grid.width(element);
            search.halve(grid.centre(element), search.width / 2);
        }
        return search.cuts.build().toArray();
    }

    private void halve(double centre, double half) {
        if (half > 64 * Math.ulp(centre) && !isResolved(centre, half) && halvings-- > 0) {
            halve(centre - half / 2, half / 2);
            cuts.add(centre);
            halve(centre + half / 2, half / 2);
        }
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
        Arrays.setAll(
                weights,
                k -> IntStream.range(0, POINTS)
                        .filter(other -> other != k)
                        .mapToDouble(
                                other -> (place - RULE.getPoint(other)) / (RULE.getPoint(k) - RULE.getPoint(other)))
                        .reduce(1, (a, b) -> a * b));
        return weights;
    }
}
