package org.holistic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;

/**
 * The only way for a test to start a process. The README's test command must pass with Java alone, so a test may start
 * anything but the JDK's own programs only under the tag "tools". That holds on machines that have the tool, too.
 */
public final class Programs {
    /** The Python that has NumPy and SciPy: the variable PYTHON names it, or else it is Debian's. */
    public static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

    /** How a process ended, and what it wrote to its standard output and standard error. */
    public record Ended(int status, String out, String err) {}

    private Programs() {}

    /** The path of one of the JDK's programs. */
    public static String ofJdk(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    public static Process start(ProcessBuilder builder) throws IOException {
        String program = builder.command().get(0);
        if (!Path.of(program).startsWith(System.getProperty("java.home")) && !callerHasToolsTag()) {
            throw new AssertionError("a test that starts " + program + " needs @Tag(\"tools\")");
        }
        return builder.start();
    }

    /** Starts a process, and waits for its end. */
    public static Ended finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("holistic", ".err");
        try {
            Process process = start(builder.redirectError(errors.toFile()));
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Ended(process.waitFor(), out, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }

    /** What a command prints in a folder; it must succeed. */
    public static String run(Path folder, String... command) throws IOException, InterruptedException {
        Ended ended = finish(new ProcessBuilder(command).directory(folder.toFile()));
        assertThat(ended.status()).as(ended.err()).isZero();
        return ended.out();
    }

    /** Whether a method on the stack has the tag, or its class has. */
    private static boolean callerHasToolsTag() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.anyMatch(frame -> hasToolsTag(frame.getDeclaringClass())
                        || Arrays.stream(frame.getDeclaringClass().getDeclaredMethods())
                                .anyMatch(method ->
                                        method.getName().equals(frame.getMethodName()) && hasToolsTag(method))));
    }

    private static boolean hasToolsTag(AnnotatedElement element) {
        return Arrays.stream(element.getAnnotationsByType(Tag.class))
                .anyMatch(tag -> tag.value().equals("tools"));
    }
}
