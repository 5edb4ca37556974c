package org.holistic.internal.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** The Fourier modes of a periodic grid, and what a linearised scheme does to them. */
public record Modes(int points, double spacing) {
    private static final int MOST_SAMPLED = 256;

    /**
     * A mode that grows under a scheme although it should not.
     *
     * @param dampedByPde whether the PDE damps the mode; otherwise the PDE has no mode that grows as fast
     */
    public record Instability(double wavenumber, double growth, boolean dampedByPde) {}

    /** The wavenumbers from 0 up to the shortest wave, thinned out on a large grid. */
    public double[] wavenumbers() {
        int highest = points / 2;
        int count = Math.min(highest, MOST_SAMPLED);
        return IntStream.rangeClosed(0, count)
                .mapToLong(k -> (long) k * highest / Math.max(1, count))
                .mapToDouble(mode -> 2 * Math.PI / (points * spacing) * (double) mode)
                .toArray();
    }

    /** The worst spuriously growing mode, if it grows enough to matter within the time horizon. */
    public Optional<Instability> instability(Linearisation scheme, Linearisation pde, double horizon) {
        double[] all = wavenumbers();
        double noise = noise(scheme);
        double fastestTrue = Arrays.stream(all).map(pde::growth).reduce(0, Math::max);
        List<Instability> found = new ArrayList<>();
        for (int first = 0, end; first < all.length; first = end + 1) {
            end = first;
            while (end < all.length && scheme.growth(all[end]) > noise) {
                end++;
            }
            // Where the PDE grows part of a band too, a wider band is mere error, unless it reaches the shortest waves.
            boolean genuine = end < all.length && Arrays.stream(all, first, end).anyMatch(k -> pde.growth(k) > 0);
            for (double k : Arrays.copyOfRange(all, first, end)) {
                double growth = scheme.growth(k);
                double truth = pde.growth(k);
                boolean damped = truth < -1e-9 * pde.speed(k);
                if ((growth - truth) * horizon > 0.05 && ((damped && !genuine) || growth > 1.5 * fastestTrue)) {
                    found.add(new Instability(k, growth, damped));
                }
            }
        }
        return found.stream().max(Comparator.comparing(Instability::dampedByPde).thenComparing(Instability::growth));
    }

    /** Whether the scheme leaves the zigzag all but undamped, although the PDE damps it. */
    public boolean keepsZigzag(Linearisation scheme, Linearisation pde) {
        double zigzag = Math.PI / spacing;
        double damping = pde.growth(0) - pde.growth(zigzag);
        return damping > 1e-6 * pde.speed(zigzag) && scheme.growth(0) - scheme.growth(zigzag) < 1e-2 * damping;
    }

    /** The size below which a computed growth rate is round-off. A double root magnifies an error e to sqrt(e). */
    public double noise(ModeRates scheme) {
        double fastest = Arrays.stream(wavenumbers()).map(scheme::speed).reduce(0, Math::max);
        return (scheme.rows() == 1 ? 1e-13 : 1e-7) * fastest;
    }

    /** The longest step at which classical Runge-Kutta amplifies no mode that the scheme itself does not. */
    public double stableStep(ModeRates scheme) {
        return stableStep(Arrays.stream(wavenumbers()).mapToObj(scheme::rates).flatMap(List::stream));
    }

    /** The same for modes with these rates. */
    public static double stableStep(Stream<Complex> rates) {
        return rates.map(rate -> new Complex(Math.min(0, rate.getReal()), rate.getImaginary()))
                .filter(rate -> rate.norm() > 0)
                .mapToDouble(rate -> stabilityRadius(rate.divide(rate.norm())) / rate.norm())
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /**
     * The distance to the edge of classical Runge-Kutta's stability region, which in the left half plane is from 2.6 to
     * 3.
     */
    private static double stabilityRadius(Complex direction) {
        double inside = 2.5;
        for (double step = 0.25; step > 1e-6; step /= 2) {
            Complex z = direction.multiply(inside + step);
            Complex factor = z.divide(4)
                    .add(1)
                    .multiply(z)
                    .divide(3)
                    .add(1)
                    .multiply(z)
                    .divide(2)
                    .add(1)
                    .multiply(z)
                    .add(1);
            inside += factor.norm() <= 1 ? step : 0;
        }
        return inside;
    }
}
