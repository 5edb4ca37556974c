package org.holistic.internal.grid;

import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;

/** The means of a profile over intervals, to round-off, and across jumps too. */
final class Averages {
    private static final GaussIntegrator RULE = GaussRules.of(6);
    private static final double TOLERANCE = 1e-13;
    /** Enough halvings to close in on a few jumps, and no more, since a formula may be rough everywhere. */
    private static final int MOST_HALVINGS = 120;

    private final Profile profile;
    private final double size;
    private int halvings;

    /** The profile's size between two places sets the error allowed. */
    Averages(Profile profile, double from, double to) {
        this.profile = profile;
        size = IntStream.range(0, 101)
                .mapToDouble(
                        k -> profile.at(from + (to - from) * (k + 0.382) / 101).norm())
                .reduce(0, Math::max);
    }

    Complex over(double centre, double width) {
        halvings = MOST_HALVINGS;
        return refined(centre, width / 2, gauss(centre, width / 2), width);
    }

    private Complex refined(double centre, double half, Complex whole, double width) {
        Complex left = gauss(centre - half / 2, half / 2);
        Complex right = gauss(centre + half / 2, half / 2);
        Complex both = left.add(right).divide(2);
        double error = both.subtract(whole).norm() * 2 * half / width;
        // Far from the origin, x itself is too coarse for a formula to be known any better.
        double tolerance = (TOLERANCE + Math.ulp(centre) / width) * Math.max(size, both.norm());
        if (error <= tolerance || halvings-- <= 0) {
            return both;
        }
        return refined(centre - half / 2, half / 2, left, width)
                .add(refined(centre + half / 2, half / 2, right, width))
                .divide(2);
    }

    /** Sums about one value, so that a constant comes out exactly. */
    private Complex gauss(double centre, double half) {
        Complex first = profile.at(centre + half * RULE.getPoint(0));
        Complex sum = Complex.ZERO;
        for (int k = 1; k < RULE.getNumberOfPoints(); k++) {
            sum = sum.add(
                    profile.at(centre + half * RULE.getPoint(k)).subtract(first).multiply(RULE.getWeight(k) / 2));
        }
        return first.add(sum);
    }
}
