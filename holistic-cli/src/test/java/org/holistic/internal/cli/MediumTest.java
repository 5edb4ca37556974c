package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.print.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MediumTest {
    private static final String HEAT = "u_t = (kappa*u_x)_x";

    @TempDir
    Path folder;

    /** The coefficient of each derivative in the homogenised PDE. */
    private static Map<Integer, String> coefficients(Job job) {
        Map<Integer, String> found = new TreeMap<>();
        job.with("--format", "json", "--no-plot")
                .invoke("analyse")
                .json()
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

    private Job medium(String kappa) {
        return Job.example(folder, HEAT).set("medium.period=1", "medium.kappa=" + kappa, "closure.order=8");
    }

    private Job file(String content) throws IOException {
        return medium("{file='" + Files.writeString(folder.resolve("medium.csv"), content) + "'}");
    }

    /** The expected values come from the transfer matrix. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        [[0.5, 1], [0.5, 10]]                 # 20/11 135/5324 -9423/5153632 18350757/139684041728
        [["1/4", 1], [0.5, 100], [0.25, 5]]   # 200/61 45675/453962 -66669115/13513540816 5624690700355/33790770972897792
        """)
    void layersGiveExactCoefficients(String layers, String expected) {
        assertThat(coefficients(medium("{layers=" + layers + "}")).values()).containsExactly(expected.split(" ", -1));
    }

    @Test
    void aFormulaWithJumpsGivesTheCoefficientsOfItsLayers() {
        Map<Integer, String> exact = coefficients(medium("[[0.3, 1], [0.7, 100]]"));
        Map<Integer, String> numerical = coefficients(medium("1 + 99*(mod(x, 1) > 0.3)"));
        assertThat(numerical.keySet()).isEqualTo(exact.keySet());
        exact.forEach((order, fraction) ->
                assertThat(value(numerical.get(order))).isCloseTo(value(fraction), withinPercentage(1e-7)));
    }

    @Test
    void theSeriesOfThePaperEmergesAsTheAmplitudeShrinks() {
        for (double a : new double[] {0.1, 0.01, 0.001}) {
            Map<Integer, String> found = coefficients(
                    medium("1/(1 + a*cos(k*x))").set("medium.period=2*pi/k", "parameters={k=3, a=" + a + "}"));
            assertThat(found.keySet()).containsExactly(2, 4, 6, 8);
            assertThat(value(found.get(4))).isCloseTo(a * a / (2 * 9), withinPercentage(1e-5));
            assertThat(value(found.get(6))).isCloseTo(-2 * a * a / 81, withinPercentage(100 * a * a));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(1 + 0.9*cos(2*pi*x))", "[[0.2, 1], [0.5, 100], [0.3, 7]]"})
    void theClosureFollowsTheBlochCurveWhereTheHarmonicMeanLeavesIt(String kappa) {
        JsonValue curves = Job.example(folder, "rho*u_tt = (kappa*u_x)_x")
                .set(
                        "medium.period=1",
                        "medium.kappa=" + kappa,
                        "medium.rho=[[0.4, 1], [0.6, 1.5]]",
                        "closure.coupling=overlap",
                        "closure.order=6")
                .with("--format", "json", "--no-plot")
                .invoke("analyse")
                .json()
                .get("dispersion");
        ToDoubleFunction<String> atAQuarter =
                curve -> curves.get(curve, "frequency").items().get(32).number();
        double exact = atAQuarter.applyAsDouble("bloch");
        assertThat(atAQuarter.applyAsDouble("closure")).isCloseTo(exact, withinPercentage(1e-4));
        assertThat(Math.abs(atAQuarter.applyAsDouble("pde") / exact - 1)).isGreaterThan(1e-3);
    }

    /** The expected errors are those of a separate implementation. */
    @ParameterizedTest
    @CsvSource({"self-adjoint, 6, 2.0e-2", "self-adjoint, 8, 1.5e-3", "overlap, 3, 1.3e-3"})
    void aWaveInALaminateHasTheKnownErrors(String coupling, int order, double error) {
        Results results = Job.example(folder, "laminate-wave")
                .set("closure.coupling=" + coupling, "closure.order=" + order, "time.frames=2", "reference.points=4096")
                .run();
        assertThat(results.error()).isCloseTo(error, withinPercentage(10));
        assertThat(results.error("classical")).isCloseTo(0.16, withinPercentage(10));
    }

    /** The data have no microscale, which leaves an error of the second order in the period. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
        u_t = (kappa*u_x)_x - u*u_x           # average
        u_t = (kappa*u_x)_x + r*u*(1 - u)     # average
        C*u_t = (kappa*u_x)_x                 # average
        u_t = (kappa*u_x)_x                   # midpoint
        u_t = kappa*u_xx                      # average
        u_t = (kappa*u*u_x)_x                 # average
        u_t = (kappa*u_x - r*u)_x             # average
        C*u_tt = (kappa*u_x)_x - u^2          # average
        """)
    void perturbedMediaConvergeToTheResolvedSolution(String equation, String amplitude) {
        IntToDoubleFunction error = periods -> Job.of(folder, equation)
                .set(
                        "initial=1 + sin(x)/2",
                        "medium.period=2*pi/" + periods,
                        "domain.elements=" + periods,
                        "closure.amplitude=" + amplitude)
                .set(
                        "medium.kappa=[[0.2, 1], [0.5, 4], [0.3, 2]]",
                        "medium.r=[[0.3, 2], [0.7, -0.5]]",
                        "medium.C=[[0.6, 1], [0.4, 2]]")
                .set("closure.coupling=overlap", "closure.order=2", "closure.perturbation_order=2", "time.end=0.5")
                .run()
                .error();
        double fine = error.applyAsDouble(32);
        assertThat(fine).isLessThan(Math.pow(2 * Math.PI / 32, 2) / 100);
        assertThat(error.applyAsDouble(16) / fine).isGreaterThan(3);
    }

    @Test
    void theFieldAndTheFluxAreRebuiltInsideTheLayers() {
        Results results =
                Job.example(folder, "laminate-heat").set("time.frames=3").run();
        assertThat(results.text("field.csv")).startsWith("t,x,u,u_reference,u_flux,u_flux_reference\n");
        assertThat(results.rows("field.csv")).allSatisfy(row -> {
            assertThat(row[2]).isCloseTo(row[3], within(1e-4));
            assertThat(row[4]).isCloseTo(row[5], within(5e-3));
        });
        assertThat(results.error()).isLessThan(results.error("classical") / 1000);
    }

    /** In a steady state the flux is uniform, and the field rises by each layer's share of the resistance. */
    @ParameterizedTest
    @ValueSource(strings = {"self-adjoint", "overlap"})
    void aLaminateBetweenWallsReachesItsExactSteadyState(String coupling) {
        Results results = medium("[[0.5, 1], [0.5, 100]]")
                .set(
                        "domain={to=20, elements=10, left='u = 0', right='u = 1'}",
                        "initial=0",
                        "time.end=1500",
                        "time.frames=2")
                .set("closure.order=4", "closure.coupling=" + coupling)
                .run();
        DoubleUnaryOperator exact =
                x -> (Math.floor(x) + (Math.min(x % 1, 0.5) + Math.max(x % 1 - 0.5, 0) / 100) / 0.505) / 20;
        assertThat(results.rows("field.csv"))
                .allSatisfy(row -> assertThat(new double[] {row[2], row[3], row[4]})
                        .containsExactly(
                                new double[] {exact.applyAsDouble(row[1]), exact.applyAsDouble(row[1]), 1 / (20 * 0.505)
                                },
                                within(1e-6)));
    }

    @Test
    void anInsulatedLaminateKeepsItsMass() {
        Results results = medium("[[0.2, 1], [0.5, 100], [0.3, 7]]")
                .set(
                        "domain={to=20, elements=20, left='u_x = 0', right='kappa*u_x = 0'}",
                        "initial=exp(-x^2/20)",
                        "time.end=10",
                        "closure.order=4")
                .run();
        assertThat(results.summary()
                        .get("invariants", "holistic", "u", "mass_drift")
                        .number())
                .isLessThan(1e-13);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "share,kappa\n0.5,1\n0.5,10\n",
                "0.5,1\n0.5,10\n",
                "\uFEFFLaminate\r\nmaterial;Share (%);kappa [W/mK]\r\nresin;50,0;1\r\nsteel;50,0;10\r\n",
                "from,to,value\n0,0.5,1\n0.5,1,10\n",
                "x,kappa\n0.125,1\n0.375,1\n0.625,10\n0.875,10\n",
                "x\tkappa\n0\t1\n0.5\t1\n0.5\t10\n1\t10\n",
                "1\n10\n",
                "```csv\nthickness,kappa\n-,W/mK\n０．５,1\n0.5,10\n```\n"
            })
    void filesOfLayersOrSamplesGiveTheSameMedium(String content) throws IOException {
        Map<Integer, String> found = coefficients(file(content));
        assertThat(value(found.get(2))).isCloseTo(20.0 / 11, withinPercentage(1e-8));
        assertThat(value(found.get(4))).isCloseTo(135.0 / 5324, withinPercentage(1e-8));
    }

    @Test
    void aThousandLayersAreStillExact() throws IOException {
        String rows = IntStream.range(0, 1000)
                .mapToObj(k -> "0.001," + (1 + k * 7 % 4) + "\n")
                .collect(Collectors.joining());
        assertThat(coefficients(file("share,kappa\n" + rows)).get(2)).isEqualTo("48/25");
    }

    @Test
    void badMediaAreRefusedWithTheirRow() throws IOException {
        assertThat(medium("[[0.5, 1], [0.5, 0]]").invoke("derive").refusal()).contains("row 2", "must be positive");
        assertThat(medium("[[0.5, 1], [0.6, 2], [0.1, 3]]").invoke("derive").refusal())
                .contains("row 2", "sum to 1.1");
        assertThat(file("share,kappa\n0.5,1\n0.5,-2\n").invoke("derive").refusal())
                .contains("line 3", "must be positive");
        assertThat(file("0.1,1\n0.2,2\n0.3,3\n0.35,4\n").invoke("derive").refusal())
                .contains("line 4", "sum to 0.95");
        assertThat(medium("1 + cos(2*pi*x)").invoke("derive").refusal()).contains("must be positive", "x = 0.5");
        assertThat(medium("2 + cos(x)").invoke("derive").refusal()).contains("does not repeat");
    }

    @Test
    void elementsMustHoldWholePeriods() {
        assertThat(Job.example(folder, "laminate-wave")
                        .set("domain.elements=100")
                        .refusal())
                .contains("nearest N that works is 128");
    }
}
