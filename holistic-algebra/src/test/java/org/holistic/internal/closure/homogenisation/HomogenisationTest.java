package org.holistic.internal.closure.homogenisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected coefficients come from expanding each laminate's transfer matrix, which homogenisation does not use. */
class HomogenisationTest {
    private static final Pde DIFFUSION = PdeReader.read(
            List.of(new Source("test", "u_t = (kappa*u_x)_x")),
            new PdeReader.Declared(Set.of(), Set.of("kappa"), field -> Optional.of(false)));

    private static List<Rational> fractions(String list) {
        return Arrays.stream(list.split(" ", -1))
                .map(text -> (text + "/1").split("/", -1))
                .map(parts -> Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1])))
                .toList();
    }

    private static PeriodicMedium medium(Coefficient kappa) {
        return new PeriodicMedium(Polynomial.ONE, new TreeMap<>(Map.of("kappa", kappa)), 0, Rational.HALF, Map.of());
    }

    private static PeriodicMedium laminate(String edges, String values) {
        return medium(new Coefficient.Layers(fractions(edges), fractions(values), true));
    }

    private static Homogenised homogenised(PeriodicMedium medium, int derivatives) {
        return Homogenisation.of(
                DIFFUSION,
                medium,
                Boundary.PERIODIC,
                Truncation.DEFAULT.withOrder(derivatives),
                Amplitude.AVERAGE,
                Progress.NONE);
    }

    private static Rational coefficient(Pde pde, int derivative) {
        Equation equation = pde.equation("u");
        return equation.rate()
                .coefficientOf(equation.jet(derivative), 1)
                .asRational()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "1/2 1, 1 10, 20/11 135/5324 -9423/5153632 18350757/139684041728",
        "1/4 3/4 1, 1 100 5, 200/61 45675/453962 -66669115/13513540816 5624690700355/33790770972897792"
    })
    void aLaminateHasTheCoefficientsOfItsTransferMatrix(String edges, String values, String expected) {
        Pde pde = homogenised(laminate(edges, values), 8).pde();
        assertThat(Stream.of(2, 4, 6, 8).map(n -> coefficient(pde, n))).containsExactlyElementsOf(fractions(expected));
        assertThat(Stream.of(1, 3, 5, 7).map(n -> coefficient(pde, n))).containsOnly(Rational.ZERO);
    }

    /** The mean of 1 / (2 + cos) is 1 / sqrt(3). */
    @Test
    void theLimitOfASmoothMediumIsItsHarmonicMean() {
        PeriodicMedium smooth = medium(new Coefficient.Varying(new Source("test", "2 + cos(2*pi*x)")));
        assertThat(coefficient(homogenised(smooth, 4).limit(), 2).doubleValue()).isCloseTo(Math.sqrt(3), within(1e-10));
    }

    /** Rytov's relation for two layers: cos k = cos a cos b - (r + 1/r) sin a sin b / 2, with r the ratio of impedances. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 3})
    void blochModesObeyTheRelationForTwoLayers(double k) {
        double frequency = Math.sqrt(Bloch.of(DIFFUSION, laminate("1/2 1", "1 10"), Map.of())
                .orElseThrow()
                .eigenvalue(k));
        double r = Math.sqrt(10);
        double a = frequency / 2;
        double b = a / r;
        assertThat(Math.cos(a) * Math.cos(b) - (r + 1 / r) * Math.sin(a) * Math.sin(b) / 2)
                .isCloseTo(Math.cos(k), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6})
    void theSeriesMissesTheBlochRateByItsFirstOmittedPower(int derivatives) {
        PeriodicMedium medium = laminate("1/3 1", "2 7");
        Pde pde = homogenised(medium, derivatives).pde();
        Bloch bloch = Bloch.of(DIFFUSION, medium, Map.of()).orElseThrow();
        DoubleUnaryOperator error = k -> bloch.eigenvalue(k)
                + IntStream.rangeClosed(1, derivatives / 2)
                        .mapToDouble(n -> coefficient(pde, 2 * n).doubleValue() * Math.pow(-k * k, n))
                        .sum();
        assertThat(Math.log(error.applyAsDouble(0.5) / error.applyAsDouble(0.25)) / Math.log(2))
                .isCloseTo(derivatives + 2, within(0.2));
    }
}
