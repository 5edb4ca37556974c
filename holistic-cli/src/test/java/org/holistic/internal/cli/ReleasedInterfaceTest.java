package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that earlier releases offered is still there. More may have been added. */
class ReleasedInterfaceTest {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--?[a-z][a-z-]*");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"library.txt", Released.LATER + "library.txt"})
    void theLibraryKeepsItsSignatures(String list) throws ClassNotFoundException {
        for (Released.Entry type : Released.entries(list)) {
            assertThat(signatures(Class.forName(type.heading()))).containsAll(type.lines());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flags.txt", Released.LATER + "flags.txt"})
    void commandsKeepTheirFlags(String list) {
        for (Released.Entry help : Released.entries(list)) {
            assertThat(flags(help.invoke(folder).succeeded().out()))
                    .as(help.heading())
                    .containsAll(help.lines());
        }
    }

    @Test
    void examplesKeepTheirNames() {
        List<String> listed = Invocation.of("examples")
                .succeeded()
                .out()
                .lines()
                .map(line -> line.split(" ", -1)[0])
                .toList();
        for (Released.Entry example : Released.entries("examples.txt")) {
            assertThat(listed).contains(example.heading());
            assertThat(Invocation.of("examples", example.heading()).succeeded().out())
                    .contains("equation");
        }
    }

    static List<Released.Entry> settings() {
        return Released.entries("keys.txt");
    }

    /** Unknown keys and words are refused, so a run that succeeds knows all of its own. */
    @ParameterizedTest
    @MethodSource("settings")
    void problemsKeepTheirKeysAndWords(Released.Entry entry) {
        Job job = Job.example(folder, Released.FOLDER.resolve("small.toml").toString())
                .set(entry.heading()
                        .replace("{released}", Released.FOLDER.toString())
                        .split(" \\| ", -1));
        assertThat(job.run().summary().get("status").text()).isEqualTo("done");
    }

    @Test
    void formatsAndLanguagesKeepTheirNames() {
        for (Released.Entry command : Released.entries("words.txt")) {
            assertThat(command.invoke(folder).succeeded().out())
                    .as(command.heading())
                    .isNotBlank();
        }
    }

    static List<Released.Entry> commands() {
        return Released.entries("outputs.txt");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void outputsKeepTheirFilesKeysAndColumns(Released.Entry command) {
        Invocation invocation = command.invoke(folder);
        assertThat(outputs(invocation, folder)).as(invocation.err()).containsAll(command.lines());
    }

    /** The public constructors and methods, and the classes that a caller may catch or hold the type as. */
    static Set<String> signatures(Class<?> type) {
        Set<String> signatures = new TreeSet<>();
        if (Modifier.isPublic(type.getModifiers())) {
            signatures.add("public");
        }
        for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
            signatures.add("extends " + parent.getName());
        }
        Stream.<Executable>concat(Arrays.stream(type.getConstructors()), Arrays.stream(type.getMethods()))
                .filter(member -> member.getDeclaringClass().getName().startsWith("org.holistic."))
                .map(member -> member.toGenericString().replaceAll("\\b(final|synchronized) ", ""))
                .forEach(signatures::add);
        return signatures;
    }

    /** The flags in the left column of a help page, so not those that a description merely mentions. */
    static Set<String> flags(String help) {
        Set<String> flags = new TreeSet<>();
        help.lines()
                .filter(line -> line.matches(" {2,6}-.*"))
                .map(line -> line.strip().split("  ", -1)[0])
                .flatMap(column -> FLAG.matcher(column).results())
                .map(MatchResult::group)
                .forEach(flags::add);
        return flags;
    }

    /** The exit status, the files, the columns of CSV files, and the keys of JSON in files or on standard output. */
    static Set<String> outputs(Invocation invocation, Path folder) {
        Set<String> found = new TreeSet<>(Set.of("status " + invocation.status()));
        if (invocation.out().startsWith("{")) {
            addKeys(invocation.json().value(), "output ", found);
        }
        List<Path> files = Disk.get(() -> {
            try (Stream<Path> listing = Files.list(folder)) {
                return listing.filter(Files::isRegularFile).toList();
            }
        });
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            found.add("file " + name);
            if (name.endsWith(".json")) {
                addKeys(
                        JsonValue.parse(Disk.get(() -> Files.readString(file)), name)
                                .value(),
                        name + " ",
                        found);
            } else if (name.endsWith(".csv")) {
                for (String column :
                        Disk.get(() -> Files.readAllLines(file)).get(0).split(",", -1)) {
                    found.add(name + " " + column);
                }
            }
        }
        return found;
    }

    /** Adds the dotted path of every key; the items of a list share the path of the list and "[]". */
    private static void addKeys(Object json, String path, Set<String> found) {
        if (json instanceof Map<?, ?> object) {
            object.forEach((key, member) -> {
                found.add(path + "." + key);
                addKeys(member, path + "." + key, found);
            });
        } else if (json instanceof List<?> items) {
            items.forEach(item -> addKeys(item, path + "[]", found));
        }
    }
}
