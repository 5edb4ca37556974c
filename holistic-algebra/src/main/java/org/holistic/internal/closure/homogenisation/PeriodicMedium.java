package org.holistic.internal.closure.homogenisation;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;

/**
 * A medium that repeats.
 *
 * @param origin the x at which a period begins, and so does the first element
 * @param middle where in its period an element's centre lies: 1/2, or 0 if the element has an even number of periods
 */
public record PeriodicMedium(
        Polynomial period,
        SortedMap<String, Coefficient> coefficients,
        double origin,
        Rational middle,
        Map<String, Double> parameters)
        implements Medium {
    @Override
    public double length() {
        return new Constants(parameters, Double.NaN).value(period).getReal();
    }

    @Override
    public SortedSet<String> parameterNames() {
        SortedSet<String> names = Medium.super.parameterNames();
        names.addAll(Pde.parametersOf(period));
        return names;
    }

    @Override
    public DoubleUnaryOperator along(String name) {
        return repeated(profile(name));
    }

    /** A function of the share as one of x. */
    DoubleUnaryOperator repeated(DoubleUnaryOperator profile) {
        double length = length();
        return x -> {
            double periods = (x - origin) / length;
            return profile.applyAsDouble(periods - Math.floor(periods));
        };
    }

    @Override
    public double repeats(Grid grid) {
        return grid.length() / length();
    }

    /** The number of periods in a domain, if that is a whole number. */
    public OptionalLong wholePeriods(Grid grid) {
        double count = repeats(grid);
        return count < 0.5 || count > 1e12 || Math.abs(count - Math.rint(count)) > 1e-9 * Math.min(count, 1e6)
                ? OptionalLong.empty()
                : OptionalLong.of(Math.round(count));
    }

    /** Whether the elements are equal, and each holds a whole number of periods. */
    public boolean fits(Grid grid) {
        return !grid.unequal() && wholePeriods(grid).stream().anyMatch(count -> count % grid.elements() == 0);
    }

    /** The same medium, for elements that each span so many periods. */
    public PeriodicMedium under(long periodsPerElement) {
        return new PeriodicMedium(
                period, coefficients, origin, periodsPerElement % 2 == 1 ? Rational.HALF : Rational.ZERO, parameters);
    }

    /** Whether every coefficient is given as layers, in fractions. */
    boolean hasExactLayers() {
        return coefficients.values().stream().allMatch(Coefficient.Layers.class::isInstance);
    }

    /** The edges of those layers, with 0 and 1. */
    SortedSet<Rational> layerEdges() {
        SortedSet<Rational> edges = new TreeSet<>(List.of(Rational.ZERO, Rational.ONE));
        for (Coefficient coefficient : coefficients.values()) {
            if (coefficient instanceof Coefficient.Layers layers) {
                edges.addAll(layers.edges());
            }
        }
        return edges;
    }
}
