package org.holistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests that the README's command runs need nothing but Java. */
class OutsideProgramsTest {
    @TempDir
    Path folder;

    @Test
    void anUntaggedTestCannotStartOne() {
        assertThatThrownBy(() -> Programs.run(folder, "sh", "-c", "touch started"))
                .hasMessageContaining("@Tag(\"tools\")");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Tag("tools")
    void aTaggedTestCan() throws IOException, InterruptedException {
        assertThat(Programs.run(folder, "sh", "-c", "echo started")).isEqualTo("started\n");
    }

    /** This module is the last with tests, so those of the others are compiled by now. */
    @Test
    void noTestOfAnyModuleGoesAroundTheGuard() throws IOException {
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            JavaClasses tests = new ClassFileImporter()
                    .importPaths(modules.map(module -> module.resolve("target/test-classes"))
                            .filter(Files::isDirectory)
                            .toList());
            assertThat(tests.stream()
                            .flatMap(type -> type.getAccessesFromSelf().stream())
                            .filter(use -> use.getTarget()
                                    .getFullName()
                                    .matches("java\\.lang\\.(ProcessBuilder\\.start|Runtime\\.exec).*"))
                            .map(use -> use.getOriginOwner().getName()))
                    .containsOnly(Programs.class.getName());
        }
    }
}
