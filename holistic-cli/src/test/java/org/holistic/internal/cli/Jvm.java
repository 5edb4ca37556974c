package org.holistic.internal.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holistic.testing.Programs;

/** Starts the program in a JVM of its own. */
final class Jvm {
    private Jvm() {}

    static List<String> command(List<String> options, List<String> arguments) {
        return Stream.of(
                        List.of(Programs.ofJdk("java"), "-XX:+UseSerialGC"),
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
        Programs.Ended ended = Programs.finish(builder);
        return new Invocation(ended.status(), ended.out(), ended.err());
    }
}
