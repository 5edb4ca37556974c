package org.holistic.internal.closure.homogenisation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;

/** Functions as their values at the Gauss nodes of {@link Panels}, for any medium. */
final class NumericalCell implements Cell<double[]> {
    /** A sum this much smaller than its parts is round-off, and counts as zero. */
    private static final double ROUND_OFF = 1e-12;

    private static final int NODES = Panels.NODES;
    /** The integral from a panel's start to each node, as weights on the values. */
    private static final double[][] INTEGRAL = new double[NODES][NODES];

    static {
        for (int column = 0; column < NODES; column++) {
            double[] basis = new double[NODES];
            basis[column] = 1;
            for (int row = 0; row < NODES; row++) {
                double end = Panels.RULE.getPoint(row);
                INTEGRAL[row][column] = (end + 1)
                        / 4
                        * Panels.RULE.integrate(s -> Panels.interpolate(basis, 0, Panels.place(-1, end, s)));
            }
        }
    }

    private final PeriodicMedium medium;
    private final double[] edges;
    private final double[] places;
    private final double[] weights;

    NumericalCell(PeriodicMedium medium) {
        this.medium = medium;
        edges = Panels.edges(medium);
        places = new double[NODES * (edges.length - 1)];
        Arrays.setAll(
                places, k -> Panels.place(edges[k / NODES], edges[k / NODES + 1], Panels.RULE.getPoint(k % NODES)));
        weights = values(k -> width(k / NODES) / 2 * Panels.RULE.getWeight(k % NODES));
    }

    private double width(int panel) {
        return edges[panel + 1] - edges[panel];
    }

    private double[] values(IntToDoubleFunction value) {
        double[] values = new double[places.length];
        Arrays.setAll(values, value);
        return values;
    }

    /** The period stays symbolic only where no formula ties it to a value. */
    @Override
    public Polynomial scale() {
        return medium.hasExactLayers() ? medium.period() : Polynomial.of(Rational.ofDecimal(medium.length()));
    }

    @Override
    public Polynomial coefficient(String name, Function<double[], Polynomial> naming) {
        return naming.apply(Arrays.stream(places).map(medium.profile(name)).toArray());
    }

    @Override
    public double[] one() {
        return values(k -> 1);
    }

    @Override
    public double[] product(double[] a, double[] b) {
        return values(k -> a[k] * b[k]);
    }

    @Override
    public double[] reciprocal(double[] function) {
        return values(k -> 1 / function[k]);
    }

    @Override
    public Optional<double[]> combination(List<Rational> scales, List<double[]> functions) {
        double[] sum = new double[places.length];
        double parts = 0;
        for (int f = 0; f < functions.size(); f++) {
            double scale = scales.get(f).doubleValue();
            double[] function = functions.get(f);
            Arrays.setAll(sum, k -> sum[k] + scale * function[k]);
            parts += Math.abs(scale) * size(function);
        }
        return size(sum) <= ROUND_OFF * parts ? Optional.empty() : Optional.of(sum);
    }

    private double size(double[] function) {
        return IntStream.range(0, places.length)
                .mapToDouble(k -> weights[k] * Math.abs(function[k]))
                .sum();
    }

    @Override
    public double[] integral(double[] function) {
        double[] result = new double[places.length];
        double before = 0;
        for (int start = 0; start < places.length; start += NODES) {
            double gain = 0;
            for (int row = 0; row < NODES; row++) {
                double sum = 0;
                for (int column = 0; column < NODES; column++) {
                    sum += INTEGRAL[row][column] * function[start + column];
                }
                result[start + row] = before + width(start / NODES) * sum;
                gain += weights[start + row] * function[start + row];
            }
            before += gain;
        }
        return result;
    }

    @Override
    public Rational mean(double[] function) {
        return rounded(
                IntStream.range(0, places.length)
                        .mapToDouble(k -> weights[k] * function[k])
                        .sum(),
                function);
    }

    private Rational rounded(double value, double[] function) {
        if (!Double.isFinite(value)) {
            throw new InputException("medium: its numbers overflow; look for a coefficient that comes near zero");
        }
        return Math.abs(value) <= ROUND_OFF * size(function)
                ? Rational.ZERO
                : Rational.of(new BigDecimal(value, new MathContext(15)));
    }

    @Override
    public Optional<double[]> offCentre() {
        return Optional.of(values(k -> places[k] - 0.5));
    }

    @Override
    public Rational value(double[] function, Rational place) {
        return rounded(numerical(function).applyAsDouble(place.doubleValue()), function);
    }

    @Override
    public DoubleUnaryOperator numerical(double[] function) {
        return place -> {
            int found = Arrays.binarySearch(edges, place);
            int panel = Math.min(edges.length - 2, found >= 0 ? found : -found - 2);
            return Panels.interpolate(function, panel * NODES, 2 * (place - edges[panel]) / width(panel) - 1);
        };
    }
}
