package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.run.wording.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparedClosuresTest {
    @TempDir
    Path folder;

    private Case burgers() {
        return Case.of(folder, "u_t = u_xx - u*u_x").elements(16).order(2).coupling("smooth");
    }

    @Test
    void aComparedClosureGivesWhatItGivesAsTheMainOne() {
        CaseResult all = burgers().compare("self-adjoint", "smooth", "overlap").run();
        for (String name : List.of("self-adjoint", "overlap")) {
            CaseResult alone = burgers().coupling(name).run();
            assertThat(all.folder().resolve(name + ".csv"))
                    .hasSameBinaryContentAs(alone.folder().resolve("holistic.csv"));
            assertThat(all.summary().get("errors", name, "relative_l2").number() / alone.error())
                    .isBetween(0.98, 1.02);
            assertThat(all.verdict()).containsOnlyOnce("The " + name + " closure");
            assertThat(Views.read(all.folder().resolve(Views.FILE)).compared()).containsKey(name);
        }
        assertThat(all.verdict()).contains("The self-adjoint closure loses to the smooth one");
        assertThat(all.folder().resolve("holistic.csv"))
                .hasSameBinaryContentAs(burgers().run().folder().resolve("holistic.csv"));
        assertThat(all.folder().resolve("smooth.csv")).doesNotExist();
        assertThat(all.comparison().outcomes().stream().map(Outcome::label))
                .startsWith("smooth, width 5", "self-adjoint, width 5", "overlap, width 5");
    }

    @Test
    void aRefusalIsAWarning() {
        CaseResult result =
                burgers().equations("u_t = -u_xxx").order(3).compare("overlap").run();
        assertThat(result.warnings()).startsWith("overlap: not compared: ");
        assertThat(result.verdict()).contains("The overlap closure was refused");
        assertThat(result.folder().resolve("overlap.csv")).doesNotExist();
    }

    /** At theta = 0 a zigzag is not damped, so the reaction alone drives it to infinity. */
    @Test
    void aBlowUpIsARow() {
        CaseResult result = burgers()
                .equations("u_t = u_xx + u^3")
                .initial("2*sin(8*x)")
                .theta(0)
                .frames(21)
                .compare("self-adjoint")
                .run();
        assertThat(result.warnings()).contains("self-adjoint: the closure's solution blows up");
        assertThat(result.verdict()).contains("The self-adjoint closure blows up");
        assertThat(result.summary()
                        .get("timings", "table", "rows")
                        .items()
                        .get(1)
                        .texts())
                .contains("self-adjoint, width 5", "failed");
        assertThat(result.summary().get("status").text()).isEqualTo("done");
    }

    @Test
    void anExtendedRunTakesItsFramesFromCheckpointsAndGivesTheSameBytes() {
        Case compared = burgers().alone().every(0.25).compare("overlap");
        Path path = folder.resolve("extended");
        runInto(path, compared.end(0.5));
        Comparison extended = runInto(path, compared);
        assertThat(List.copyOf(extended.compared().values())
                        .get(0)
                        .orElseThrow()
                        .integration()
                        .resumed())
                .isTrue();
        assertThat(path.resolve("overlap.csv"))
                .hasSameBinaryContentAs(compared.run().folder().resolve("overlap.csv"));
    }

    private static Comparison runInto(Path path, Case run) {
        Problem problem = run.problem();
        ResultFolder.Claim claim =
                Experiment.claim("test", List.of(problem.frames().endTime(), 0.25));
        try (ResultFolder results = new ResultFolder(path, claim, ResultFolder.Mode.RESUME)) {
            return new Experiment(problem, Optional.empty(), Messages.NONE).run(results, FrameWriter.Format.CSV);
        }
    }
}
