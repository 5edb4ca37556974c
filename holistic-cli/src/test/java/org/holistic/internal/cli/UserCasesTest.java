package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs of kinds that trip PDE tools. */
class UserCasesTest {
    private static final String MIDPOINT = "closure.amplitude=midpoint";

    @TempDir
    Path folder;

    private Job job(String equation) {
        return Job.of(folder, equation);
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
        assertThat(job(equation).set("initial=" + start).run().distance("holistic.csv", x -> end))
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
        Job job = job(equation).set("initial=" + start, "parameters={gamma=0.5, lambda=0.5, beta=0.25}");
        assertThat(job.run().amplitude()).isCloseTo(amplitude, within(2e-5));
    }

    @Test
    void aFactorAfterADivisionIsAmbiguous() {
        assertThat(job("u_t = u_xx + 1/2u").refusal()).contains("column 17", "ambiguous");
    }

    @Test
    void aComplexFieldKeepsItsPhase() {
        Results results = job("i*u_t = u_xx")
                .set("initial=(1 + 2i) sin(x)", MIDPOINT, "domain.elements=62")
                .run();
        assertThat(results.lastFrame("holistic.csv").get(15))
                .containsExactly(new double[] {1, Math.PI / 2, -1.142640, 1.922076}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"u_t + u_x = u_xx, u_t = u_xx - u_x", "∂_t u = ∂_x² u − u·u_x, u_t = u_xx - u*u_x"})
    void arrangementAndSpellingChangeNothing(String first, String second) {
        assertThat(Invocation.of("derive", first, "--format", "json")
                        .json()
                        .get("rates")
                        .value())
                .isEqualTo(Invocation.of("derive", second, "--format", "json")
                        .json()
                        .get("rates")
                        .value());
    }

    @Test
    void burgersFollowsColeHopf() {
        Results results = job("u_t = u_xx - u*u_x")
                .set("initial=2*sin(x)/(2 + cos(x))", MIDPOINT)
                .run();
        DoubleUnaryOperator exact = x -> 2 * Math.sin(x) / (2 * Math.E + Math.cos(x));
        assertThat(results.distance("holistic.csv", exact)).isLessThan(1e-4);
        assertThat(results.distance("reference.csv", exact)).isLessThan(1e-7);
    }

    @Test
    void forcingIsIntegratedAtFullOrder() {
        Job job = job("u_t = u_xx + cos(t)*sin(x)")
                .set("initial=0", "domain.elements=8", "time.integrator=rk4", "reference.method=none");
        double[] amplitudes = DoubleStream.of(0.1, 0.05, 0.025)
                .map(step -> job.set("time.step=" + step).run().amplitude())
                .toArray();
        assertThat((amplitudes[0] - amplitudes[1]) / (amplitudes[1] - amplitudes[2]))
                .isBetween(14.0, 19.0);
    }

    @Test
    void aThirdDerivativeMovesWavesTheRightWay() {
        assertThat(job("u_t = u_xxx").set(MIDPOINT).run().distance("holistic.csv", x -> Math.sin(x - 1)))
                .isLessThan(1e-2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.001", "0.0007"})
    void framesFallOnTheirTimes(String step) {
        Results results = job("u_t = u_xx")
                .set("time.end=3", "time.step=" + step, "time.every=0.1")
                .run();
        assertThat(results.rows("holistic.csv").stream()
                        .mapToDouble(row -> row[0])
                        .distinct()
                        .toArray())
                .containsExactly(
                        IntStream.rangeClosed(0, 30).mapToDouble(k -> k / 10.0).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "rk45", "dop853", "adams", "rosenbrock"})
    void aTrialStepThatOverflowsIsRetried(String integrator) {
        Job job = job("u_t = u_xx - u^3")
                .set("initial=100", "time.step=1", "time.integrator=" + integrator, "domain.elements=16");
        assertThat(job.run().distance("holistic.csv", x -> 0.707089)).isLessThan(1e-6);
    }

    @Test
    void aBlowUpIsReportedAndItsFramesAreKept() {
        Results results = job("u_t = u_xx + u^2")
                .set("initial=1", "time.end=2", "time.every=0.15")
                .runInto(folder);
        assertThat(results.invocation().status()).isEqualTo(3);
        assertThat(results.invocation().err()).contains("blows up near t = 1");
        assertThat(results.distance("holistic.csv", x -> 1 / (1 - 0.9))).isLessThan(1e-5);
        assertThat(folder.resolve("spacetime-u.png")).isNotEmptyFile();
    }

    @Test
    void aStepPastTheStabilityLimitIsNamed() {
        Job job = job("u_t = -u_xxxx - u_xx - u*u_x").set("time.integrator=rk4", "time.step=0.01");
        assertThat(job.refusal()).containsPattern("past the stability limit .* which is [0-9.]+e-[0-9]");
    }

    @Test
    void backwardDiffusionIsRefused() {
        assertThat(job("u_t = -u_xx").refusal()).contains("ill-posed");
    }

    @Test
    void aStencilWiderThanTheGridWraps() {
        Job job = job("u_t = u_xx - u*u_x").set("closure.order=3", "time.step=0.01", "reference.method=none");
        double[] three = job.set("domain.elements=3").run().lastValues();
        double[] twelve = job.set("domain.elements=12", "domain.to=8*pi").run().lastValues();
        assertThat(three).containsExactly(Arrays.copyOf(twelve, 3), within(1e-13));
    }

    @Test
    void shiftedDataGiveAShiftedResult() {
        Job job = job("u_t = u_xx - u*u_x").set("time.step=0.001", "reference.method=none");
        double[] plain = job.run().lastValues();
        double[] shifted = job.set("initial=sin(x - pi/32)").run().lastValues();
        assertThat(Arrays.copyOfRange(shifted, 1, 64)).containsExactly(Arrays.copyOf(plain, 63), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 65})
    void samplesMayRepeatTheEndPoint(int count) throws IOException {
        Path file = Files.write(
                folder.resolve("u0.csv"),
                IntStream.range(0, count)
                        .mapToObj(k -> String.valueOf(Math.sin(k * Math.PI / 32)))
                        .toList());
        assertThat(job("u_t = u_xx").set("initial.u.file=" + file).run().amplitude())
                .isCloseTo(0.367879, within(1e-5));
    }

    @Test
    void manyStepsOnManyElementsNeedLittleMemory() throws Exception {
        Job job = job("u_t = u_xx")
                .set("domain.elements=10000", "time.end=0.01", "time.step=1e-7", "time.frames=11", "closure.order=2")
                .with("--out", folder.resolve("out").toString());
        Results results = new Results(
                Jvm.run(List.of("-Xmx128m"), Map.of(), job.line("run")).succeeded(), folder.resolve("out"));
        assertThat(results.summary().get("steps", "holistic").number()).isEqualTo(100_000);
        assertThat(results.amplitude()).isCloseTo(Math.exp(-0.01), within(1e-8));
    }

    @Test
    void aZeroFieldIsPlottedWithNoDisplayAndNoFonts() throws Exception {
        Path fonts =
                Files.writeString(folder.resolve("fonts.conf"), "<?xml version=\"1.0\"?><fontconfig></fontconfig>");
        Job job = job("u_t = u_xx")
                .set("initial=0")
                .with("--out", folder.resolve("out").toString());
        Jvm.run(
                        List.of("-Duser.home=" + folder),
                        Map.of("FONTCONFIG_FILE", fonts.toString(), "DISPLAY", ""),
                        job.line("run"))
                .succeeded();
        for (String picture : List.of("spacetime-u.png", "profiles-u.png", "error.png")) {
            assertThat(ImageIO.read(folder.resolve("out").resolve(picture).toFile())
                            .getWidth())
                    .isGreaterThan(500);
        }
    }

    @Test
    void theLocaleChangesNoByte() {
        Locale before = Locale.getDefault();
        List<Map<String, String>> contents = new ArrayList<>();
        try {
            for (String language : List.of("en-US", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                Job job = job("i*u_t = u_xx/1000").set("closure.amplitude=MIDPOINT");
                contents.add(job.runInto(job.newFolder()).digests());
            }
        } finally {
            Locale.setDefault(before);
        }
        assertThat(contents).containsOnly(contents.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "rk4", "dop853"})
    void aResumedRunHasTheFramesOfOneRun(String integrator) {
        Job job = job("u_t = u_xx - u*u_x + cos(t)")
                .set("time.every=0.3", "time.integrator=" + integrator)
                .with("--no-report");
        Path broken = job.newFolder();
        job.runInto(broken).invocation().succeeded();
        Results resumed = job.set("time.end=2").with("--resume").runInto(broken);
        assertThat(resumed.invocation().succeeded().out()).doesNotContain("peed-up");
        assertThat(resumed.digests()).isEqualTo(job.set("time.end=2").run().digests());
    }
}
