package org.holistic.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.task.ScratchFolder;

/** Another program to be timed, which runs in a folder of its own. */
public final class Peer implements AutoCloseable {
    private final ScratchFolder folder = new ScratchFolder();

    /** Says so if the program is not on the PATH. */
    public static boolean isInstalled(String program) {
        boolean found = Arrays.stream(
                        Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
        if (!found) {
            System.out.println(program + " is not installed, so the comparison with it is skipped.");
        }
        return found;
    }

    /** The launcher of the program under test. */
    static String holistic() {
        return requireNonNull(System.getProperty("holistic.launcher"), "start the benchmarks with benchmarks/run");
    }

    public Path file(String name) {
        return folder.path().resolve(name);
    }

    /** Puts one of the benchmarks' resources in the folder. */
    public Peer with(String resource) {
        Disk.run(() -> {
            try (InputStream in = Peer.class.getResourceAsStream("/peers/" + resource)) {
                Files.createDirectories(file(resource).getParent());
                Files.copy(requireNonNull(in, resource), file(resource));
            }
        });
        return this;
    }

    /** What a command prints; it must succeed. */
    public String run(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.path().toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
            }
            return output;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        folder.close();
    }

    /** The numbers that a C program prints, compiled for this processor with gcc's default width of vectors and with the widest. */
    public List<double[]> runC(List<String> arguments) {
        return Stream.of("256", "512")
                .map(width -> {
                    run(Stream.of(
                                    List.of(
                                            "gcc",
                                            "-O3",
                                            "-march=native",
                                            "-ffast-math",
                                            "-mprefer-vector-width=" + width),
                                    arguments,
                                    List.of("-o", "peer", "-lm"))
                            .flatMap(List::stream)
                            .toArray(String[]::new));
                    return Arrays.stream(run(file("peer").toString()).strip().split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                })
                .toList();
    }
}
