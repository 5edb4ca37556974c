package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.complex.Complex;

/** Data between its samples, by the polynomial through the nearest ones that lie on the same side of any jump. */
public final class SampledProfile implements Profile {
    private static final int MOST_POINTS = 8;

    private final double[] places;
    private final double[] real;
    private final double[] imaginary;
    /** Zero for data that do not repeat. */
    private final double period;
    /** Whether the data run on from their last sample to their first, with no wall or jump between. */
    private final boolean joined;

    /** The places rise, and span at most any period. One that is there twice, or again a period later, is a jump. */
    public SampledProfile(double[] places, List<Complex> values, OptionalDouble period) {
        this.places = places.clone();
        real = values.stream().mapToDouble(Complex::getReal).toArray();
        imaginary = values.stream().mapToDouble(Complex::getImaginary).toArray();
        this.period = period.orElse(0);
        joined = period.isPresent() && places[places.length - 1] < places[0] + this.period;
    }

    @Override
    public Complex at(double x) {
        double wrapped = period == 0 ? x : x - period * Math.floor((x - places[0]) / period);
        int found = Arrays.binarySearch(places, wrapped);
        int left = Math.max(0, found >= 0 ? found : -found - 2);
        // At a jump itself the value is that on its right.
        left += found >= 0 && left + 1 < places.length && !continues(left) ? 1 : 0;
        int low = left;
        while (low > left - MOST_POINTS && continues(low - 1)) {
            low--;
        }
        int high = left;
        while (high < left + MOST_POINTS && continues(high)) {
            high++;
        }
        int count = Math.min(MOST_POINTS, high - low + 1);
        count = evenlySpaced(first(left, count, low, high), count) ? count : 2;
        int first = first(left, count, low, high);
        double re = 0;
        double im = 0;
        for (int k = first; k < first + count; k++) {
            double weight = 1;
            for (int other = first; other < first + count; other++) {
                weight *= other == k ? 1 : (wrapped - place(other)) / (place(k) - place(other));
            }
            re += real[Math.floorMod(k, places.length)] * weight;
            im += imaginary[Math.floorMod(k, places.length)] * weight;
        }
        return new Complex(re, im);
    }

    /** Whether a sample and the next belong to one smooth piece. */
    private boolean continues(int index) {
        int own = Math.floorMod(index, places.length);
        return own == places.length - 1 ? joined : places[own] != places[own + 1];
    }

    /** The first of so many samples around a gap, which stay between two indices. */
    private static int first(int left, int count, int low, int high) {
        return Math.max(low, Math.min(high + 1 - count, left - count / 2 + 1));
    }

    /** Across very uneven gaps a high degree swings wildly, so there the samples are joined by straight lines. */
    private boolean evenlySpaced(int first, int count) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int k = first; k < first + count - 1; k++) {
            shortest = Math.min(shortest, place(k + 1) - place(k));
            longest = Math.max(longest, place(k + 1) - place(k));
        }
        return longest <= 8 * shortest;
    }

    private double place(int index) {
        return places[Math.floorMod(index, places.length)] + period * Math.floorDiv(index, places.length);
    }
}
