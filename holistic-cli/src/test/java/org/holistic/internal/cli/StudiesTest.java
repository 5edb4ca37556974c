package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.holistic.internal.input.Examples;
import org.holistic.internal.print.JsonValue;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudiesTest {
    @TempDir
    Path folder;

    private Job burgers() {
        return Job.example(folder, "burgers").with("--out", folder.toString());
    }

    private List<String[]> csv(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .skip(1)
                .map(line -> line.split(",(?! )", -1))
                .toList();
    }

    @Test
    void convergeFitsEachSchemesOrder() throws IOException {
        burgers()
                .with("--sizes", "32,64,128", "--orders", "2")
                .invoke("converge")
                .succeeded();
        Map<String, Long> slopes = new TreeMap<>();
        // The Fourier method is at the floor on these grids, so it has no slope.
        csv("converge.csv").stream()
                .filter(row -> !row[0].equals("Fourier"))
                .forEach(row -> slopes.put(row[0], Math.round(Double.parseDouble(row[5]))));
        assertThat(slopes)
                .containsEntry("self-adjoint 2", 2L)
                .containsEntry("overlap 2", 4L)
                .containsEntry("\"classical 5, skew-symmetric\"", 4L);
        assertThat(folder.resolve("converge.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"burgers", "walls"})
    void theTunedProblemMeetsItsToleranceWithFewElementsToSpare(String example) {
        Invocation tune = Job.example(folder, example)
                .with("--tolerance", "1e-4", "--out", folder.toString())
                .invoke("tune");
        assertThat(tune.succeeded().out()).contains("classical");
        Job tuned = Job.example(folder, folder.resolve("tuned.toml").toString());
        Results results = tuned.run();
        ToDoubleFunction<Results> error = own ->
                own.summary().get("errors", "holistic", "relative_to_variation").number();
        assertThat(error.applyAsDouble(results)).isLessThan(1e-4);
        int elements = results.summary().get("problem", "domain", "elements").whole(1000);
        assertThat(elements <= 8
                        || error.applyAsDouble(tuned.set("domain.elements=" + elements * 3 / 4)
                                        .run())
                                > 1e-4)
                .isTrue();
    }

    @Test
    void tuneReplacesItsOwnFileButNotAnEditedOne() throws IOException {
        Job job = Job.example(folder, "diffusion").with("--tolerance", "1e-2", "--out", folder.toString());
        job.invoke("tune").succeeded();
        job.invoke("tune").succeeded();
        Path file = folder.resolve("tuned.toml");
        String edited = Files.readString(file) + "# Keep this.\n";
        Files.writeString(file, edited);
        Invocation again = job.invoke("tune");
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("tuned.toml was edited");
        assertThat(file).hasContent(edited);
    }

    @Test
    void tuneSaysWhenNothingMeetsTheTolerance() {
        // No grid comes within 1% of this reference, which decays too quickly.
        Invocation tune = Job.example(folder, "diffusion")
                .set("initial.u=sin(x)", "reference.exact=exp(-1.01*t)*sin(x)")
                .with("--tolerance", "1e-7", "--out", folder.toString())
                .invoke("tune");
        assertThat(tune.status()).isEqualTo(3);
        assertThat(folder.resolve("tuned.toml")).doesNotExist();
    }

    static List<String> regularExamples() {
        return Examples.NAMES.stream()
                .filter(name ->
                        !List.of("nls", "nls-paper", "kuramoto-sivashinsky").contains(name))
                // A finer grid cannot see the error of a composite's effective equation; CompositeTest runs these.
                .filter(name -> !name.startsWith("composite-"))
                // Its error is that of fast waves, which no coarse grid sees; the test below checks that the run says
                // so.
                .filter(name -> !name.equals("laminate-wave"))
                // Too slow to run whole; PlaneCommandsTest runs its start.
                .filter(name -> !name.equals("spots"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("regularExamples")
    void eachExampleRunsAndItsErrorIsEstimatedToAFactorOfThree(String example) {
        Job job = Job.example(folder, example).set("time.frames=3", "reference.classical=none");
        double error = job.run().error();
        JsonValue estimate = job.set("reference.method=none").run().summary().get("estimate");
        assertThat(error).isLessThan(0.1);
        assertThat(estimate.get("relative_l2").number()).isBetween(error / 3, 3 * error);
    }

    @Test
    void theEstimateForAWaveInLayersIsNotTrusted() {
        JsonValue estimate = Job.example(folder, "laminate-wave")
                .set("time.frames=3", "reference.classical=none", "reference.method=none", "reference.estimate=order")
                .run()
                .summary()
                .get("estimate");
        assertThat(estimate.get("doubt").text()).contains("fast waves");
    }

    @Test
    void aSweepDerivesOnceCarriesOnAndSkipsWhatIsFinished() throws IOException {
        Job sweep = Job.of(folder, "u_t = u_xx + a*u^2")
                .set("initial=1 + sin(x)/9", "closure.coupling=self-adjoint", "closure.order=2")
                .with("--out", folder.toString());
        Invocation first = sweep.with("--vary", "parameters.a=-1:0,5", "--vary", "domain.elements=8,0,16")
                .invoke("sweep");
        assertThat(first.status()).isEqualTo(3);
        assertThat(csv("sweep.csv"))
                .extracting(row -> row[2])
                .containsExactly("done", "done", "failed", "refused", "refused", "refused", "done", "done", "failed");
        assertThat(Double.parseDouble(csv("sweep.csv").get(6)[3]))
                .isEqualTo(Job.of(folder, "u_t = u_xx + a*u^2")
                        .set(
                                "initial=1 + sin(x)/9",
                                "closure.coupling=self-adjoint",
                                "closure.order=2",
                                "parameters.a=-1",
                                "domain.elements=16")
                        .run()
                        .error());
        assertThat(folder.resolve("sweep.png")).isNotEmptyFile();

        Invocation second = sweep.with("--vary", "parameters.a=-1:0", "--vary", "domain.elements=8,16,32")
                .invoke("sweep");
        assertThat(second.succeeded().err()).contains("2 run, 4 already finished", "Closures derived: 1");
    }

    @Test
    @Tag("tools")
    void theSlurmScriptsRunEveryCaseAndGatherThem() throws Exception {
        burgers()
                .with("--vary", "initial.u=sin(x),max(sin(x), 0)", "--set", "reference.method=none", "--slurm")
                .invoke("sweep")
                .succeeded();
        assertThat(folder.resolve("cases.sbatch")).content().contains("#SBATCH --array=0-1");
        Programs.run(
                folder, "sh", "-c", "for k in 0 1; do SLURM_ARRAY_TASK_ID=$k sh cases.sbatch; done; sh gather.sbatch");
        assertThat(Files.readAllLines(folder.resolve("sweep.csv")))
                .filteredOn(line -> line.contains(",done,"))
                .hasSize(2);
    }
}
