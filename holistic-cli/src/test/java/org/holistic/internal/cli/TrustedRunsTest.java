package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.holistic.internal.print.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run that chooses its own grid says of itself. */
class TrustedRunsTest {

    @TempDir
    Path folder;

    private Results run(String text) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "problem", ".toml"), text);
        return Job.example(folder, file.toString()).with("--no-report").run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        equation = "T_t = T_xx + 50*(abs(x - 0.3) < 0.01)"
        initial = "c"
        domain = { to = 1, left = "T = c", right = "T_x = 1 + c - T" }
        """, """
        equation = "T_t = 0.05*T_xx - T_x"
        initial = "c + exp(4*sin(x))/50"
        domain.to = "2*pi"
        """, """
        equation = "T_t = lap(T)"
        initial = "c"
        domain = { to = [3, 1], tolerance = 0.01, left = "T = c", right = "T = c", bottom = "T_y = -300*(abs(x - 1.1) < 0.01)", top = "T_y = 0" }
        reference.points = 54
        """})
    void kelvinAndCelsiusGetTheSameGridStepsAndAssessment(String problem) throws IOException {
        JsonValue celsius = run(problem + "time.end = 1\nparameters.c = 0\n").summary();
        JsonValue kelvin =
                run(problem + "time.end = 1\nparameters.c = 273.15\n").summary();

        assertThat(kelvin.get("problem", "domain", "elements").value())
                .isEqualTo(celsius.get("problem", "domain", "elements").value());
        assertThat(kelvin.get("steps", "holistic").value())
                .isEqualTo(celsius.get("steps", "holistic").value());
        assertThat(kelvin.get("assessment", "level").text())
                .isEqualTo(celsius.get("assessment", "level").text());
        assertThat(kelvin.get("errors", "holistic", "relative_to_variation").number())
                .isCloseTo(
                        celsius.get("errors", "holistic", "relative_to_variation")
                                .number(),
                        withinPercentage(1));
        assertThat(kelvin.get("errors", "holistic", "relative_l2").number())
                .isLessThan(celsius.get("errors", "holistic", "relative_l2").number() / 50);
    }

    /** On every coarse grid the splines leave out a smooth barrier alike. Its resistance is a twentieth of the rest's. */
    @Test
    void aReferenceThatContradictsTheSearchReopensIt() throws IOException {
        Results results = run("""
        equation = "u_t = (u_x/(1 + 0.05*exp(-((x - 0.43)/2e-4)^2)/(2e-4*sqrt(pi))))_x"
        initial = "x"
        domain = { to = 1, tolerance = 5e-3, left = "u = 0", right = "u = 1" }
        time.end = 3
        """);

        assertThat(results.invocation().err()).contains("goes on to finer grids");
        assertThat(results.lastFrame("holistic.csv"))
                .filteredOn(row -> row[1] < 0.4)
                .allSatisfy(row -> assertThat(row[2]).isCloseTo(row[1] / 1.05, within(2e-3)));
        assertThat(results.summary().get("assessment", "level").text()).isEqualTo("trust");
    }

    /** Graded finite volumes give 0.5093 in the first sixteenth. */
    @Test
    void aHeatedFilmMeetsItsTolerance() throws IOException {
        Results results = run("""
            equation = "u_t = ((1 - 0.8*film)*u_x)_x + 5e7*film"
            initial = "0"
            domain = { from = -1.005e-3, to = 1.005e-3, left = "u_x = 0", right = "u = 0" }
            time.end = 5e-5
            """.replace("film", "(tanh((x + 5e-6)/2e-6) - tanh((x - 5e-6)/2e-6))/2"));

        double[] last = results.lastValues();
        assertThat(Arrays.stream(last, 0, last.length / 16).average().orElseThrow())
                .isCloseTo(0.5093, within(3e-4));
        assertThat(results.summary().get("grid_search", "met").isTrue()).isTrue();
        assertThat(results.summary().get("assessment", "level").text()).isEqualTo("trust");
    }

    /** The reference is unsure of the thin layer at the height of the pulse, but of nothing after it. */
    @Test
    void aShortPulseAtAWallIsNotTakenForChaos() throws IOException {
        Results results = run("""
            equation = "u_t = u_xx"
            initial = "273.15"
            domain = { to = 1, left = "u_x = -1e4*exp(-((t - 0.01)/1e-4)^2)", right = "u_x = 0" }
            time.end = 0.05
            """);

        assertThat(Arrays.stream(results.lastValues()).average().orElseThrow())
                .isCloseTo(273.15 + Math.sqrt(Math.PI), within(1e-6));
        assertThat(results.summary().get("assessment", "level").text()).isEqualTo("trust");
    }

    @Test
    void adviceAfterASearchDoesNotSuggestASearch() throws IOException {
        Results results = run("""
            equation = "u_t = -u_x"
            initial = "sin(x)^9"
            domain = { to = "2*pi", tolerance = 0.3 }
            time.end = 3
            """);
        assertThat(results.invocation().out()).contains("What to do").doesNotContain("--tolerance");
    }

    @Test
    void aCompositeTakesASingleRowOfElements() throws IOException {
        Results results = run("""
            equation = "u_t = div(k*grad(u))"
            initial = "sin(2*pi*x/16)"
            medium = { period = 1, k = "1 + 3*(x < 0.5)" }
            domain = { to = [16, 1], elements = [16, 1] }
            time.end = 1
            """);
        assertThat(results.error()).isLessThan(3e-3);
    }
}
