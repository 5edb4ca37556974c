package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.time.Stepping;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A problem that does not depend on y must get the answer and the assessment that it gets on a line. */
class RectangleAsLineTest {
    @TempDir
    private Path folder;

    private static List<Assessment.Cause> causes(CaseResult result) {
        return result.assessment().reasons().stream()
                .map(Assessment.Reason::cause)
                .limit(1)
                .toList();
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
        smooth  | u_t = lap(u)/4 - u*u_x                             | sin(x)         |       | 16 | 1    | 1e-6 |
        overlap | u_t = lap(u) - u_x                                 | sin(x)         |       | 16 | 1    | 1e-6 |
        smooth  | u_t = lap(u) + u - u^3                             | x*(2*pi - x)/9 | u = 0 | 12 | 1    | 1e-5 |
        smooth  | u_tt = lap(u)                                      | sin(x)^3       |       | 8  | 2    | 1e-6 | LARGE_ERROR
        smooth  | u_t = lap(u) + 1e4*exp(-((t - 0.37)/1e-4)^2)*sin(x) | 0              |       | 12 | 1    | 1e-6 |
        smooth  | u_t = -u*u_x                                       | sin(x)         |       | 24 | 1.3  | 1e-4 | UNRESOLVED_FRONT
        smooth  | u_t = lap(u)/10 + u^2                              | 1 + sin(x)/10  |       | 12 | 2    | 1e-4 | BREAKDOWN
        smooth  | u_t = -u_x                                         | sin(5*x)       |       | 10 | 3    | 1e-6 | LOST
        """)
    void theAmplitudesAndTheAssessmentAreTheSame(
            String coupling,
            String equation,
            String initial,
            @Nullable String wall,
            int elements,
            double end,
            double tolerance,
            Assessment.@Nullable Cause cause) {
        Case ring = Case.of(folder, equation)
                .coupling(coupling)
                .order(3)
                .initial(initial)
                .elements(elements)
                .end(end)
                .frames(6)
                .tolerance(1e-8)
                .withoutClassical();
        Case given = wall == null ? ring : ring.walls(wall, wall);
        CaseResult line = given.attempt();
        CaseResult rectangle = given.across(3, 4).attempt();

        assertThat(causes(line)).isEqualTo(Stream.ofNullable(cause).toList());
        assertThat(causes(rectangle)).isEqualTo(causes(line));
        assertThat(rectangle.assessment().level()).isEqualTo(line.assessment().level());
        assertThat(rectangle.comparison().front().map(front -> front.place().get(0)))
                .isEqualTo(line.comparison().front().map(front -> front.place().get(0)));
        // The quadrature differs, so on a grid that is too coarse the answers do too.
        List<double[]> along = line.rows("holistic.csv");
        List<double[]> across = rectangle.rows("holistic.csv");
        assertThat(across).hasSize(4 * along.size());
        for (int row = 0; row < across.size(); row++) {
            double expected = along.get(row / (4 * elements) * elements + row % elements)[2];
            assertThat(across.get(row)[3]).isCloseTo(expected, within(tolerance * Math.max(1, Math.abs(expected))));
        }
    }

    private static double[] lastValues(CaseResult rectangle) {
        return rectangle.lastFrame("holistic.csv").stream()
                .mapToDouble(row -> row[3])
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"smooth, - u*u_x", "self-adjoint, - u_x + u"})
    void wallDataGiveTheResultOnALine(String coupling, String terms) {
        Case plain = Case.of(folder, "u_t = lap(u) " + terms)
                .coupling(coupling)
                .order(2)
                .elements(16)
                .walls("u = t", "u_x = 1")
                .end(0.2)
                .alone();
        Case line = coupling.equals("smooth") ? plain.followingTolerance() : plain;
        double[] expected = line.run().lastValues();
        double[] plane = lastValues(line.across(2 * Math.PI, 5).run());
        for (int row = 0; row < 5; row++) {
            assertThat(Arrays.copyOfRange(plane, 16 * row, 16 * row + 16)).containsExactly(expected, within(1e-7));
        }
    }

    @Test
    void radauGivesWhatTheOtherIntegratorsDo() {
        Case torus = Case.of(folder, "u_t = lap(u) - u^3")
                .coupling("smooth")
                .order(2)
                .elements(12)
                .across(2 * Math.PI, 10)
                .initial("sin(x)*cos(y - pi)")
                .end(0.2)
                .tolerance(1e-8)
                .reference(ReferenceOptions.Kind.NONE)
                .estimator(ReferenceOptions.Estimator.NONE);
        assertThat(lastValues(torus.integrator(Stepping.Integrator.RADAU).run()))
                .containsExactly(
                        lastValues(torus.integrator(Stepping.Integrator.RK45).run()), within(1e-7));
    }

    /** On the diagonal the formula does not depend on t at all. */
    @Test
    void aShortPulseOffTheDiagonalIsNotSteppedOver() {
        CaseResult result = Case.of(folder, "u_t = 1e4*sin(x - y)*exp(-((t - 0.37)/1e-4)^2)")
                .coupling("smooth")
                .initial("0")
                .amplitude(Amplitude.MIDPOINT)
                .elements(16)
                .across(2 * Math.PI, 16)
                .alone()
                .run();
        assertThat(result.lastFrame("holistic.csv"))
                .allSatisfy(row ->
                        assertThat(row[3]).isCloseTo(Math.sqrt(Math.PI) * Math.sin(row[1] - row[2]), within(1e-4)));
    }

    @Test
    void aFrontAlongYIsFoundAndPlaced() {
        CaseResult result = Case.of(folder, "u_t = -u*u_y")
                .coupling("smooth")
                .initial("sin(y)")
                .elements(4)
                .across(2 * Math.PI, 32)
                .end(1.3)
                .frames(6)
                .alone()
                .attempt();
        assertThat(result.comparison().front().orElseThrow().place().get(1)).isCloseTo(Math.PI, within(0.2));
        assertThat(result.assessment().level()).isEqualTo(Assessment.Level.DO_NOT_TRUST);
    }

    @Test
    void probesKeepTheirOrderAndFollowTheExactSolution() {
        String solution = "exp(-5*t)*sin(x)*cos(2*y)";
        CaseResult result = Case.of(folder, "u_t = lap(u)")
                .coupling("smooth")
                .initial(solution)
                .elements(12)
                .across(2 * Math.PI, 20)
                .end(0.2)
                .probes(List.of(4.0, 0.5), List.of(1.0, 3.0), List.of(4.0, 6.0))
                .run();
        List<double[]> rows = result.rows("probes.csv");
        assertThat(rows).hasSize(27).allSatisfy(row -> {
            double exact = Math.exp(-5 * row[0]) * Math.sin(row[1]) * Math.cos(2 * row[2]);
            assertThat(row[3]).isCloseTo(exact, within(3e-4));
            assertThat(row[4]).isCloseTo(exact, within(1e-6));
        });
        assertThat(rows.subList(0, 3)).extracting(row -> row[2]).containsExactly(0.5, 3.0, 6.0);
    }
}
