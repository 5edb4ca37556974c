package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredResultsTest {
    @TempDir
    Path folder;

    private Job job() {
        return Job.of(folder, "u_t = u_xx - u*u_x").set("domain.elements=16");
    }

    /** The kill falls after the first frames, and while the journal is being written to. */
    @Test
    void aKilledRunResumesToTheSameBytes() throws Exception {
        Job job = Job.example(folder, "nls")
                .set("time.end=3", "time.frames=301", "domain.elements=201", "closure.order=2")
                .with("--no-report");
        Path broken = job.newFolder();
        Process process = Programs.start(new ProcessBuilder(Jvm.command(
                        List.of(), job.with("--out", broken.toString()).line("run")))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD));
        while (process.isAlive() && broken.resolve("holistic.csv").toFile().length() < 500_000) {
            Thread.sleep(2);
        }
        process.destroyForcibly().waitFor();
        assertThat(broken.resolve("summary.json")).doesNotExist();

        Results resumed = job.with("--resume").runInto(broken);
        assertThat(resumed.invocation().succeeded().out()).doesNotContain("peed-up");
        assertThat(resumed.digests()).isEqualTo(job.run().digests());
    }

    @Test
    void aDamagedJournalIsRedoneFromTheDamageOn() throws IOException {
        Job job = job().set("time.every=0.1").with("--no-report");
        job.runInto(folder);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path journal :
                    files.filter(file -> file.toString().endsWith(".frames")).toList()) {
                byte[] bytes = Files.readAllBytes(journal);
                bytes[bytes.length / 2] ^= 1;
                Files.write(journal, Arrays.copyOf(bytes, bytes.length - 11));
            }
        }
        assertThat(job.set("time.end=2").with("--resume").runInto(folder).digests())
                .isEqualTo(job.set("time.end=2").run().digests());
    }

    @Test
    void anotherProblemsResultsAreReplacedOnlyWhenAsked() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        String first = job().runInto(folder).text("holistic.csv");
        job().runInto(folder).invocation().succeeded();
        Job other = job().set("reference.method=none").with("--no-report");
        assertThat(other.runInto(folder).invocation().refusal()).contains("a different problem");
        assertThat(other.with("--resume").runInto(folder).invocation().refusal())
                .contains("a different problem");
        assertThat(job().set("time.end=0.5").runInto(folder).invocation().refusal())
                .contains("other times");
        assertThat(folder.resolve("holistic.csv")).hasContent(first);

        other.with("--overwrite").runInto(folder).invocation().succeeded();
        assertThat(folder.resolve("reference.csv")).doesNotExist();
        assertThat(notes).hasContent("mine");
    }

    @Test
    void changedDataMakeADifferentProblem() throws IOException {
        Path data = Files.writeString(folder.resolve("u0.csv"), "1\n2\n3\n");
        Job job = job().set("initial.u.file=" + data).with("--no-report");
        job.runInto(folder).invocation().succeeded();
        Files.writeString(data, "1\n2\n4\n");
        assertThat(job.runInto(folder).invocation().refusal()).contains("a different problem");
    }

    @Test
    void aUsersFileIsNeverReplaced() throws IOException {
        Path own = Files.writeString(folder.resolve("field.csv"), "mine");
        assertThat(job().with("--overwrite").runInto(folder).invocation().refusal())
                .contains("field.csv", "never replaced");
        assertThat(own).hasContent("mine");
        assertThat(job().runInto(own.resolve("below")).invocation().refusal()).contains("cannot write the results");
    }

    @Test
    void plotRedrawsAStoredRun() throws IOException {
        Results results = job().runInto(folder);
        Map<String, String> before = results.digests();
        Files.delete(folder.resolve("error.png"));
        Files.delete(folder.resolve("report.html"));
        Invocation.of("plot", folder.toString()).succeeded();
        assertThat(results.digests()).isEqualTo(before);

        Files.writeString(folder.resolve("views.bin"), "{\"format\": 2}\n");
        assertThat(Invocation.of("plot", folder.toString()).refusal()).contains("later release");
        assertThat(Invocation.of("plot", folder.resolve("none").toString()).refusal())
                .contains("no finished run");
    }

    @ParameterizedTest
    @CsvSource({
        "nls, self-adjoint",
        "saturating, self-adjoint",
        "string, self-adjoint",
        "laminate-heat, overlap",
        "boundary-layer, overlap"
    })
    void aSavedClosureRunsAsTheDerivedOneDoes(String example, String coupling) throws IOException {
        Job job = Job.example(folder, example)
                .set("closure.coupling=" + coupling)
                .set("time.end=0.05", "time.frames=2", "reference.method=none", "reference.estimate=none");
        Path saved = Files.writeString(
                folder.resolve("saved.json"),
                job.with("--format", "json").invoke("derive").succeeded().out());
        assertThat(job.with("--closure", saved.toString()).run().text("holistic.csv"))
                .isEqualTo(job.run().text("holistic.csv"));
    }

    @Test
    void aSavedClosureIsTakenAsItStands() throws IOException {
        String json = Invocation.of("derive", "u_t = u_xx", "--coupling", "overlap", "--order", "1", "--format", "json")
                .succeeded()
                .out();
        Path saved = Files.writeString(
                folder.resolve("saved.json"),
                json.replace("\"re\": \"1\"", "\"re\": \"2\"").replace("\"-2\"", "\"-4\""));
        assertThat(Job.of(folder, saved.toString()).run().amplitude()).isCloseTo(Math.exp(-2), within(1e-3));
        assertThat(job().with("--closure", saved.toString()).refusal()).contains("another equation");
        assertThat(Job.of(folder, saved.toString()).set("closure.order=3").refusal())
                .contains("cannot be changed");
    }

    /** The files were stored by the first release, and must never be written anew. */
    @Test
    void theFirstFormatsStillOpen() throws IOException {
        Path stored = Path.of("src/test/resources/format-1");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file).toString()));
            }
        }
        Path run = folder.resolve("run");
        Invocation.of("plot", run.toString()).succeeded();
        assertThat(run.resolve("spacetime-u.png")).isNotEmptyFile();

        Job job = Job.example(folder, folder.resolve("problem.toml").toString()).set("time.end=1");
        double expected = job.run().error();
        Results resumed = job.with("--resume").runInto(run);
        assertThat(resumed.summary().get("timings").find("speed_up")).isEmpty();
        assertThat(resumed.error()).isCloseTo(expected, withinPercentage(1e-4));
        assertThat(job.with("--closure", folder.resolve("closure.json").toString())
                        .run()
                        .error())
                .isCloseTo(expected, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"closure.order=2", "domain.stretch=s + sin(2*pi*s)/20", "closure.amplitude=midpoint"})
    void aRunStartsWhereAnotherEnded(String variant) {
        Job job = Job.of(folder, "u_t = u_xx/20")
                .set(
                        "initial=sin(3*x)",
                        "domain.elements=16",
                        "closure.order=2",
                        "closure.coupling=self-adjoint",
                        variant);
        Results first = job.run();
        Results second = job.set("initial.u.file=" + first.folder().resolve("holistic.csv"))
                .run();
        assertThat(second.rows("holistic.csv").stream()
                        .limit(16)
                        .mapToDouble(row -> row[2])
                        .toArray())
                .containsExactly(first.lastValues(), within(1e-12));
    }

    @Test
    void aClosureSavedWithWallsDoesNotRunOnARing() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("saved.json"),
                Job.of(folder, "u_t = u_xx")
                        .set("domain.left=u = 0", "domain.right=u = 0", "closure.coupling=overlap", "closure.order=2")
                        .with("--format", "json")
                        .invoke("derive")
                        .succeeded()
                        .out());
        assertThat(Job.of(folder, saved.toString()).refusal()).contains("domain with walls");
    }
}
