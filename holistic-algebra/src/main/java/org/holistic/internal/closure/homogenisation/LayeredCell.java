package org.holistic.internal.closure.homogenisation;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;

/**
 * Exact arithmetic on layers. A function is a polynomial in each layer, in a coordinate from 0 to 1 across it. All its
 * coefficients stand over one denominator, since reducing each of them would cost far more than the sums do.
 */
final class LayeredCell implements Cell<LayeredCell.Pieces> {
    /** The longest fractions that are kept exact. Longer ones take minutes to derive, and cannot be read. */
    private static final int MOST_BITS = 40_000;

    /** The numerators by power, then by layer. */
    record Pieces(List<List<BigInteger>> powers, BigInteger denominator) {}

    private final PeriodicMedium medium;
    private final List<Rational> edges;
    private final int layers;
    private final Pieces shares;

    LayeredCell(PeriodicMedium medium) {
        this.medium = medium;
        edges = List.copyOf(medium.layerEdges());
        layers = edges.size() - 1;
        shares = constant(layer -> edges.get(layer + 1).minus(edges.get(layer)));
    }

    /** Whether a medium is exact layers whose fractions stay short enough, up to so many derivatives. */
    static boolean suits(PeriodicMedium medium, int derivatives) {
        long bits = 0;
        for (Coefficient coefficient : medium.coefficients().values()) {
            if (!(coefficient instanceof Coefficient.Layers data)
                    || !data.exact()
                    || data.values().size() > 5000) {
                return false;
            }
            BigInteger common = BigInteger.ONE;
            for (int k = 0; k < data.values().size() && common.bitLength() <= MOST_BITS; k++) {
                Rational value = data.values().get(k);
                common = lcm(
                        lcm(lcm(common, value.numerator().abs().max(BigInteger.ONE)), value.denominator()),
                        data.edges().get(k).denominator());
            }
            bits += common.bitLength();
        }
        return bits * derivatives <= MOST_BITS;
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.multiply(b.divide(a.gcd(b)));
    }

    private List<BigInteger> byLayer(IntFunction<BigInteger> value) {
        return IntStream.range(0, layers).mapToObj(value).toList();
    }

    private Pieces constant(IntFunction<Rational> value) {
        List<Rational> values = IntStream.range(0, layers).mapToObj(value).toList();
        BigInteger common = values.stream().map(Rational::denominator).reduce(BigInteger.ONE, LayeredCell::lcm);
        return new Pieces(
                List.of(byLayer(k -> values.get(k)
                        .numerator()
                        .multiply(common.divide(values.get(k).denominator())))),
                common);
    }

    private List<BigInteger> sum(List<BigInteger> a, List<BigInteger> b) {
        return byLayer(k -> a.get(k).add(b.get(k)));
    }

    private List<List<BigInteger>> zeros(int powers) {
        return new ArrayList<>(Collections.nCopies(powers, byLayer(k -> BigInteger.ZERO)));
    }

    @Override
    public Polynomial scale() {
        return medium.period();
    }

    @Override
    public Polynomial coefficient(String name, Function<Pieces, Polynomial> naming) {
        Coefficient.Layers data =
                (Coefficient.Layers) requireNonNull(medium.coefficients().get(name));
        return naming.apply(constant(layer -> data.at(edges.get(layer))));
    }

    @Override
    public Pieces one() {
        return constant(layer -> Rational.ONE);
    }

    @Override
    public Pieces product(Pieces a, Pieces b) {
        List<List<BigInteger>> powers = zeros(a.powers.size() + b.powers.size() - 1);
        for (int m = 0; m < a.powers.size(); m++) {
            for (int n = 0; n < b.powers.size(); n++) {
                List<BigInteger> left = a.powers.get(m);
                List<BigInteger> right = b.powers.get(n);
                powers.set(
                        m + n, sum(powers.get(m + n), byLayer(k -> left.get(k).multiply(right.get(k)))));
            }
        }
        return new Pieces(powers, a.denominator.multiply(b.denominator));
    }

    @Override
    public Pieces reciprocal(Pieces function) {
        return constant(layer ->
                Rational.of(function.denominator, function.powers.get(0).get(layer)));
    }

    @Override
    public Optional<Pieces> combination(List<Rational> weights, List<Pieces> functions) {
        List<Rational> scales = IntStream.range(0, weights.size())
                .mapToObj(k -> weights.get(k).times(Rational.of(BigInteger.ONE, functions.get(k).denominator)))
                .toList();
        BigInteger common = scales.stream().map(Rational::denominator).reduce(BigInteger.ONE, LayeredCell::lcm);
        List<List<BigInteger>> powers =
                zeros(functions.stream().mapToInt(f -> f.powers.size()).max().orElse(0));
        for (int f = 0; f < functions.size(); f++) {
            BigInteger factor = scales.get(f)
                    .numerator()
                    .multiply(common.divide(scales.get(f).denominator()));
            for (int n = 0; n < functions.get(f).powers.size(); n++) {
                List<BigInteger> own = functions.get(f).powers.get(n);
                powers.set(n, sum(powers.get(n), byLayer(k -> own.get(k).multiply(factor))));
            }
        }
        while (!powers.isEmpty() && powers.get(powers.size() - 1).stream().allMatch(value -> value.signum() == 0)) {
            powers.remove(powers.size() - 1);
        }
        return powers.isEmpty() ? Optional.empty() : Optional.of(lowestTerms(powers, common));
    }

    /**
     * Reduces to lowest terms. The first few numerators usually fix the gcd, so one division checks each of the others.
     */
    private Pieces lowestTerms(List<List<BigInteger>> powers, BigInteger denominator) {
        BigInteger shared = denominator;
        for (List<BigInteger> power : powers) {
            for (BigInteger value : power) {
                shared = value.mod(shared).signum() == 0 ? shared : shared.gcd(value);
            }
        }
        BigInteger factor = shared;
        return new Pieces(
                powers.stream()
                        .map(power -> byLayer(k -> power.get(k).divide(factor)))
                        .toList(),
                denominator.divide(factor));
    }

    @Override
    public Pieces integral(Pieces function) {
        Pieces scaled = product(function, shares);
        BigInteger common = IntStream.rangeClosed(1, scaled.powers.size())
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, LayeredCell::lcm);
        List<List<BigInteger>> powers = new ArrayList<>();
        for (List<BigInteger> power : scaled.powers) {
            BigInteger factor = common.divide(BigInteger.valueOf(powers.size() + 1L));
            powers.add(byLayer(k -> power.get(k).multiply(factor)));
        }
        List<BigInteger> gains = powers.stream().reduce(this::sum).orElseThrow();
        List<BigInteger> starts = new ArrayList<>(List.of(BigInteger.ZERO));
        for (int layer = 0; layer < layers - 1; layer++) {
            starts.add(starts.get(layer).add(gains.get(layer)));
        }
        powers.add(0, starts);
        return new Pieces(powers, scaled.denominator.multiply(common));
    }

    @Override
    public Rational mean(Pieces function) {
        return value(integral(function), Rational.ONE);
    }

    @Override
    public Optional<Pieces> offCentre() {
        return combination(List.of(Rational.ONE, Rational.HALF.negate()), List.of(integral(one()), one()));
    }

    @Override
    public Rational value(Pieces function, Rational place) {
        int layer = layerOf(Collections.binarySearch(edges, place));
        Rational within =
                place.minus(edges.get(layer)).over(edges.get(layer + 1).minus(edges.get(layer)));
        Rational value = Rational.ZERO;
        for (int n = function.powers.size() - 1; n >= 0; n--) {
            value = value.times(within).plus(Rational.of(function.powers.get(n).get(layer), BigInteger.ONE));
        }
        return value.times(Rational.of(BigInteger.ONE, function.denominator));
    }

    private int layerOf(int searchResult) {
        return Math.min(layers - 1, searchResult >= 0 ? searchResult : -searchResult - 2);
    }

    @Override
    public DoubleUnaryOperator numerical(Pieces function) {
        double[] ends = edges.stream().mapToDouble(Rational::doubleValue).toArray();
        double[][] powers = function.powers.stream()
                .map(power -> power.stream()
                        .mapToDouble(top -> Rational.quotient(top, function.denominator))
                        .toArray())
                .toArray(double[][]::new);
        return place -> {
            int layer = layerOf(Arrays.binarySearch(ends, place));
            double within = (place - ends[layer]) / (ends[layer + 1] - ends[layer]);
            double value = 0;
            for (int n = powers.length - 1; n >= 0; n--) {
                value = value * within + powers[n][layer];
            }
            return value;
        };
    }
}
