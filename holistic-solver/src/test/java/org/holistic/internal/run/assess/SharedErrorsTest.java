package org.holistic.internal.run.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.grid.Face;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems on which every scheme can go wrong in the same way. Each must come out right, or not be trusted. */
class SharedErrorsTest {

    private static final String SPOT = "1e6*(abs(x - 0.43) < 0.0005)*(abs(y - 0.56) < 0.0005)";
    private static final String NARROW = "exp(-((x - 0.43)/1e-4)^2)/(1e-4*sqrt(pi))";

    @TempDir
    private Path folder;

    private Case line(String equation) {
        return Case.of(folder, equation)
                .coupling("smooth")
                .interval(0, 1)
                .elements(32)
                .initial("0")
                .tolerance(1e-6)
                .withoutClassical();
    }

    private Case square(String equation) {
        return line(equation).order(3).elements(8).across(1, 8);
    }

    private static DoubleSummaryStatistics last(CaseResult result) {
        return result.lastFrame("holistic.csv").stream()
                .mapToDouble(row -> row[row.length - 1])
                .summaryStatistics();
    }

    private static void assertDoubted(CaseResult result, String words) {
        assertThat(result.assessment().level()).isNotEqualTo(Assessment.Level.TRUST);
        assertThat(result.assessment().text()).containsIgnoringCase(words);
    }

    @Test
    void aSmallSourceAndASmallSpotKeepTheirHeat() {
        assertThat(last(square("u_t = lap(u) + " + SPOT).end(0.1).alone().run()).getAverage())
                .isCloseTo(0.1, within(1e-9));
        assertThat(last(square("u_t = lap(u)").initial(SPOT).end(0.01).alone().run())
                        .getAverage())
                .isCloseTo(1, within(1e-9));
    }

    /** Left of the source the steady state is 0.57 x. */
    @Test
    void theReferenceOfALineSeesANarrowSource() {
        CaseResult result =
                line("u_t = u_xx + " + NARROW).walls("u = 0", "u = 0").end(2).run();
        assertThat(result.lastFrame("reference.csv").subList(0, 13))
                .allSatisfy(row -> assertThat(row[2]).isCloseTo(0.57 * row[1], within(1e-5)));
        assertThat(result.assessment().level()).isEqualTo(Assessment.Level.TRUST);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(abs(x - 0.2 - t/2) < 5e-4)*(abs(y - 0.3) < 5e-4)*1e6",
                "exp(-((x - 0.2 - t/2)^2 + (y - 0.3)^2)/1e-8)/(pi*1e-8)",
                "((x - 0.2 - t/2)^2 + (y - 0.3)^2 < 1e-6)/(pi*1e-6)"
            })
    void aMovingTorchLeavesItsHeatAlongItsPath(String torch) {
        CaseResult result = square("u_t = 1e-9*lap(u) + " + torch)
                .box("u_x = 0", "u_y = 0")
                .tolerance(1e-4)
                .alone()
                .run();
        List<double[]> last = result.lastFrame("holistic.csv");
        assertThat(last(result).getAverage()).isCloseTo(1, within(1e-6));
        assertThat(last.stream().mapToDouble(row -> row[1] * row[3]).sum() / 64).isCloseTo(0.45, within(5e-3));
    }

    /** In the frame of a source that moves around a ring, the field settles on a known profile. */
    @Test
    void aNarrowSourceThatMovesOnALineIsFollowed() {
        CaseResult result = line("u_t = u_xx - u + (abs(mod(x - t, 1) - 0.5) < 1e-5)*5e4")
                .elements(48)
                .end(1)
                .tolerance(1e-5)
                .run();
        double up = (Math.sqrt(5) - 1) / 2;
        double down = -1 - up;
        DoubleUnaryOperator ahead =
                s -> (Math.exp(up * s) / Math.expm1(up) - Math.exp(down * s) / Math.expm1(down)) / Math.sqrt(5);
        assertThat(result.distance("holistic.csv", x -> ahead.applyAsDouble((x + 0.5) % 1) - Math.exp(-1)))
                .isLessThan(1e-3);
        assertThat(result.assessment().level()).isEqualTo(Assessment.Level.TRUST);
    }

    /** The steady mean on the far wall is that of the data. */
    @ParameterizedTest
    @CsvSource({"u = 1e4*(abs(x - 0.43) < 5e-5), 1", "u_y = u - 1e4*(abs(x - 0.43) < 5e-5), 1"})
    void narrowDataOnAWallAreSeen(String condition, double mean) {
        CaseResult result = square("u_t = lap(u)")
                .wall(Face.BOTTOM, condition)
                .wall(Face.TOP, "u_y = 0")
                .end(30)
                .alone()
                .run();
        assertThat(last(result).getAverage()).isCloseTo(mean, within(1e-5));
    }

    /** A weak sink of strength s takes the mean down at the rate s. */
    @Test
    void aNarrowSinkDrainsTheField() {
        CaseResult result = square("u_t = lap(u) - 1e-3*u*((x - 0.43)^2 + (y - 0.56)^2 < 1e-8)/(pi*1e-8)")
                .initial("1")
                .end(10)
                .alone()
                .run();
        assertThat(last(result).getAverage()).isCloseTo(Math.exp(-0.01), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 - 0.9999*(abs(x - 0.43) < 0.00025)",
                "1 - 0.999*(abs(x - 0.43) < 0.005)",
                "1 - 0.9999*(abs(sqrt((x - 0.5)^2 + (y - 0.5)^2) - 0.3) < 1e-4)"
            })
    void aBarrierThatNoGridResolvesIsNotTrusted(String conductivity) {
        assertDoubted(
                square("u_t = div((" + conductivity + ")*grad(u))")
                        .walls("u = 1", "u = 0")
                        .initial("1 - x")
                        .end(0.1)
                        .points(18)
                        .run(),
                "a layer too thin");
    }

    @Test
    void aThickInclusionIsNoThinLayer() {
        CaseResult result = square("u_t = div((1 - 0.99*((x - 0.5)^2 + (y - 0.5)^2 < 0.09))*grad(u))")
                .initial("sin(2*pi*x)")
                .end(0.01)
                .points(27)
                .run();
        assertThat(result.warnings()).doesNotContain("thin");
    }

    @Test
    void aFilmThatACellsMeshMissesIsNotTrusted() {
        Case composite = square("u_t = div(k*grad(u))")
                .period("1/16")
                .cell("k", "1 - 0.9999*(abs(16*x - 0.3) < 0.0005)")
                .initial("sin(2*pi*x)")
                .end(0.01);
        assertDoubted(composite.alone().run(), "a layer too thin");
    }

    @Test
    void aCompositeOfOneCellHasNoEstimateAndIsNotTrusted() {
        CaseResult result = square("u_t = div(k*grad(u))")
                .period("1")
                .cell("k", "1 + 99*(x < 0.25)")
                .box("u_x = 0", "u = 1")
                .reference(ReferenceOptions.Kind.NONE)
                .run();
        assertDoubted(result, "less than two cells");
        assertThat(result.verdict()).doesNotContain("Estimated error");
    }

    /** The paper's closure takes a source at the centres of its elements, and so do finite differences. */
    @ParameterizedTest
    @CsvSource({"u_t, u_x = 0", "u_tt, u_x = 0", "u_t, u_x = 1e-3*t"})
    void theBalanceShowsASourceThatEverySchemeMisses(String rate, String wall) {
        CaseResult result = line(rate + " = u_xx + " + NARROW)
                .coupling("overlap")
                .elements(8)
                .walls(wall, "u_x = 0")
                .reference(ReferenceOptions.Kind.FINITE_DIFFERENCE)
                .points(32)
                .run();
        assertDoubted(result, "in the answer the mean of u changes by");
        assertDoubted(result, "in the reference the mean of u changes by");
        assertThat(result.warnings())
                .containsPattern("must change by about " + (rate.equals("u_t") ? "(1\\. |0\\.99)" : "0\\.5"));
    }

    @Test
    void aSystemWithTooFewEigenvectorsRuns() {
        CaseResult result = line("u_t = -u_x - v_x; v_t = -v_x")
                .elements(16)
                .walls("u = -t*cos(t); v = sin(-t)", "u = 0")
                .initial("v", "sin(x)")
                .end(3)
                .tolerance(1e-9)
                .exact("u", "-t*cos(x - t)")
                .exact("v", "sin(x - t)")
                .run();
        assertThat(result.error()).isLessThan(1e-7);
    }

    /** Finite differences undershoot nothing here, so on a fine grid they give the truth. */
    @Test
    void splinesThatDipBelowZeroDoNotEndTheRun() {
        Case problem = line("u_t = sqrt(u)*u_xx")
                .initial("0.02")
                .walls("u = 1", "u_x = 0")
                .end(0.5);
        assertThat(problem.reference(ReferenceOptions.Kind.FINITE_DIFFERENCE)
                        .points(400)
                        .run()
                        .error())
                .isLessThan(1e-3);
        assertThat(problem.across(1, 4).end(0.01).alone().attempt().failure()).isEmpty();
    }

    /** What has entered by the time t is t, so the front of u + 2 u^0.9 stands at t/3. */
    @Test
    void aSorptionFrontMovesAtItsSpeed() {
        CaseResult result = line("(1 + 1.8*(u + 1e-6)^(-0.1))*u_t = 0.01*u_xx - u_x")
                .walls("u = 1", "u_x = 0")
                .end(1.5)
                .alone()
                .run();
        assertThat(last(result).getAverage()).isCloseTo(0.5, within(0.01));
    }

    @Test
    void aGuardDoesNotHideASolutionThatLeavesItsRange() {
        assertDoubted(
                line("u_t = u_xx + sqrt(u) - 2")
                        .initial("1 + 0.3*sin(2*pi*x)")
                        .elements(8)
                        .end(2)
                        .attempt(),
                "must be positive");
    }
}
