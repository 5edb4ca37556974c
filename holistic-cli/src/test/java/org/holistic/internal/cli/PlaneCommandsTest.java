package org.holistic.internal.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems in two dimensions, through the commands. */
class PlaneCommandsTest {
    @TempDir
    private Path folder;

    private Job torus(String equation) {
        return Job.example(folder, equation)
                .with("--domain", "0,2*pi,-pi,pi", "--elements", "12,10", "--order", "2")
                .set("initial=sin(x)*cos(y)", "time.end=0.2", "time.every=0.1");
    }

    private static double[] lastValues(Results results) {
        return results.lastFrame("holistic.csv").stream()
                .mapToDouble(row -> row[3])
                .toArray();
    }

    private double[] python(String script) throws IOException, InterruptedException {
        String out = Programs.run(folder, Programs.PYTHON, "-c", script);
        return Arrays.stream(out.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theSeriesAreComparedBesideTheSmoothClosureAgainstFourier() {
        Results results =
                torus("u_t = lap(u)").with("--compare", "self-adjoint,overlap").run();
        assertThat(results.summary().get("problem", "reference", "method").text())
                .isEqualTo("spectral");
        assertThat(results.rows("holistic.csv")).hasSize(3 * 12 * 10);
        assertThat(results.error()).isLessThan(results.error("overlap"));
        assertThat(results.error("overlap")).isLessThan(1e-3).isLessThan(results.error("self-adjoint"));

        Results again = Job.example(folder, results.folder().toString()).run();
        assertThat(again.text("holistic.csv")).isEqualTo(results.text("holistic.csv"));
        assertThat(again.text("overlap.csv")).isEqualTo(results.text("overlap.csv"));
    }

    @Test
    void aSeriesThatDoesNotServeIsRefusedOrLeftOut() {
        Job job = torus("u_t = lap(u) - u^3").set("reference.method=none");
        assertThat(job.with("--coupling", "overlap").refusal()).contains("overlap", "linear", "smooth");
        assertThat(torus("u_t = lap(u)")
                        .with("--coupling", "overlap", "--set", "closure.order=4")
                        .set("domain.elements=[12, 2]", "domain.bottom=u = 0", "domain.top=u = 0")
                        .refusal())
                .contains("domain.elements");
        assertThat(job.with("--compare", "overlap").run().invocation().err()).contains("overlap: not compared");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "overlap"})
    void anExtendedOrResumedRunIsTheUnbrokenOne(String coupling) {
        Job job = torus("u_t = lap(u) - u_x").with("--coupling", coupling, "--no-report");
        Results unbroken = job.runInto(job.newFolder());
        Path shared = job.newFolder();
        job.set("time.end=0.1").runInto(shared).invocation().succeeded();
        for (int time = 0; time < 2; time++) {
            Results resumed = job.with("--resume").runInto(shared);
            resumed.invocation().succeeded();
            for (String file : List.of("holistic.csv", "classical.csv", "reference.csv")) {
                assertThat(resumed.text(file)).isEqualTo(unbroken.text(file));
            }
        }
    }

    @Test
    void aSweepVariesTheGrid() throws IOException {
        Path out = folder.resolve("sweep");
        torus("u_t = lap(u)")
                .with("--vary", "domain.elements=[8,6],[16,12]", "--out", out.toString())
                .invoke("sweep")
                .succeeded();
        try (Stream<Path> files = Files.walk(out)) {
            List<Double> errors = files.filter(file -> file.endsWith("summary.json") && !out.equals(file.getParent()))
                    .map(file -> new Results(new Invocation(0, "", ""), requireNonNull(file.getParent())).error())
                    .sorted()
                    .toList();
            assertThat(errors).hasSize(2);
            assertThat(errors.get(1) / errors.get(0)).isGreaterThan(12);
        }
    }

    @Test
    @Tag("tools")
    void arraysAreFramesByYByXAndAMatrixServesAsInitialData() throws IOException, InterruptedException {
        Job job = torus("u_t = lap(u) - u_y").set("reference.method=none", "reference.estimate=none");
        double[] expected = lastValues(job.run());
        Path arrays = job.with("--npy").run().folder();
        assertThat(python("""
                import glob, numpy as np
                u = np.load(glob.glob(r"%s/holistic*.npy")[0])
                assert u.shape == (3, 10, 12) and np.load(r"%1$s/y.npy").shape == (10,)
                x, y = np.meshgrid((np.arange(60) + 0.5)*np.pi/30, (np.arange(50) + 0.5)*np.pi/25 - np.pi)
                np.save("u0.npy", np.sin(x)*np.cos(y))
                np.savetxt("u0.csv", np.sin(x)*np.cos(y), delimiter=",")
                print(*u[-1].ravel())
                """.formatted(arrays))).containsExactly(expected, within(1e-12));
        for (String file : List.of("u0.npy", "u0.csv")) {
            assertThat(lastValues(
                            job.set("initial.u.file=" + folder.resolve(file)).run()))
                    .containsExactly(expected, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"u_t = y*u_xx", "y_t = y_xx/2"})
    void onALineYIsAnOrdinaryName(String equation) {
        Job job = Job.of(folder, equation);
        assertThat((equation.startsWith("u") ? job.set("parameters.y=0.5") : job)
                        .run()
                        .amplitude())
                .isCloseTo(Math.exp(-0.5), within(1e-7));
    }

    @Test
    @Tag("tools")
    void theExportedClosuresRepeatARun() throws IOException, InterruptedException {
        Job job = torus("u_tt = c*lap(u) - u + sin(x)*u_x")
                .set(
                        "parameters.c=2",
                        "initial=sin(x)*sin(y)",
                        "domain.bottom=u = 0",
                        "domain.top=u_y = -u",
                        "reference.method=none");
        String script = """
                import numpy as np, %s as closure
                from scipy.integrate import solve_ivp
                X, Y = (np.arange(12) + 0.5)*np.pi/6, (np.arange(10) + 0.5)*np.pi/5 - np.pi
                solve = lambda y: solve_ivp(closure.rhs, (0, 0.2), y, args=(X, Y, 2), rtol=1e-10, atol=1e-12).y[:, -1]
                """;
        Map<String, String> endings = Map.of("smooth", """
                s = closure.Scheme(X, Y, 2)
                print(*s.averages(0.2, solve(s.project(0, lambda x, y: np.sin(x)*np.sin(y), lambda x, y: 0))).ravel())
                """, "overlap", """
                u = np.outer(np.sin(Y)*np.sinc(1/10), np.sin(X)*np.sinc(1/12))
                print(*solve(np.append(u, 0*u))[:u.size])
                """);
        for (Map.Entry<String, String> ending : endings.entrySet()) {
            Job own = job.with("--coupling", ending.getKey());
            Files.writeString(
                    folder.resolve(ending.getKey() + ".py"),
                    own.with("--to", "python").invoke("export").succeeded().out());
            assertThat(python(script.formatted(ending.getKey()) + ending.getValue()))
                    .containsExactly(lastValues(own.run()), within(1e-7));
        }
    }

    @Test
    void deriveKeepsThePapersCouplingWhereItServes() {
        Invocation series = Invocation.of("derive", "u_t = u_xx + b*u_yy - u", "--format", "json")
                .succeeded();
        assertThat(series.err()).contains("a run would take the smooth").hasLineCount(1);
        for (String axis : List.of("x", "y")) {
            String alone = axis.equals("x") ? "u_t = u_xx - u" : "u_t = b*u_xx";
            assertThat(series.json().get("axes", axis, "rates").value())
                    .isEqualTo(Invocation.of("derive", alone, "--format", "json")
                            .json()
                            .get("rates")
                            .value());
        }
        Invocation smooth = Invocation.of("derive", "u_t = u_xx + b*u_yy - u^3", "--order", "1")
                .succeeded();
        assertThat(smooth.err()).contains("this is the smooth closure").hasLineCount(1);
        assertThat(smooth.out())
                .contains(
                        "1/6*(C[j-1] + 4*C[j] + C[j+1])",
                        "1/H^2*(C[j-1] - 2*C[j] + C[j+1])",
                        "b*S_0(x) S_2(y) C",
                        "integral(B*(-u^3), x, y)/A");
        assertThat(org.holistic.Problem.of("u_t = u_xx + b*u_yy - u^3")
                        .with("closure.order", 1)
                        .derive()
                        .text())
                .isEqualTo(smooth.out());
    }

    @Test
    void whatDoesNotCoverThePlaneSaysSoByName() {
        Job job = torus("u_t = lap(u)");
        assertThat(job.invoke("analyse").refusal()).contains("analyse", "two dimensions");
        assertThat(job.with("--to", "julia").invoke("export").refusal()).contains("julia", "python");
        assertThat(job.set("domain.left=u = 0", "domain.right=u = 0", "reference.method=spectral")
                        .refusal())
                .contains("spectral", "periodic");
    }

    @Test
    void theExampleRunsAndItsErrorIsEstimatedToAFactorOfThree() {
        Job job = Job.example(folder, "spots").set("time.end=30", "time.frames=2", "reference.classical=none");
        double error = job.run().error();
        assertThat(error).isLessThan(1e-2);
        assertThat(job.set("reference.method=none")
                        .run()
                        .summary()
                        .get("estimate", "relative_l2")
                        .number())
                .isBetween(error / 3, 3 * error);
    }
}
