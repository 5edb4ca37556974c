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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code holistic steady} on a line: its files, its JSON and its refusals. */
class SteadyTest {
    private static final String COLD = "domain.left=u=0|domain.right=u=0|";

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

    @Test
    void theFieldIsWrittenAndDrawn() throws IOException {
        steady(
                        "u_t = (k*u_x)_x",
                        8,
                        "medium.k={ layers = [[0.3, 1], [0.7, 7]] }|domain.left=u=0|domain.right=u=1|initial.u=x")
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("steady-field.csv")))
                .hasSizeGreaterThan(100)
                .startsWith("x,u_holistic,u_reference");
        assertThat(folder.resolve("steady.png")).isNotEmptyFile();
    }

    /** The slowest mode of this string has the eigenvalue -1/2 + i sqrt(pi^2 - 1/4). */
    @Test
    void theJsonGivesTheErrorTheStabilityAndEachEigenvalueAsAPair() {
        JsonValue result = steady(
                        "u_tt = u_xx - u_t + 2", 12, COLD + "initial.u=0|initial.u_t=0|reference.exact=x*(1 - x)")
                .json();
        assertThat(result.get("holistic", "error").number()).isLessThan(1e-9);
        assertThat(result.get("holistic", "stability").text()).isEqualTo("stable");
        assertThat(result.get("holistic", "continuation").isTrue()).isFalse();
        for (String scheme : List.of("holistic", "fine")) {
            assertThat(part(result, scheme, 0, 0)).isCloseTo(-0.5, within(1e-5));
            assertThat(part(result, scheme, 0, 1)).isCloseTo(Math.sqrt(Math.PI * Math.PI - 0.25), within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({"u_xx - u^3 + 2*u - 2, 1, stable, true", "u_xx + u, 0, unstable, false", "u_xx, 1, neutral, false"})
    void theJsonNamesTheStabilityAndAnyContinuation(String rate, String initial, String stability, boolean continued) {
        JsonValue closure = steady("u_t = " + rate, 8, "reference.method=none|initial.u=" + initial)
                .json()
                .get("holistic");
        assertThat(closure.get("stability").text()).isEqualTo(stability);
        assertThat(closure.get("continuation").isTrue()).isEqualTo(continued);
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
}
