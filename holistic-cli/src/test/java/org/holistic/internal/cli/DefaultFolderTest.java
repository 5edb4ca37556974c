package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs with no --out, each in a process of its own. */
@Tag("tools")
class DefaultFolderTest {
    @TempDir
    Path folder;

    private Process start(String... more) throws IOException {
        Job job = Job.example(folder, "burgers")
                .set("domain.elements=8", "time.end=0.1", "reference.method=none")
                .with("--no-report")
                .with(more);
        return Programs.start(new ProcessBuilder(Jvm.command(List.of(), job.line("run")))
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD));
    }

    @Test
    void runsStartedTogetherPassOverAFolderThatIsTaken() throws Exception {
        // A lock with no manifest yet is what a run leaves in its first instant.
        Path lock = Files.createDirectories(folder.resolve("out/burgers/.holistic/run"))
                .resolve("lock");
        try (FileChannel taken = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            assertThat(taken.tryLock()).isNotNull();
            Process first = start("--order", "2");
            Process second = start("--order", "3", "--overwrite");
            assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
        }
        assertThat(folder.resolve("out/burgers/holistic.csv")).doesNotExist();
        assertThat(folder.resolve("out/burgers-2/holistic.csv")).exists();
        assertThat(folder.resolve("out/burgers-3/holistic.csv")).exists();
    }

    @Test
    void aRefusedProblemWritesNothing() throws Exception {
        assertThat(start("--initial", "log(-1 - x^2)/0").waitFor()).isEqualTo(Main.BAD_INPUT);
        assertThat(folder).isEmptyDirectory();
    }
}
