package org.holistic.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts other processes: the program in a JVM of its own, or a tool. */
final class Jvm {
    private Jvm() {}

    static List<String> command(List<String> options, List<String> arguments) {
        return Stream.of(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:+UseSerialGC"),
                        options,
                        List.of(
                                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        arguments)
                .flatMap(List::stream)
                .toList();
    }

    static Invocation run(List<String> options, Map<String, String> environment, List<String> arguments)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command(options, arguments));
        builder.environment().putAll(environment);
        return finish(builder);
    }

    /** What a tool prints; it must succeed. */
    static String tool(Path folder, String... command) throws IOException, InterruptedException {
        return finish(new ProcessBuilder(command).directory(folder.toFile()))
                .succeeded()
                .out();
    }

    private static Invocation finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("holistic", ".err");
        try {
            Process process = builder.redirectError(errors.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Invocation(process.waitFor(), out, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }
}
