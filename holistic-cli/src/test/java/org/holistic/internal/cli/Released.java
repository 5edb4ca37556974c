package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holistic.internal.run.store.Disk;

/** The records of earlier releases, in {@code src/test/resources/released}. Its README explains them. */
final class Released {
    static final Path FOLDER = Path.of("src/test/resources/released");

    /** The folder, within that one, of a later release than the first. */
    static final String LATER = "6db945c/";

    private Released() {}

    /** A heading of a list, and the indented lines under it. */
    record Entry(String heading, List<String> lines) {
        /** Runs the heading as a command, whose arguments are separated by bars. */
        Invocation invoke(Path out) {
            return Invocation.of(Arrays.stream(heading.split(" \\| ", -1))
                    .map(argument ->
                            argument.replace("{released}", FOLDER.toString()).replace("{out}", out.toString()))
                    .toArray(String[]::new));
        }

        @Override
        public String toString() {
            return heading;
        }
    }

    static List<Entry> entries(String list) {
        List<Entry> entries = new ArrayList<>();
        for (String line : Disk.get(() -> Files.readAllLines(FOLDER.resolve(list)))) {
            if (line.startsWith(" ")) {
                entries.get(entries.size() - 1).lines().add(line.strip());
            } else {
                entries.add(new Entry(line, new ArrayList<>()));
            }
        }
        assertThat(entries).as(list).isNotEmpty();
        return entries;
    }
}
