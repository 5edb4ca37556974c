package org.holistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.task.ScratchFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTest {
    private static final Problem HEAT = Problems.of("u_t = u_xx", "domain.elements: 16; initial.u: sin(x)");

    @TempDir
    Path folder;

    private static void assertLastFrame(Result result, String field, double tolerance, DoubleBinaryOperator exact) {
        assertThat(result.field(field)[2])
                .containsExactly(Problems.sampled(result.x(), result.y(), exact), within(tolerance));
    }

    @Test
    void theArraysHoldTheSolutionAtItsTimesAndPlaces() {
        Result result = HEAT.with("reference.method", "spectral").run();
        assertThat(result.times()).containsExactly(0, 0.25, 0.5);
        assertThat(result.x()).hasSize(16);
        assertThat(result.x()[1]).isCloseTo(3 * Math.PI / 16, within(1e-15));
        assertThat(result.y()).isEmpty();
        assertLastFrame(result, "u", 1e-3, (x, y) -> Math.exp(-0.5) * Math.sin(x));
        assertLastFrame(result, "reference.u", 1e-6, (x, y) -> Math.exp(-0.5) * Math.sin(x));
        assertThat(result.field("reference.u")[2]).isNotEqualTo(result.field("u")[2]);
    }

    @Test
    void aSystemHasEachFieldByNameEvenIfOneIsCalledY() {
        Result result = Problems.of(
                        "y_t = y_xx; i*v_t = -v_xx", "domain.elements: 16; initial.y: sin(x); initial.v: exp(i*x)")
                .run();
        assertLastFrame(result, "y", 1e-3, (x, y) -> Math.exp(-0.5) * Math.sin(x));
        assertLastFrame(result, "v_re", 1e-3, (x, y) -> Math.cos(x - 0.5));
        assertLastFrame(result, "v_im", 1e-3, (x, y) -> Math.sin(x - 0.5));
        assertThatThrownBy(() -> result.field("v"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no field 'v'", "v_re, v_im");
        assertThatThrownBy(() -> result.field("reference.y"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no reference");
    }

    @Test
    void inTwoDimensionsXVariesFastest() {
        Result result = Problems.of(
                        "u_t = lap(u)",
                        "domain.to: [\"2*pi\", \"4*pi\"]; domain.elements: [16, 12]; initial.u: sin(x)*cos(y/2)")
                .run();
        assertThat(result.x()).hasSize(16);
        assertThat(result.y()).hasSize(12);
        assertLastFrame(result, "u", 1e-3, (x, y) -> Math.exp(-0.625) * Math.sin(x) * Math.cos(y / 2));
    }

    @Test
    void aBlowUpKeepsTheFramesBeforeIt() {
        Result result = Problems.of(
                        "u_t = u_xx + u^2", "domain.elements: 8; initial.u: 1; time.end: 1.6; time.frames: 5")
                .run();
        assertThat(result.failure()).isPresent();
        assertThat(result.times()).containsExactly(0, 0.4, 0.8);
        assertThat(result.field("u")).hasDimensions(3, 8);
        assertLastFrame(result, "u", 1e-3, (x, y) -> 1 / (1 - 0.8));
    }

    @Test
    void changingAnArrayLeavesTheResultAsItWas() {
        Result result = HEAT.run();
        result.times()[0] = Double.NaN;
        result.x()[0] = Double.NaN;
        result.field("u")[0][0] = Double.NaN;
        assertThat(result.times()[0] + result.x()[0] + result.field("u")[0][0]).isFinite();
    }

    @Test
    void aRunWithNoFolderGivesTheSameNumbersAndLeavesNothing() {
        List<String> here = Disk.names(Path.of("."));
        List<String> temporary = scratchFolders();
        Result result = HEAT.run();
        assertThatThrownBy(() -> HEAT.with("initial.u", "sin(").run()).isInstanceOf(InputException.class);
        assertThat(Disk.names(Path.of("."))).isSubsetOf(here);
        assertThat(scratchFolders()).isSubsetOf(temporary);
        assertThat(result.field("u")).isDeepEqualTo(HEAT.run(folder).field("u"));
        assertThatThrownBy(result::plot).isInstanceOf(InputException.class).hasMessageContaining("run(folder)");
    }

    /** Those of this process, since other tests may run beside it. */
    private static List<String> scratchFolders() {
        return Disk.names(Path.of(System.getProperty("java.io.tmpdir"))).stream()
                .filter(name -> name.startsWith(ScratchFolder.PREFIX))
                .toList();
    }

    @Test
    void aFolderThatHasChangedIsNotReadAsTheRun() throws IOException {
        Result result = HEAT.run(folder.resolve("run"));
        Files.writeString(folder.resolve("run/holistic.csv"), "t,x,u\n0,1\n");
        assertThatThrownBy(result::times).isInstanceOf(InputException.class).hasMessageContaining("has changed");

        Files.move(folder.resolve("run"), folder.resolve("moved"));
        HEAT.with("initial.u", "cos(x)").run(folder.resolve("run"));
        assertThatThrownBy(result::times).isInstanceOf(InputException.class).hasMessageContaining("no longer holds");
    }
}
