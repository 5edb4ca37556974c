package org.holistic.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.syntax.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program: picks a command, and turns every failure into a short message and an exit status. */
@Command(
        name = "holistic",
        description = "Coarse simulation of PDEs in one and two dimensions, by closures that it derives and checks.",
        footer = {"", "Start with:", "  holistic run nls"})
public final class Main {
    static final int INTERNAL_ERROR = 1;
    static final int BAD_INPUT = 2;
    static final int NUMERICAL_FAILURE = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(
                arguments,
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                Boolean.getBoolean("holistic.terminal")));
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    /** Runs one command, and returns its exit status. */
    public static int run(String[] arguments, PrintStream out, PrintStream err, boolean terminal) {
        Console console = new Console(out, err, terminal);
        CommandLine line = new CommandLine(new Main());
        commands(console, arguments).forEach(line::addSubcommand);
        line.setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, all) -> misuse(e, console))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, console));
        line.getCommandSpec()
                .version("holistic "
                        + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        if (arguments.length == 0) {
            console.tell(line.getUsageMessage());
            return BAD_INPUT;
        }
        try {
            return line.execute(Arrays.stream(arguments).map(Main::shielded).toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            console.tell(
                    "error: out of memory. Use fewer elements or a lower order, or give Java more, as in JAVA_OPTS=-Xmx8g");
            return BAD_INPUT;
        } catch (StackOverflowError e) {
            console.tell("error: the input is nested too deeply");
            return BAD_INPUT;
        }
    }

    /** Reading a command's options takes time, so a command that is named is the only one made. */
    private static List<Object> commands(Console console, String[] arguments) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("run", () -> new RunCommand(console));
        all.put("derive", () -> new DeriveCommand(console));
        all.put("analyse", () -> new AnalyseCommand(console));
        all.put("steady", () -> new SteadyCommand(console));
        all.put("converge", () -> new ConvergeCommand(console));
        all.put("tune", () -> new TuneCommand(console));
        all.put("sweep", () -> new SweepCommand(console, List.of(arguments)));
        all.put("export", () -> new ExportCommand(console));
        all.put("plot", () -> new PlotCommand(console));
        all.put("examples", () -> new ExamplesCommand(console));
        Supplier<Object> named = arguments.length == 0 ? null : all.get(arguments[0]);
        return named != null
                ? List.of(named.get())
                : Stream.concat(all.values().stream().map(Supplier::get), Stream.of(new CompletionCommand(console)))
                        .toList();
    }

    /** An equation that begins with a minus sign is no option. */
    private static String shielded(String argument) {
        return argument.matches("(?s)-[^-].*[=,].*") ? " " + argument : argument;
    }

    private static int misuse(CommandLine.ParameterException e, Console console) {
        if (e.getCause() instanceof InputException cause) {
            return failure(cause, console);
        }
        CommandLine command = e.getCommandLine();
        String suggestion = "";
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            Set<String> known = new TreeSet<>(command.getSubcommands().keySet());
            known.addAll(command.getCommandSpec().optionsMap().keySet());
            suggestion = Spelling.suggestion(unmatched.getUnmatched().get(0), known);
        }
        console.tell("error: " + e.getMessage() + suggestion + "\nSee '"
                + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception e, Console console) {
        if (e instanceof InputException refusal) {
            console.tell("error: " + Wording.of(refusal));
            return BAD_INPUT;
        } else if (e instanceof UncheckedIOException wrapper) {
            IOException cause = requireNonNull(wrapper.getCause());
            String reason = cause instanceof AccessDeniedException
                    ? ": permission denied"
                    : cause instanceof FileAlreadyExistsException
                            ? ": a file is in the way"
                            : cause instanceof NoSuchFileException ? ": no such folder" : "";
            console.tell("error: cannot write the results: " + cause.getMessage() + reason);
            return BAD_INPUT;
        }
        console.tell("internal error, which is a fault of the program: " + e + " in "
                + Arrays.stream(e.getStackTrace())
                        .findFirst()
                        .map(String::valueOf)
                        .orElse("?"));
        return INTERNAL_ERROR;
    }
}
