package org.holistic.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemFileTest {
    @Test
    void aWrittenProblemKeepsItsProbes(@TempDir Path folder) throws IOException {
        Settings given = Settings.of("burgers");
        given.set("probes.at", "[1, 2.5]");
        Path file = Files.writeString(folder.resolve("copy.toml"), ProblemFile.text(given, folder, "A copy."));
        assertThat(Settings.of(file.toString()).fingerprint()).isEqualTo(given.fingerprint());
    }
}
