package org.holistic.internal.cli;

import org.holistic.internal.input.Examples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code holistic examples}. */
@Command(
        name = "examples",
        description = "List the built-in examples, or print one's problem file.",
        footer = {"", "Example:", "  holistic examples burgers > mine.toml"})
final class ExamplesCommand implements Runnable {
    private final Console console;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print.")
    private @Nullable String name;

    ExamplesCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (name != null) {
            console.print(Examples.text(name));
            return;
        }
        int width = Examples.NAMES.stream().mapToInt(String::length).max().orElse(0) + 2;
        for (String example : Examples.NAMES) {
            console.print(example + " ".repeat(width - example.length()) + Examples.description(example) + "\n");
        }
    }
}
