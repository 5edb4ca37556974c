package org.holistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.holistic.internal.run.store.Disk;
import org.junit.jupiter.api.Test;

/** The archive's list of libraries agrees with the jars that the program runs with. */
class LicencesTest {
    private static final Path FOLDER = Path.of("src/main/dist/licences");

    /** This project's jars, and those of its tests. Every other jar on the class path is shipped. */
    private static final String NOT_LIBRARIES = "(holistic|junit|jqwik|assertj|archunit|byte-buddy|opentest4j"
            + "|open-test-reporting|apiguardian|slf4j-api|surefire).*";

    private static List<File> libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(File::new)
                .filter(file ->
                        file.getName().endsWith(".jar") && !file.getName().matches(NOT_LIBRARIES))
                .toList();
    }

    /** The name, version, licence and address of each library. */
    private static List<List<String>> rows() throws IOException {
        return Files.readAllLines(FOLDER.resolve("README.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> List.of(line.replace("`", "").substring(2).split(" \\| ?", -1)))
                .toList();
    }

    @Test
    void theListHasEveryLibraryInItsVersionAndNoOther() throws IOException {
        assertThat(rows().stream().map(row -> row.get(0) + "-" + row.get(1) + ".jar"))
                .containsExactlyInAnyOrderElementsOf(
                        libraries().stream().map(File::getName).toList());
        assertThat(rows()).allMatch(row -> !row.get(2).isBlank() && row.get(3).startsWith("http"));
    }

    @Test
    void everyLicenceAndNoticeInAJarIsCarried() throws IOException {
        List<String> carried = new ArrayList<>();
        for (String name : Disk.names(FOLDER)) {
            carried.add(words(Files.readAllBytes(FOLDER.resolve(name))));
        }
        List<String> found = new ArrayList<>();
        for (File library : libraries()) {
            try (ZipFile jar = new ZipFile(library)) {
                for (ZipEntry entry : jar.stream().toList()) {
                    if (entry.getName().matches(".*(LICEN[CS]E|NOTICE)(\\.txt|\\.md)?")) {
                        found.add(entry.getName());
                        assertThat(carried.contains(
                                        words(jar.getInputStream(entry).readAllBytes())))
                                .as("%s of %s is in %s", entry.getName(), library.getName(), FOLDER)
                                .isTrue();
                    }
                }
            }
        }
        assertThat(found).isNotEmpty();
    }

    /** A checkout may change the ends of lines. */
    private static String words(byte[] text) {
        return new String(text, StandardCharsets.UTF_8).replaceAll("\\s+", " ");
    }
}
