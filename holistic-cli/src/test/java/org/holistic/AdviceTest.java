package org.holistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the library tells its caller. */
class AdviceTest {
    private static final Problem HEAT = Problem.of("u_t = u_xx")
            .with("domain.to", 1)
            .with("domain.elements", 8)
            .with("time.end", 0.01)
            .with("time.frames", 2);

    @TempDir
    Path folder;

    private static void assertAdvises(ThrowingCallable call, String advice) {
        assertThatThrownBy(call)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice)
                .hasMessageNotContaining(" --");
    }

    @Test
    void errorsNameKeysAndMethods() throws IOException {
        assertAdvises(HEAT::run, "with(key, value)");
        assertAdvises(HEAT::compile, "with(key, value)");
        Problem whole = HEAT.with("initial.u", "sin(2*pi*x)");
        assertAdvises(whole.with("probes.every", 0.001)::run, "probes.at");
        Path file = Files.writeString(folder.resolve("file"), "");
        assertAdvises(() -> whole.run(file), "run(folder)");
        Path run = folder.resolve("run");
        whole.run(run);
        assertAdvises(() -> whole.with("domain.elements", 9).run(run), "run(folder)");
        assertAdvises(() -> whole.with("time.end", 0.02).run(run), "run(folder)");
        assertAdvises(() -> whole.with("time.end", 0.005).run(run), "run(folder)");
    }

    @Test
    void notesOnFilesAreAmongTheWarnings() throws IOException {
        Path data = Files.writeString(folder.resolve("u0.csv"), "x,u,rho\n0,0,1\n0.25,1,1\n0.5,0,1\n0.75,-1,1\n");
        Problem problem = HEAT.with("initial.u.file", data.toString());
        assertThat(problem.run().warnings()).anyMatch(note -> note.contains("not used: 'rho'"));
        assertThat(problem.compile().warnings()).anyMatch(note -> note.contains("not used: 'rho'"));
        assertThat(problem.derive().warnings()).anyMatch(note -> note.contains("not used: 'rho'"));
    }
}
