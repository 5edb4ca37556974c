package org.holistic.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Periodic data between its samples, by the polynomial through the nearest ones. */
public final class SampledProfile implements Profile {
    private static final int EACH_SIDE = 4;

    private final double[] places;
    private final List<Complex> values;
    private final double period;

    /** The places increase, and span less than a period. */
    public SampledProfile(double[] places, List<Complex> values, double period) {
        this.places = places.clone();
        this.values = List.copyOf(values);
        this.period = period;
    }

    @Override
    public Complex at(double x) {
        double wrapped = x - period * Math.floor((x - places[0]) / period);
        int found = Arrays.binarySearch(places, wrapped);
        int left = found >= 0 ? found : -found - 2;
        int side = evenlySpaced(left) ? EACH_SIDE : 1;
        Complex sum = Complex.ZERO;
        for (int k = left - side + 1; k <= left + side; k++) {
            double weight = 1;
            for (int other = left - side + 1; other <= left + side; other++) {
                weight *= other == k ? 1 : (wrapped - place(other)) / (place(k) - place(other));
            }
            sum = sum.add(values.get(Math.floorMod(k, places.length)).multiply(weight));
        }
        return sum;
    }

    /** Across very uneven gaps a high degree swings wildly, so there the samples are joined by straight lines. */
    private boolean evenlySpaced(int left) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int k = left - EACH_SIDE + 1; k < left + EACH_SIDE; k++) {
            shortest = Math.min(shortest, place(k + 1) - place(k));
            longest = Math.max(longest, place(k + 1) - place(k));
        }
        return longest <= 8 * shortest;
    }

    private double place(int index) {
        return places[Math.floorMod(index, places.length)] + period * Math.floorDiv(index, places.length);
    }
}
