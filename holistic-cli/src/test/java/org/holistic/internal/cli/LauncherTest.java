package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The distribution's launcher, with a mock of Java that records its arguments and fails to dump while a file says so. */
@Tag("tools")
class LauncherTest {
    private static final Path BIN = Path.of("src/main/dist/bin");

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Files.createDirectories(home.resolve("lib"));
        Files.copy(
                BIN.resolve("holistic"),
                Files.createDirectories(home.resolve("bin")).resolve("holistic"));
        Files.setLastModifiedTime(Files.createFile(home.resolve("holistic.jar")), FileTime.fromMillis(0));
        Path java = Files.writeString(home.resolve("bin/java"), """
                #!/bin/sh
                echo "$*" >>"$JAVA_HOME/calls"
                case $1 in
                  -XX:DumpLoadedClassList=*) echo Main >"${1#*=}" ;;
                  -Xshare:dump)
                    [ ! -f "$JAVA_HOME/broken" ] || exit 1
                    for word; do
                      case $word in -XX:SharedArchiveFile=*) echo classes >"${word#*=}" ;; esac
                    done ;;
                esac
                """);
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    /** The calls of Java that one start makes. */
    private List<String> start(String variable) throws Exception {
        Files.deleteIfExists(home.resolve("calls"));
        Programs.run(
                home,
                "env",
                "-i",
                "PATH=" + System.getenv("PATH"),
                "JAVA_HOME=" + home,
                variable,
                "sh",
                "bin/holistic",
                "examples");
        return Files.readAllLines(home.resolve("calls"));
    }

    private Path file(String ending) throws IOException {
        try (Stream<Path> files = Files.list(home)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void aFirstStartNeedsNoTemporaryFolder() throws Exception {
        assertThat(start("TMPDIR=" + home.resolve("missing")))
                .hasSize(5)
                .last()
                .asString()
                .contains(".jsa");
        assertThat(start("JAVA_OPTS=")).singleElement().asString().contains(".jsa");
        assertThat(home).isDirectoryNotContaining("glob:**/warm-up.*");
    }

    @Test
    void aFailedWarmUpIsTriedAgainButNotAtOnce() throws Exception {
        Files.createFile(home.resolve("broken"));
        assertThat(start("JAVA_OPTS="))
                .hasSize(5)
                .last()
                .asString()
                .endsWith("examples")
                .doesNotContain(".jsa");
        Files.delete(home.resolve("broken"));
        assertThat(start("JAVA_OPTS=")).hasSize(1);
        Files.setLastModifiedTime(file(".failed"), FileTime.from(Instant.now().minusSeconds(2 * 3600)));
        assertThat(start("JAVA_OPTS=")).hasSize(5).last().asString().contains(".jsa");
    }

    @Test
    void anEmptyArchiveIsMadeAgain() throws Exception {
        start("JAVA_OPTS=");
        Files.writeString(file(".jsa"), "");
        start("JAVA_OPTS=");
        assertThat(file(".jsa")).isNotEmptyFile();
    }

    /** The Windows launcher cannot run here, so its search pattern is tried in Java's spelling. */
    @ParameterizedTest
    @CsvSource({
        "JAVA_OPTS, -XX:+UseG1GC -Xmx1g, true",
        "JAVA_TOOL_OPTIONS, -Xmx1g -XX:+UseZGC, true",
        "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, true",
        "_JAVA_OPTIONS, -XX:+UseGCOverheadLimit, false"
    })
    void aCollectorOfTheUsersChoiceStandsAlone(String variable, String options, boolean chosen) throws Exception {
        assertThat(String.join("\n", start(variable + "=" + options)).contains("UseSerialGC"))
                .isEqualTo(!chosen);
        String windows = Files.readString(BIN.resolve("holistic.bat"));
        Matcher search = Pattern.compile("(?s) in \\((.*?)\\).*/c:\"(.*?)\"").matcher(windows);
        assertThat(search.find()).isTrue();
        assertThat(search.group(1).split(" ", -1)).contains(variable);
        Pattern pattern = Pattern.compile(search.group(2).replace("+", "\\+").replace("\\>", "\\b"));
        assertThat(pattern.matcher(options).find()).isEqualTo(chosen);
    }
}
