package org.holistic.internal.study.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.hipparchus.complex.Complex;
import org.holistic.internal.kernel.OdeSystem;

/**
 * The leading eigenvalues of J v = lambda M v about a steady state. Each is computed twice, from Jacobians of different
 * steps and from different start vectors, and a real or imaginary part that the two cannot tell from zero is zero.
 *
 * @param leading by falling real part, and among equals the slowest first; one stands for each conjugate pair
 * @param complete whether they were chosen from all eigenvalues, and not only from those near some real shifts
 * @param rate the size of a typical slow eigenvalue
 */
public record Spectrum(List<Complex> leading, boolean complete, double rate) {
    /** What small disturbances do. */
    public enum Stability {
        STABLE,
        /** None grows exponentially, but some do not decay. */
        NEUTRAL,
        UNSTABLE,
        /** No eigenvalue converged. */
        UNKNOWN
    }

    /** No part below this share of the slow rate is told from zero. */
    static final double RESOLUTION = 1e-7;

    private static final int MOST_DENSE = 300;
    private static final int SCAN_DIMENSION = 48;
    private static final int MOST_SHIFTS = 6;

    /** Keeps a shift off the eigenvalue that the rate was taken from. */
    private static final double OFFSET = 0.618;

    private record Estimate(Complex value, double doubt) {
        Complex cleaned() {
            return new Complex(cleaned(value.getReal()), cleaned(value.getImaginary()));
        }

        private double cleaned(double part) {
            return Math.abs(part) <= doubt ? 0 : part;
        }
    }

    /** The same linearisation, taken twice. */
    private record Twins(Pencil first, Pencil second, double rate) {
        /** The eigenvalues outwards from a shift, as far as the two agree to some share of the distance. */
        List<Estimate> near(double shift, int dimension, double agreement) {
            List<Complex> others = ShiftInvert.near(second, shift, dimension, 2);
            List<Estimate> found = new ArrayList<>();
            for (Complex value : ShiftInvert.near(first, shift, dimension, 1)) {
                double gap = distance(value, others);
                // A defective zero, as of a free string or a soliton, never agrees well.
                boolean aboutZero = value.norm() + gap < 1e-2 * rate;
                if (!aboutZero && gap > agreement * value.subtract(shift).norm()) {
                    break;
                }
                found.add(new Estimate(value, 10 * gap + RESOLUTION * rate));
            }
            return found;
        }
    }

    /** So many eigenvalues about a state whose rows have the given sizes. */
    static Spectrum of(OdeSystem system, double[] state, double[] sizes, int count, DoubleConsumer work) {
        Pencil first = new Pencil(system, work);
        Pencil second = new Pencil(system, work);
        first.linearise(state, sizes);
        second.linearise(state, Arrays.stream(sizes).map(size -> 2.7 * size).toArray());
        double rate = SlowRates.of(first, first.fastestRate()).typical();
        Twins twins = new Twins(first, second, rate);
        boolean dense = system.size() <= MOST_DENSE;
        return new Spectrum(
                leading(dense ? twins.near(OFFSET * rate, system.size(), 1) : search(twins, count), count),
                dense,
                rate);
    }

    /** Looks for growing modes on every time scale, and then closes in on the rightmost from its right. */
    private static List<Estimate> search(Twins twins, int count) {
        List<Estimate> growing = new ArrayList<>();
        for (double shift = OFFSET * twins.rate; shift < 10 * twins.first.fastestRate(); shift *= 5) {
            addNew(
                    growing,
                    twins.near(shift, SCAN_DIMENSION, 1e-4).stream()
                            .filter(estimate -> estimate.cleaned().getReal() > 0)
                            .toList());
        }
        double shift = OFFSET * twins.rate
                + growing.stream()
                        .mapToDouble(estimate -> estimate.value.getReal())
                        .reduce(0, Math::max);
        int dimension = 100 + 10 * count;
        List<Estimate> found = new ArrayList<>();
        for (int k = 0; k < MOST_SHIFTS && found.size() < 2 * count; k++) {
            List<Estimate> near = twins.near(shift, dimension, 1e-6);

            found = near.size() > found.size() ? near : found;
            double edge = ShiftInvert.near(twins.first, shift, SCAN_DIMENSION, 1).stream()
                    .limit(4)
                    .mapToDouble(Complex::getReal)
                    .max()
                    .orElse(shift);
            shift = edge + Math.abs(shift - edge) / 4;
        }
        addNew(found, growing);
        return found;
    }

    private static void addNew(List<Estimate> known, List<Estimate> more) {
        List<Estimate> before = List.copyOf(known);
        more.stream()
                .filter(one -> before.stream()
                        .allMatch(other -> one.value.subtract(other.value).norm() > one.doubt + other.doubt))
                .forEach(known::add);
    }

    static double distance(Complex value, List<Complex> others) {
        return others.stream()
                .mapToDouble(other -> other.subtract(value).norm())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<Complex> leading(List<Estimate> all, int count) {
        List<Estimate> left = new ArrayList<>(all);
        left.removeIf(estimate -> estimate.cleaned().getImaginary() < 0);
        List<Complex> leading = new ArrayList<>();
        while (leading.size() < count && !left.isEmpty()) {
            double surelyReached = left.stream()
                    .mapToDouble(estimate -> estimate.value.getReal() - estimate.doubt)
                    .max()
                    .orElseThrow();
            Estimate next = left.stream()
                    .filter(estimate -> estimate.value.getReal() + estimate.doubt >= surelyReached)
                    .min(Comparator.comparingDouble(estimate -> estimate.value.norm()))
                    .orElseThrow();
            left.remove(next);
            leading.add(next.cleaned());
        }
        return leading;
    }

    public Stability stability() {
        if (leading.isEmpty()) {
            return Stability.UNKNOWN;
        }
        double growth = leading.stream().mapToDouble(Complex::getReal).max().orElseThrow();
        return growth > 0 ? Stability.UNSTABLE : growth < 0 ? Stability.STABLE : Stability.NEUTRAL;
    }
}
