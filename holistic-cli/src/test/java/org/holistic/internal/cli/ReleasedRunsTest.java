package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.print.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that earlier releases stored, of problems that name no coupling, go on with the closure and grid that began them. */
class ReleasedRunsTest {
    private static final Path RING = Released.FOLDER.resolve("runs/ring");
    private static final Path WALLS = Released.FOLDER.resolve("runs/walls");
    private static final Path LINE = Released.FOLDER.resolve(Released.LATER + "runs/line");
    private static final Path SEARCHED = Released.FOLDER.resolve(Released.LATER + "runs/searched");
    private static final Path INTERRUPTED = Released.FOLDER.resolve(Released.LATER + "runs/interrupted");

    @TempDir
    Path folder;

    @Test
    void aFinishedRunIsDrawn() throws IOException {
        copyRun(RING);
        Invocation.of("plot", folder.toString()).succeeded();
        for (String file : List.of("report.html", "spacetime-u.png", "error.png")) {
            assertThat(folder.resolve(file)).isNotEmptyFile();
        }
        assertThat(folder.resolve("holistic.csv")).hasSameBinaryContentAs(RING.resolve("run/holistic.csv"));
    }

    @Test
    void aFinishedRunIsExtendedWithItsOwnClosure() throws IOException {
        copyRun(RING);
        Results extended = resume(RING, "time.end=1");
        assertThat(extended.text("holistic.csv")).startsWith(Files.readString(RING.resolve("run/holistic.csv")));
        assertContinues(RING, extended);
    }

    /** The first extension rewrites the folder's records, which must not forget the closure. */
    @Test
    void anExtendedRunIsExtendedAgain() throws IOException {
        copyRun(RING);
        resume(RING, "time.end=0.75");
        assertContinues(RING, resume(RING, "time.end=1"));
    }

    /** With no summary, nothing but the checkpoints and the manifest tells which closure was running. */
    @Test
    void anInterruptedRunWithWallsIsFinishedWithItsOwnClosure() throws IOException {
        copyRun(WALLS);
        assertThat(folder.resolve("summary.json")).doesNotExist();
        assertContinues(WALLS, resume(WALLS));
    }

    /** Their summaries hold no assessment, so the page's is made from their errors. */
    @ParameterizedTest
    @ValueSource(strings = {"line", "searched"})
    void aFinishedRunOfTheSmoothClosureIsDrawn(String name) throws IOException {
        Path stored = LINE.resolveSibling(name);
        copyRun(stored);
        Invocation.of("plot", folder.toString()).succeeded();
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("<h2>Trust this result</h2>");
        assertThat(folder).isDirectoryContaining("glob:**-u.png");
        assertThat(folder.resolve("holistic.csv")).hasSameBinaryContentAs(stored.resolve("run/holistic.csv"));
    }

    @Test
    void aFinishedRunOfTheSmoothClosureIsExtended() throws IOException {
        copyRun(LINE);
        Results extended = resume(LINE, "time.end=1");
        assertThat(extended.text("holistic.csv")).startsWith(Files.readString(LINE.resolve("run/holistic.csv")));
        assertReachesItsEnd(LINE, extended);
    }

    /** A new search to the later end would take more elements. The first extension rewrites the record of the grid. */
    @Test
    void anExtendedRunOnARectangleKeepsTheGridThatItsSearchFound() throws IOException {
        copyRun(SEARCHED);
        resume(SEARCHED, "time.end=0.5");
        Results extended = resume(SEARCHED, "time.end=1");
        assertThat(extended.summary().get("problem", "domain", "elements").items())
                .extracting(JsonValue::number)
                .containsExactly(12.0, 4.0);
        assertThat(extended.error()).isLessThan(3e-3);
        assertReachesItsEnd(SEARCHED, extended);
    }

    @Test
    void anInterruptedRunOnARectangleIsFinishedAndDrawn() throws IOException {
        copyRun(INTERRUPTED);
        assertThat(folder.resolve("summary.json")).doesNotExist();
        assertReachesItsEnd(INTERRUPTED, resume(INTERRUPTED));
        Invocation.of("plot", folder.toString()).succeeded();
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
    }

    private void copyRun(Path stored) throws IOException {
        Path run = stored.resolve("run");
        try (Stream<Path> files = Files.walk(run)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(run.relativize(file).toString()));
            }
        }
    }

    private Results resume(Path stored, String... overrides) {
        Results results = Job.example(folder, stored.resolve("problem.toml").toString())
                .set(overrides)
                .with("--resume", "--no-report")
                .runInto(folder);
        results.invocation().succeeded();
        return results;
    }

    private void assertContinues(Path stored, Results resumed) throws IOException {
        assertThat(resumed.summary().get("problem", "closure", "coupling").text())
                .isEqualTo("self-adjoint");

        // The margin is the default tolerance of a step. Another closure on these few elements is far outside it.
        List<double[]> expected = new Results(resumed.invocation(), stored).rows("unbroken.csv");
        List<double[]> rows = resumed.rows("holistic.csv");
        assertThat(rows).hasSameSizeAs(expected);
        for (int k = 0; k < rows.size(); k++) {
            assertThat(rows.get(k)).as("row %d", k).containsExactly(expected.get(k), within(1e-9));
        }
        assertAddsToItsCheckpoints(stored);
    }

    private void assertReachesItsEnd(Path stored, Results resumed) throws IOException {
        assertThat(resumed.summary().get("problem", "closure", "coupling").text())
                .isEqualTo("smooth");

        // The steps' tolerance follows the grid's error, from 1e-9 up. Another closure or grid is far outside this
        // margin.
        List<double[]> expected = new Results(resumed.invocation(), stored).rows("end.csv");
        List<double[]> rows = resumed.lastFrame("holistic.csv");
        assertThat(rows).hasSameSizeAs(expected);
        for (int k = 0; k < rows.size(); k++) {
            assertThat(rows.get(k)).as("row %d", k).containsExactly(expected.get(k), within(1e-8));
        }
        assertThat(resumed.rows("holistic.csv")).hasSize(5 * rows.size());
        assertAddsToItsCheckpoints(stored);
    }

    /** A run that silently started again would give the same frames, but would not add to the old checkpoints. */
    private void assertAddsToItsCheckpoints(Path stored) throws IOException {
        Path checkpoints = closureCheckpoints(stored.resolve("run"));
        byte[] before = Files.readAllBytes(checkpoints);
        assertThat(Files.readAllBytes(folder.resolve(".holistic/run/" + checkpoints.getFileName())))
                .startsWith(before)
                .hasSizeGreaterThan(before.length);
    }

    private static Path closureCheckpoints(Path run) throws IOException {
        try (Stream<Path> files = Files.list(run.resolve(".holistic/run"))) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("holistic-.*\\.frames"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
