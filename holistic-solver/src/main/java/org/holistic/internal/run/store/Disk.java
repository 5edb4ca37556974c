package org.holistic.internal.run.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.print.JsonValue;

/** File operations whose failures are unchecked. */
public final class Disk {
    /** An operation with a result. */
    public interface Query<T> {
        T get() throws IOException;
    }

    /** An operation with none. */
    public interface Action {
        void run() throws IOException;
    }

    private Disk() {}

    public static <T> T get(Query<T> query) {
        try {
            return query.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void run(Action action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    static void delete(Path file) {
        run(() -> Files.deleteIfExists(file));
    }

    /** The names in a folder, in order; none if there is no such folder. */
    public static List<String> names(Path folder) {
        return !Files.isDirectory(folder)
                ? List.of()
                : get(() -> {
                    try (Stream<Path> files = Files.list(folder)) {
                        return files.map(file -> String.valueOf(file.getFileName()))
                                .sorted()
                                .toList();
                    }
                });
    }

    /** Writes a temporary file and renames it, so that a reader or a crash finds either the old content or the new. */
    static void replace(Path file, byte[] content, Path staging) {
        run(() -> Files.move(Files.write(staging, content), file, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Locks the file, and says whether that succeeded. On a file system with no locks it always succeeds. */
    static boolean tryLock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException unsupported) {
            return true;
        }
    }

    public static JsonValue json(Path file) {
        return JsonValue.parse(
                new String(get(() -> Files.readAllBytes(file)), StandardCharsets.UTF_8), file.toString());
    }

    public static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
