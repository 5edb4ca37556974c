package org.holistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs of the manual's page on the library compile, run, and print what it shows after them. */
class LibraryPageTest {
    private static final Pattern PROGRAM_AND_OUTPUT =
            Pattern.compile("```java\n(.*?public class (\\w+).*?)```.*?```text\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    void eachProgramPrintsWhatThePageShows() throws Exception {
        String page = Files.readString(Path.of("../docs/library.md"));
        List<MatchResult> programs = PROGRAM_AND_OUTPUT.matcher(page).results().toList();
        assertThat(programs).isNotEmpty().hasSize(page.split("```java", -1).length - 1);

        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (MatchResult program : programs) {
            arguments.add(Files.writeString(folder.resolve(program.group(2) + ".java"), program.group(1))
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, LibraryPageTest.class.getClassLoader())) {
            for (MatchResult program : programs) {
                assertThat(output(loader.loadClass(program.group(2)))).endsWith(program.group(3));
            }
        }
        assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
    }

    private String output(Class<?> program) throws ReflectiveOperationException {
        PrintStream usualOut = System.out;
        Locale usualLocale = Locale.getDefault(Locale.Category.FORMAT);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        try {
            Object arguments = new String[] {folder.resolve("out").toString()};
            program.getMethod("main", String[].class).invoke(null, arguments);
        } finally {
            System.setOut(usualOut);
            Locale.setDefault(Locale.Category.FORMAT, usualLocale);
        }
        return printed.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }
}
