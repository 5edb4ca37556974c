package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sweep's scripts, run by the shell with a mock of sbatch. */
@Tag("tools")
class SlurmTest {
    @TempDir
    Path folder;

    private Job sweep() {
        return Job.of(folder, "u_t = u_xx")
                .set("domain.elements=8", "reference.method=none", "closure.order=2")
                .with("--vary", "initial.u=-sin(x),cos(x)", "--out", folder.toString());
    }

    @Test
    void onlyTheUserChangesAnEditedScript() throws Exception {
        sweep().with("--slurm").invoke("sweep").succeeded();
        Path script = folder.resolve("cases.sbatch");
        String edited = Files.readString(script).replaceFirst("\n", "\n#SBATCH --account=mine\n");
        Files.writeString(script, edited);
        sweep().invoke("sweep").succeeded();
        Programs.run(folder, "sh", "gather.sbatch");
        assertThat(sweep().with("--slurm", "--overwrite").invoke("sweep").refusal())
                .contains("cases.sbatch was edited");
        assertThat(script).hasContent(edited);
        assertThat(folder.resolve("sweep.csv")).content().contains("\n'-sin(x),done,");

        Files.delete(script);
        sweep().with("--slurm").invoke("sweep").succeeded();
        assertThat(script).content().doesNotContain("mine");
    }

    @Test
    void overwriteRemovesOldResultsOnceAndStaysOutOfTheScripts() throws Exception {
        sweep().invoke("sweep").succeeded();
        Job other = sweep().set("equation=u_t = 2*u_xx");
        other.with("--slurm", "--overwrite").invoke("sweep").succeeded();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files).noneMatch(file -> file.toString().endsWith(".csv"));
        }
        assertThat(folder.resolve("cases.sbatch")).content().doesNotContain("--overwrite");
        assertThat(folder.resolve("gather.sbatch")).content().doesNotContain("--overwrite");
        Programs.run(folder, "env", "SLURM_ARRAY_TASK_ID=1", "sh", "cases.sbatch");
        assertThat(other.invoke("sweep").succeeded().err()).contains("1 run, 1 already finished");
    }

    @Test
    void limitsBecomeDirectives() throws Exception {
        sweep().with("--slurm", "--time", "1:30:00", "--memory=2g", "--throttle", "5")
                .invoke("sweep")
                .succeeded();
        List<String> lines = Files.readAllLines(folder.resolve("cases.sbatch"));
        assertThat(lines.stream().takeWhile(line -> line.startsWith("#")))
                .contains("#SBATCH --array=0-1%5", "#SBATCH --time=1:30:00", "#SBATCH --mem=2048M");
        assertThat(String.join("\n", lines)).contains("-Xmx1536m").doesNotContain("--memory", "--throttle", "--time ");
    }

    @ParameterizedTest
    @CsvSource({
        "--time 5, need --slurm",
        "--slurm --time 2h, H:MM:SS",
        "--slurm --memory lots, 4G",
        "--slurm --memory 4, megabytes",
        "--slurm --throttle 0, 1 or more"
    })
    void aBadLimitIsRefused(String flags, String cause) {
        assertThat(sweep().with(flags.split(" ", -1)).invoke("sweep").refusal()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "--array=0-1%2 -p short, -p short",
        "-p short --array 1 --dependency afterok:3, -p short",
        "--arr=1 --dep afterok:3 --deadline=now+1hour, --deadline=now+1hour",
        "-a 1 -dafterok:3 -Adept, -Adept",
        "-va1 -Hd singleton -J -data, -v -H -J -data"
    })
    void theGatherJobIsOneJobThatWaitsForTheCases(String given, String kept) throws Exception {
        sweep().with("--slurm").invoke("sweep").succeeded();
        Path mock = Files.writeString(
                folder.resolve("sbatch"), "#!/bin/sh\necho \"$SBATCH_ARRAY_INX|$*\" >>calls\necho '77;cluster'\n");
        assertThat(mock.toFile().setExecutable(true)).isTrue();
        Programs.run(folder, "sh", "-c", "SBATCH_ARRAY_INX=1 PATH=$PWD:$PATH sh submit.sh " + given);
        assertThat(Files.readAllLines(folder.resolve("calls")))
                .containsExactly(
                        "1|--parsable " + given + " cases.sbatch",
                        "|" + kept + " --dependency=afterany:77 gather.sbatch");
    }
}
