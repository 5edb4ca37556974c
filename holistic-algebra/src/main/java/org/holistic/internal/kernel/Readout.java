package org.holistic.internal.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;

/**
 * Reads a field off its coefficients, where it is a sum of products of one basis function along each axis. The coefficients may
 * hold several rows, and the results then hold as many. It serves one thread.
 */
public final class Readout {
    /** A run asks for the same few grids in every frame. */
    private static final int MOST_REMEMBERED = 6;

    private final List<Basis> bases;
    private final List<Quadrature> rules;
    private final Map<List<Object>, List<AxisReadout>> maps = new HashMap<>();

    /** The grid and the kind of amplitude, if the coefficients are amplitudes themselves. */
    private final Optional<List<Object>> own;

    /** For each axis, a basis and a Gauss rule that integrates it. */
    public Readout(List<Basis> bases, List<Quadrature> rules) {
        this(bases, rules, Optional.empty());
    }

    private Readout(List<Basis> bases, List<Quadrature> rules, Optional<List<Object>> own) {
        this.bases = bases;
        this.rules = rules;
        this.own = own;
    }

    /** For a field that is known by its amplitudes, and is interpolated between them. */
    public static Readout ofAmplitudes(Domain domain, Amplitude amplitude) {
        Stream<Basis> bases = domain.axes().stream().map(axis -> new Reconstruction(axis, amplitude));
        Stream<Quadrature> rules = domain.axes().stream().map(axis -> Quadrature.gauss(axis, new double[0], 5));
        return new Readout(bases.toList(), rules.toList(), Optional.of(List.of(domain, amplitude)));
    }

    public double[] amplitudes(Domain on, Amplitude amplitude, double[] coefficients) {
        List<Object> key = List.of(on, amplitude);
        if (own.filter(key::equals).isPresent()) {
            return coefficients.clone();
        }
        return apply(key, coefficients, axis -> {
            Grid other = on.axes().get(axis);
            return amplitude == Amplitude.AVERAGE
                    ? AxisReadout.averages(bases.get(axis), rules.get(axis), other)
                    : AxisReadout.values(bases.get(axis), rules.get(axis).grid(), other.centres(), 0);
        });
    }

    /** The values of a derivative in x. */
    public double[] values(Points points, int derivative, double[] coefficients) {
        return apply(
                List.of(points, derivative),
                coefficients,
                axis -> AxisReadout.values(
                        bases.get(axis), rules.get(axis).grid(), points.axes().get(axis), axis == 0 ? derivative : 0));
    }

    private double[] apply(List<Object> key, double[] coefficients, IntFunction<AxisReadout> along) {
        if (maps.size() >= MOST_REMEMBERED && !maps.containsKey(key)) {
            maps.clear();
        }
        List<AxisReadout> axes = maps.computeIfAbsent(
                key, unused -> IntStream.range(0, bases.size()).mapToObj(along).toList());
        Shape shape = new Shape(bases.stream().map(Basis::size).toList());
        double[] values = coefficients;
        for (int axis = 0; axis < axes.size(); axis++) {
            values = shape.mapLines(values, axis, axes.get(axis).length(), axes.get(axis)::apply);
            shape = shape.withCount(axis, axes.get(axis).length());
        }
        return values;
    }
}
