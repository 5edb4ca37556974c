package org.holistic.internal.closure.coupling;

import java.util.OptionalInt;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.grid.Amplitude;

/**
 * The parameters that all series couplings share.
 *
 * @param leading the order of the leading derivative, if it is fixed; 0 interpolates the subgrid field
 * @param wallOrder the highest order at walls, if it is fixed
 */
public record SeriesOptions(Truncation truncation, Amplitude amplitude, OptionalInt leading, OptionalInt wallOrder) {
    public static final SeriesOptions DEFAULT =
            new SeriesOptions(Truncation.DEFAULT, Amplitude.AVERAGE, OptionalInt.empty(), OptionalInt.empty());

    public SeriesOptions with(Truncation other) {
        return new SeriesOptions(other, amplitude, leading, wallOrder);
    }

    public SeriesOptions withLeading(int order) {
        return new SeriesOptions(truncation, amplitude, OptionalInt.of(order), wallOrder);
    }
}
