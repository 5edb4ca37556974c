package org.holistic.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.Recipe;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The homogenised PDE and the dispersion of a periodic medium, against exact values. */
class HomogenisedPdeTest {
    private static final String HEAT = "u_t = (kappa*u_x)_x";

    /** Each layer is a share of the period and a value, with commas between layers. */
    private static Coefficient layers(String text) {
        List<Rational> ends = new ArrayList<>();
        List<Rational> values = new ArrayList<>();
        Rational end = Rational.ZERO;
        for (String layer : text.split(", ", -1)) {
            String[] numbers = layer.split(" ", -1);
            end = end.plus(Rational.ofDecimal(Double.parseDouble(numbers[0])));
            ends.add(end);
            values.add(Rational.ofDecimal(Double.parseDouble(numbers[1])));
        }
        return new Coefficient.Layers(ends, values, true);
    }

    private static Coefficient formula(String text) {
        return new Coefficient.Varying(new Source("medium", text));
    }

    private static PeriodicMedium medium(
            String period, Map<String, Coefficient> coefficients, Map<String, Double> parameters) {
        Source source = new Source("period", period);
        Polynomial length = new Translator(source, Map.of(), parameters.keySet(), Set.of())
                .translate(Parser.expression(source, parameters.keySet()));
        return new PeriodicMedium(length, new TreeMap<>(coefficients), 0, Rational.HALF, parameters);
    }

    /** On elements of one period each. */
    private static Analysis analyse(String equation, PeriodicMedium medium, Recipe recipe) {
        Pde pde = PdeReader.read(
                List.of(new Source("equation", equation)),
                new PdeReader.Declared(
                        medium.parameters().keySet(), medium.coefficients().keySet(), field -> Optional.empty()));
        SeriesClosure closure =
                recipe.coupling().derive(pde, Geometry.PLAIN.withMedium(Optional.of(medium)), Progress.NONE);
        Constants constants = new Constants(medium.parameters(), medium.length());
        return Analysis.of(closure, new Analysis.Givens(Optional.of(constants), UniformState.ZERO, 16, 1, List.of()));
    }

    private static Analysis heat(Coefficient kappa) {
        return analyse(HEAT, medium("1", Map.of("kappa", kappa), Map.of()), Recipe.DEFAULT.withOrder(8));
    }

    private static JsonValue json(Analysis analysis) {
        return JsonValue.parse(Json.write(analysis.json()), "analysis");
    }

    /** The coefficient of each derivative in the homogenised PDE. */
    private static Map<Integer, String> coefficients(Analysis analysis) {
        Map<Integer, String> found = new TreeMap<>();
        json(analysis)
                .get("medium", "homogenised_pde", "u")
                .items()
                .forEach(term -> found.put(
                        term.get("factors").items().get(0).get("derivative").whole(99),
                        term.get("re").text()));
        return found;
    }

    private static double value(String fraction) {
        String[] parts = (fraction + "/1").split("/", -1);
        return Rational.quotient(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }

    /** The expected values come from the transfer matrix. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        0.5 1, 0.5 10           # 20/11 135/5324 -9423/5153632 18350757/139684041728
        0.25 1, 0.5 100, 0.25 5 # 200/61 45675/453962 -66669115/13513540816 5624690700355/33790770972897792
        """)
    void layersGiveExactCoefficients(String layers, String expected) {
        assertThat(coefficients(heat(layers(layers))).values()).containsExactly(expected.split(" ", -1));
    }

    @Test
    void aFormulaWithJumpsGivesTheCoefficientsOfItsLayers() {
        Map<Integer, String> exact = coefficients(heat(layers("0.3 1, 0.7 100")));
        Map<Integer, String> numerical = coefficients(heat(formula("1 + 99*(mod(x, 1) > 0.3)")));
        assertThat(numerical.keySet()).isEqualTo(exact.keySet());
        exact.forEach((order, fraction) ->
                assertThat(value(numerical.get(order))).isCloseTo(value(fraction), withinPercentage(1e-7)));
    }

    @Test
    void theSeriesOfThePaperEmergesAsTheAmplitudeShrinks() {
        for (double a : new double[] {0.1, 0.01, 0.001}) {
            Map<Integer, String> found = coefficients(analyse(
                    HEAT,
                    medium("2*pi/k", Map.of("kappa", formula("1/(1 + a*cos(k*x))")), Map.of("k", 3.0, "a", a)),
                    Recipe.DEFAULT.withOrder(8)));
            assertThat(found.keySet()).containsExactly(2, 4, 6, 8);
            assertThat(value(found.get(4))).isCloseTo(a * a / (2 * 9), withinPercentage(1e-5));
            assertThat(value(found.get(6))).isCloseTo(-2 * a * a / 81, withinPercentage(100 * a * a));
        }
    }

    static List<Coefficient> conductivities() {
        return List.of(formula("1/(1 + 0.9*cos(2*pi*x))"), layers("0.2 1, 0.5 100, 0.3 7"));
    }

    @ParameterizedTest
    @MethodSource("conductivities")
    void theClosureFollowsTheBlochCurveWhereTheHarmonicMeanLeavesIt(Coefficient kappa) {
        PeriodicMedium medium = medium("1", Map.of("kappa", kappa, "rho", layers("0.4 1, 0.6 1.5")), Map.of());
        JsonValue curves = json(analyse(
                        "rho*u_tt = (kappa*u_x)_x",
                        medium,
                        Recipe.DEFAULT.withCoupling("overlap").withOrder(6)))
                .get("dispersion");
        ToDoubleFunction<String> atAQuarter =
                curve -> curves.get(curve, "frequency").items().get(32).number();
        double exact = atAQuarter.applyAsDouble("bloch");
        assertThat(atAQuarter.applyAsDouble("closure")).isCloseTo(exact, withinPercentage(1e-4));
        assertThat(Math.abs(atAQuarter.applyAsDouble("pde") / exact - 1)).isGreaterThan(1e-3);
    }

    @Test
    void aThinBarrierInAFormulaIsSeen() {
        PeriodicMedium medium =
                medium("1", Map.of("kappa", formula("1 - 0.9999*(abs(mod(x, 1) - 0.3712) < 0.00005)")), Map.of());
        // The harmonic mean is 1/(0.9999 + 1).
        assertThat(analyse(HEAT, medium, Recipe.DEFAULT.withOrder(2)).text(false))
                .contains("The effective coefficient of u is 0.50002500");
    }
}
