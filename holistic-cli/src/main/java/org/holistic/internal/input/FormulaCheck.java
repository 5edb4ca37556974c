package org.holistic.internal.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Source;

/** Checks the values of a coefficient that a medium gives as a formula. */
final class FormulaCheck {
    private static final int SAMPLES = 4096;

    private final Medium medium;
    private final Source source;
    private final String name;
    private final DoubleUnaryOperator along;
    private final double size;
    /** The x of the least value among even samples and the middles of all layers. */
    private final double lowest;

    /** Refuses a formula that is not finite and real. */
    FormulaCheck(Medium medium, String name, Source source) {
        this.medium = medium;
        this.name = name;
        this.source = source;
        along = medium.along(name);
        double[] ends = medium.layerEnds();
        double[] places = DoubleStream.concat(
                        IntStream.range(1, ends.length).mapToDouble(k -> (ends[k - 1] + ends[k]) / 2),
                        IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> (double) k / SAMPLES))
                .map(this::place)
                .toArray();
        double[] values = Arrays.stream(places).map(along).toArray();
        size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        lowest = places[
                IntStream.range(0, values.length)
                        .reduce((a, b) -> values[b] < values[a] ? b : a)
                        .orElseThrow()];
    }

    private double place(double share) {
        return medium.origin() + share * medium.length();
    }

    /** A zero between two samples is found by descending from the lowest. */
    void requirePositive() {
        double x = lowest;
        for (double step = 0.5 / SAMPLES; step > 1e-12; step /= 2) {
            x = DoubleStream.of(x, x - step * medium.length(), x + step * medium.length())
                    .boxed()
                    .min(Comparator.comparingDouble(along::applyAsDouble))
                    .orElseThrow();
        }
        if (along.applyAsDouble(x) <= (medium.isLayered() ? 0 : 1e-14 * size)) {
            throw source.error("must be positive, but is " + Numbers.brief(along.applyAsDouble(x)) + " at x = "
                    + Numbers.rounded(x, 7));
        }
    }

    void requirePeriodic() {
        Map<String, DoubleUnaryOperator> others = new TreeMap<>(medium.functions());
        others.remove(name);
        Formula formula = new Formula(source, medium.parameters(), Set.of("x"), others);
        for (int k = 0; k < 64; k++) {
            double x = place((k + 0.381966) / 64);
            if (formula.at(x + medium.length(), 0).subtract(formula.at(x, 0)).norm() > 1e-6 * size) {
                throw source.error("does not repeat after medium.period, as at x = " + Numbers.rounded(x, 6)
                        + ". To repeat a formula for one period, write mod(x, the period) for x");
            }
        }
    }
}
