package org.holistic.internal.closure.homogenisation;

import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.grid.Grid;

/** A medium with no period, which spans the domain. */
public record SpanningMedium(
        SortedMap<String, Coefficient> coefficients, double origin, double length, Map<String, Double> parameters)
        implements Medium {
    @Override
    public DoubleUnaryOperator along(String name) {
        DoubleUnaryOperator profile = profile(name);
        return x -> profile.applyAsDouble(Math.max(0, Math.min(1, (x - origin) / length)));
    }

    @Override
    public double repeats(Grid grid) {
        return 1;
    }
}
