package org.holistic.internal.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.holistic.internal.run.store.Disk;

/** A new folder among the system's temporary files. Closing deletes it, with all that it holds. */
public final class ScratchFolder implements AutoCloseable {
    /** The name tells which process owns the folder, in case that was killed and left it behind. */
    public static final String PREFIX = "holistic-" + ProcessHandle.current().pid() + "-";

    private final Path path = Disk.get(() -> Files.createTempDirectory(PREFIX));

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        Disk.run(() -> {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        });
    }
}
