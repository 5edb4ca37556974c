package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.time.Stepping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of kinds that trip PDE tools, against solutions that are known. */
class KnownSolutionsTest {
    @TempDir
    Path folder;

    private Case problem(String equation) {
        return Case.of(folder, equation);
    }

    @ParameterizedTest
    @CsvSource({
        "u_t = -u^2 + u_xx, 1, 0.5",
        "u_t = u_xx, 2^3^2, 512",
        "u_t = u_xx + u - u**3, 0.5, 0.843347",
        "u_t = u_xx + u - u^3, 0.5, 0.843347",
        "u_t = u_xx + u - u³, 0.5, 0.843347"
    })
    void powersBindAsInMathematics(String equation, String start, double end) {
        assertThat(problem(equation).initial(start).run().distance("holistic.csv", x -> end))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "u_t = 1E-2*u_xx, sin(x), 0.990050",
        "u_t = 2u_xx, sin(x), 0.135335",
        "u_t = gamma*u_xx - lambda*u + beta*u, sin(x), 0.472367",
        "E_t = E_xx, sin(x), 0.367879",
        "u_t = u_xx + cos(t)*sin(x), 0, 0.506947"
    })
    void aSineReachesItsAmplitude(String equation, String start, double amplitude) {
        Case problem = problem(equation)
                .initial(start)
                .parameter("gamma", 0.5)
                .parameter("lambda", 0.5)
                .parameter("beta", 0.25);
        assertThat(problem.run().sineAmplitude()).isCloseTo(amplitude, within(2e-5));
    }

    @Test
    void aComplexFieldKeepsItsPhase() {
        CaseResult result = problem("i*u_t = u_xx")
                .initial("(1 + 2i) sin(x)")
                .amplitude(Amplitude.MIDPOINT)
                .elements(62)
                .run();
        assertThat(result.lastFrame("holistic.csv").get(15))
                .containsExactly(new double[] {1, Math.PI / 2, -1.142640, 1.922076}, within(1e-4));
    }

    @Test
    void burgersFollowsColeHopf() {
        CaseResult result = problem("u_t = u_xx - u*u_x")
                .initial("2*sin(x)/(2 + cos(x))")
                .amplitude(Amplitude.MIDPOINT)
                .run();
        DoubleUnaryOperator exact = x -> 2 * Math.sin(x) / (2 * Math.E + Math.cos(x));
        assertThat(result.distance("holistic.csv", exact)).isLessThan(1e-4);
        assertThat(result.distance("reference.csv", exact)).isLessThan(1e-7);
    }

    @Test
    void forcingIsIntegratedAtFullOrder() {
        Case problem = problem("u_t = u_xx + cos(t)*sin(x)")
                .initial("0")
                .elements(8)
                .integrator(Stepping.Integrator.RK4)
                .reference(ReferenceOptions.Kind.NONE);
        double[] amplitudes = DoubleStream.of(0.1, 0.05, 0.025)
                .map(step -> problem.step(step).run().sineAmplitude())
                .toArray();
        assertThat((amplitudes[0] - amplitudes[1]) / (amplitudes[1] - amplitudes[2]))
                .isBetween(14.0, 19.0);
    }

    @Test
    void aThirdDerivativeMovesWavesTheRightWay() {
        assertThat(problem("u_t = u_xxx")
                        .amplitude(Amplitude.MIDPOINT)
                        .run()
                        .distance("holistic.csv", x -> Math.sin(x - 1)))
                .isLessThan(1e-2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.0007})
    void framesFallOnTheirTimes(double step) {
        CaseResult result = problem("u_t = u_xx").end(3).step(step).every(0.1).run();
        assertThat(result.rows("holistic.csv").stream()
                        .mapToDouble(row -> row[0])
                        .distinct()
                        .toArray())
                .containsExactly(
                        IntStream.rangeClosed(0, 30).mapToDouble(k -> k / 10.0).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "RK45", "DOP853", "ADAMS", "ROSENBROCK", "RADAU"})
    void aTrialStepThatOverflowsIsRetried(Stepping.Integrator integrator) {
        Case problem = problem("u_t = u_xx - u^3")
                .initial("100")
                .step(1)
                .integrator(integrator)
                .elements(16);
        assertThat(problem.run().distance("holistic.csv", x -> 0.707089)).isLessThan(1e-6);
    }

    @Test
    void aStepPastTheStabilityLimitIsNamed() {
        Case problem = problem("u_t = -u_xxxx - u_xx - u*u_x")
                .integrator(Stepping.Integrator.RK4)
                .step(0.01);
        assertThat(problem.refusal()).containsPattern("past the stability limit .* which is [0-9.]+e-[0-9]");
    }

    @Test
    void backwardDiffusionIsRefused() {
        assertThat(problem("u_t = -u_xx").refusal()).contains("ill-posed");
    }

    @Test
    void aStencilWiderThanTheGridWraps() {
        Case problem = problem("u_t = u_xx - u*u_x").order(3).step(0.01).reference(ReferenceOptions.Kind.NONE);
        double[] three = problem.elements(3).run().lastValues();
        double[] twelve = problem.elements(12).interval(0, 8 * Math.PI).run().lastValues();
        assertThat(three).containsExactly(Arrays.copyOf(twelve, 3), within(1e-13));
    }

    @Test
    void shiftedDataGiveAShiftedResult() {
        Case problem = problem("u_t = u_xx - u*u_x").step(0.001).reference(ReferenceOptions.Kind.NONE);
        double[] plain = problem.run().lastValues();
        double[] shifted = problem.initial("sin(x - pi/32)").run().lastValues();
        assertThat(Arrays.copyOfRange(shifted, 1, 64)).containsExactly(Arrays.copyOf(plain, 63), within(1e-13));
    }
}
