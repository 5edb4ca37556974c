package org.holistic.internal.problem;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.holistic.internal.derive.Amplitude;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.stencil.Stencil;

/** An interval cut into equal elements. */
public record Grid(double from, double to, int elements) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6);
    private static final double TOLERANCE = 1e-13;

    /** Enough halvings to close in on a few jumps, and no more, since a formula may be rough everywhere. */
    private static final int MOST_HALVINGS = 120;

    public double length() {
        return to - from;
    }

    public double spacing() {
        return length() / elements;
    }

    public double centre(int element) {
        return from + (element + 0.5) * spacing();
    }

    public double[] centres() {
        return IntStream.range(0, elements).mapToDouble(this::centre).toArray();
    }

    public Grid withElements(int count) {
        return new Grid(from, to, count);
    }

    /** Each element's amplitude of each quantity, a row after a row; a complex quantity takes two. */
    public double[] measure(
            List<Symbol.Field> quantities, Function<Symbol.Field, Profile> profiles, Amplitude amplitude) {
        double[] rows = new double[Stencil.rows(quantities) * elements];
        for (Symbol.Field quantity : quantities) {
            Profile profile = profiles.apply(quantity);
            int start = Stencil.firstRow(quantities, quantity) * elements;
            double size = IntStream.range(0, 101)
                    .mapToDouble(
                            k -> profile.at(from + length() * (k + 0.382) / 101).norm())
                    .reduce(0, Math::max);
            for (int j = 0; j < elements; j++) {
                Complex value =
                        amplitude == Amplitude.MIDPOINT ? profile.at(centre(j)) : average(profile, centre(j), size);
                rows[start + j] = value.getReal();
                if (Stencil.rows(quantity) == 2) {
                    rows[start + elements + j] = value.getImaginary();
                }
            }
        }
        return rows;
    }

    private Complex average(Profile profile, double centre, double size) {
        double half = spacing() / 2;
        return refined(profile, centre, half, gauss(profile, centre, half), size, new int[] {MOST_HALVINGS});
    }

    private Complex refined(Profile profile, double centre, double half, Complex whole, double size, int[] halvings) {
        Complex left = gauss(profile, centre - half / 2, half / 2);
        Complex right = gauss(profile, centre + half / 2, half / 2);
        Complex both = left.add(right).divide(2);
        double error = both.subtract(whole).norm() * 2 * half / spacing();
        // Far from the origin, x itself is too coarse for a formula to be known any better.
        double tolerance = (TOLERANCE + Math.ulp(centre) / spacing()) * Math.max(size, both.norm());
        if (error <= tolerance || halvings[0]-- <= 0) {
            return both;
        }
        return refined(profile, centre - half / 2, half / 2, left, size, halvings)
                .add(refined(profile, centre + half / 2, half / 2, right, size, halvings))
                .divide(2);
    }

    /** The mean over an interval, summed about one value so that a constant comes out exactly. */
    private static Complex gauss(Profile profile, double centre, double half) {
        Complex first = profile.at(centre + half * RULE.getPoint(0));
        Complex sum = Complex.ZERO;
        for (int k = 1; k < RULE.getNumberOfPoints(); k++) {
            sum = sum.add(
                    profile.at(centre + half * RULE.getPoint(k)).subtract(first).multiply(RULE.getWeight(k) / 2));
        }
        return first.add(sum);
    }
}
