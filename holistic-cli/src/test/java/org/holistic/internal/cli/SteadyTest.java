package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code holistic steady} against exact steady states and eigenvalues. */
class SteadyTest {
    private static final String BRATU = "u_t = u_xx + exp(u)";
    private static final String COLD = "domain.left=u=0|domain.right=u=0|";
    private static final double PI2 = Math.PI * Math.PI;

    @TempDir
    Path folder;

    /** Solves on the unit interval, with the keys that bars separate. */
    private Invocation steady(String equation, int elements, String keys) {
        List<String> arguments = new ArrayList<>(List.of(
                "steady",
                equation,
                "--domain",
                "0,1",
                "--elements",
                "" + elements,
                "--format",
                "json",
                "--overwrite",
                "--out",
                folder.toString()));
        Arrays.stream(keys.split("\\|", -1)).forEach(key -> arguments.addAll(List.of("--set", key)));
        return Invocation.of(arguments.toArray(String[]::new));
    }

    private static double part(JsonValue result, String scheme, int eigenvalue, int part) {
        return result.get(scheme, "eigenvalues")
                .items()
                .get(eigenvalue)
                .items()
                .get(part)
                .number();
    }

    /** The branch of Bratu's problem whose root of c = sqrt(2) cosh(c/4) is near a guess. */
    private static String bratu(double guess) {
        double c = guess;
        for (int k = 0; k < 20; k++) {
            c -= (c - Math.sqrt(2) * Math.cosh(c / 4)) / (1 - Math.sqrt(2) * Math.sinh(c / 4) / 4);
        }
        return "reference.exact=-2*log(cosh((x - 0.5)*" + c / 2 + ")/" + Math.cosh(c / 4) + ")";
    }

    @Test
    void bratuHasAStableAndAnUnstableBranch() {
        JsonValue lower = steady(BRATU, 8, COLD + "initial.u=0|" + bratu(1)).json();
        assertThat(lower.get("holistic", "error").number()).isLessThan(1e-6);
        assertThat(lower.get("holistic", "stability").text()).isEqualTo("stable");
        JsonValue upper =
                steady(BRATU, 16, COLD + "initial.u=4*sin(pi*x)|" + bratu(11)).json();
        assertThat(upper.get("holistic", "error").number()).isLessThan(1e-5);
        assertThat(upper.get("holistic", "stability").text()).isEqualTo("unstable");
        assertThat(part(upper, "holistic", 0, 0)).isCloseTo(part(upper, "fine", 0, 0), within(1e-2));
        assertThat(part(upper, "holistic", 1, 0)).isNegative();
    }

    @Test
    void theErrorFallsAtTheClosuresOrderAndFineSplinesMeasureIt() {
        String keys = COLD + "initial.u=4*sin(pi*x)|closure.order=2";
        double coarse = steady(BRATU, 16, keys + "|" + bratu(11))
                .json()
                .get("holistic", "error")
                .number();
        double fine = steady(BRATU, 32, keys + "|" + bratu(11))
                .json()
                .get("holistic", "error")
                .number();
        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(3.7, 4.5);
        assertThat(steady(BRATU, 16, keys).json().get("holistic", "error").number())
                .isCloseTo(coarse, within(coarse / 20));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 400})
    void heatDecaysAtTheSquaresOfMultiplesOfPi(int elements) {
        JsonValue result =
                steady("u_t = u_xx", elements, COLD + "initial.u=x*(1 - x)").json();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-9);
        for (int k = 1; k <= 4; k++) {
            assertThat(part(result, "holistic", k - 1, 0)).isCloseTo(-k * k * PI2, within(1e-2));
            assertThat(part(result, "fine", k - 1, 0)).isCloseTo(-k * k * PI2, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 320})
    void aRingKeepsItsMeanAndHasDoubleEigenvalues(int elements) {
        JsonValue result = steady("u_t = ((1 + u^2)*u_x)_x", elements, "initial.u=2 + sin(2*pi*x)|reference.exact=2")
                .json();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-8);
        assertThat(result.get("holistic", "stability").text()).isEqualTo("neutral");
        assertThat(part(result, "holistic", 1, 0)).isCloseTo(-20 * PI2, within(1e-2));
        assertThat(part(result, "holistic", 2, 0)).isCloseTo(-20 * PI2, within(1e-2));
    }

    @Test
    void aLayeredWallCarriesOneFlux() throws IOException {
        JsonValue result = steady(
                        "u_t = (k*u_x)_x",
                        8,
                        "medium.k={ layers = [[0.3, 1], [0.7, 7]] }|domain.left=u=0|domain.right=u=1|initial.u=x")
                .json();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-8);
        List<String> lines = Files.readAllLines(folder.resolve("steady-field.csv"));
        assertThat(lines).hasSizeGreaterThan(100).startsWith("x,u_holistic,u_reference");
        for (String line : lines.subList(1, lines.size())) {
            double[] row = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(row[1]).isCloseTo(2.5 * (Math.min(row[0], 0.3) + Math.max(0, row[0] - 0.3) / 7), within(1e-8));
        }
        assertThat(folder.resolve("steady.png")).isNotEmptyFile();
    }

    @Test
    void aDampedStringRingsAtItsFrequencies() {
        JsonValue result = steady(
                        "u_tt = u_xx - u_t + 2", 12, COLD + "initial.u=0|initial.u_t=0|reference.exact=x*(1 - x)")
                .json();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-9);
        for (int k = 1; k <= 3; k++) {
            assertThat(part(result, "holistic", k - 1, 0)).isCloseTo(-0.5, within(1e-5));
            assertThat(part(result, "holistic", k - 1, 1)).isCloseTo(Math.sqrt(k * k * PI2 - 0.25), within(1e-3));
        }
    }

    @Test
    void aComplexFieldKeepsItsPhase() {
        JsonValue result = steady("u_t = u_xx + u - u^2*conj(u)", 8, "initial.u=1.2*exp(i)|reference.exact=exp(i)")
                .json();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-5);
        assertThat(part(result, "holistic", 0, 0)).isZero();
        assertThat(part(result, "holistic", 1, 0)).isCloseTo(-2, within(1e-5));
    }

    /** Newton's method stalls at the minimum of u^3 - 2u + 2, which the evolution passes. */
    @Test
    void continuationTakesOverWhereNewtonStalls() {
        JsonValue result = steady("u_t = u_xx - u^3 + 2*u - 2", 8, "initial.u=1|reference.exact=-1.7692923542386314")
                .json();
        assertThat(result.get("holistic", "continuation").isTrue()).isTrue();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-9);
    }

    @Test
    void noSteadyStateIsANumericalFailure() {
        for (Invocation none : List.of(
                steady("u_t = u_xx + 4*exp(u)", 8, COLD + "initial.u=0"), steady("u_t = u_xx + 1", 8, "initial.u=0"))) {
            assertThat(none.status()).as(none.out()).isEqualTo(Main.NUMERICAL_FAILURE);
            assertThat(none.err()).contains("no steady state", "residual");
        }
    }

    @Test
    void dependenceOnTimeIsRefusedByName() {
        assertThat(steady("u_t = u_xx + sin(t)", 8, "initial.u=0").refusal()).contains("equation depends on t");
        assertThat(steady("u_t = u_xx", 8, "domain.left=u=t|domain.right=u=0|initial.u=0")
                        .refusal())
                .contains("domain.left", "depends on t");
    }

    /** Its zero eigenvalue is defective, which magnifies rounding. */
    @Test
    void aFreeStringRestsAtItsMean() {
        JsonValue result = steady(
                        "u_tt = u_xx",
                        8,
                        "domain.left=u_x=0|domain.right=u_x=0|initial.u=x|initial.u_t=0|reference.exact=0.5")
                .json();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-6);
        assertThat(result.get("holistic", "stability").text()).isEqualTo("neutral");
    }

    @Test
    void aSolitonIsFoundWithThePhaseOfItsGuess() {
        JsonValue result = steady(
                        "i*u_t = -u_xx/900 + u - 2*u^2*conj(u)",
                        64,
                        "initial.u=1.1/cosh(30*x - 15)|reference.method=none|reference.classical=none")
                .json();
        assertThat(result.get("holistic", "continuation").isTrue()).isFalse();
        for (String line : Disk.get(() -> Files.readAllLines(folder.resolve("steady-field.csv"))).stream()
                .skip(1)
                .toList()) {
            double[] row = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(Math.hypot(row[1] - 1 / Math.cosh(30 * row[0] - 15), row[2]))
                    .isLessThan(1e-3);
        }
    }
}
