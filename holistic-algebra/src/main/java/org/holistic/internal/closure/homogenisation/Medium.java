package org.holistic.internal.closure.homogenisation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.syntax.Formula;

/** Coefficients that an equation names. They are given over one stretch of x, in which a place is a share from 0 to 1. */
public sealed interface Medium permits PeriodicMedium, SpanningMedium {
    /** By name. A formula may use the others, though not in a circle. */
    SortedMap<String, Coefficient> coefficients();

    /** The values that are known. */
    Map<String, Double> parameters();

    /** The x at which the stretch begins. */
    double origin();

    /** The length of the stretch: a period, or the whole domain. */
    double length();

    /** A coefficient as a function of x. */
    DoubleUnaryOperator along(String name);

    /** How often the stretch fits into a grid's interval. */
    double repeats(Grid grid);

    /** The parameters that the medium uses. */
    default SortedSet<String> parameterNames() {
        SortedSet<String> names = new TreeSet<>();
        coefficients().values().forEach(coefficient -> names.addAll(namesIn(coefficient)));
        names.removeIf(name ->
                coefficients().containsKey(name) || (!parameters().containsKey(name) && name.matches("x|t|i|e|pi")));
        return names;
    }

    private Set<String> namesIn(Coefficient coefficient) {
        return coefficient instanceof Coefficient.Varying varying
                ? varying.names(Stream.concat(parameters().keySet().stream(), coefficients().keySet().stream())
                        .collect(Collectors.toSet()))
                : Set.of();
    }

    /** A coefficient as a function of the share. */
    default DoubleUnaryOperator profile(String name) {
        Coefficient coefficient = requireNonNull(coefficients().get(name));
        if (coefficient instanceof Coefficient.Piecewise pieces) {
            double[] ends = pieces.ends();
            double[] values = pieces.levels();
            return place -> {
                int found = Arrays.binarySearch(ends, place);
                return values[Math.min(values.length - 1, found >= 0 ? found + 1 : -found - 1)];
            };
        }
        double origin = origin();
        double length = length();
        Map<String, DoubleUnaryOperator> others = new HashMap<>();
        namesIn(coefficient).stream()
                .filter(other -> coefficients().containsKey(other))
                .forEach(other -> {
                    DoubleUnaryOperator profile = profile(other);
                    others.put(other, x -> profile.applyAsDouble((x - origin) / length));
                });
        Formula formula = new Formula(((Coefficient.Varying) coefficient).source(), parameters(), Set.of("x"), others);
        return place -> {
            Complex value = formula.at(origin + length * place, 0);
            if (value.getImaginary() != 0) {
                throw formula.source().error("a medium's coefficient must be real");
            }
            return value.getReal();
        };
    }

    /** Every coefficient as a function of x. */
    default Map<String, DoubleUnaryOperator> functions() {
        Map<String, DoubleUnaryOperator> functions = new TreeMap<>();
        coefficients().keySet().forEach(name -> functions.put(name, along(name)));
        return functions;
    }

    /** Whether every coefficient is constant between the ends of the layers. */
    default boolean isLayered() {
        return coefficients().values().stream()
                .noneMatch(coefficient -> namesIn(coefficient).contains("x"));
    }

    /** The shares at which any layer ends, with 0 and 1. */
    default double[] layerEnds() {
        DoubleStream ends = coefficients().values().stream()
                .filter(Coefficient.Piecewise.class::isInstance)
                .flatMapToDouble(pieces -> Arrays.stream(((Coefficient.Piecewise) pieces).ends()));
        double[] all = DoubleStream.concat(DoubleStream.of(0, 1), ends).sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] > all[k - 1])
                .mapToDouble(k -> all[k])
                .toArray();
    }

    /** The shares where a coefficient is not smooth, with 0 and 1. */
    default double[] interfaces() {
        return isLayered() ? layerEnds() : Panels.interfaces(this);
    }

    /** The interfaces, and further shares that close in on each narrow feature. */
    default double[] outline() {
        return isLayered() ? layerEnds() : Panels.outline(this);
    }

    /** The shares between which every coefficient is a polynomial to round-off, with 0 and 1. */
    default double[] panels() {
        return isLayered() ? layerEnds() : Panels.edges(this);
    }
}
