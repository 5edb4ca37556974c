package org.holistic.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.export.PlaneExport;
import org.holistic.internal.export.Target;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.method.closure.ClosureChoice;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.task.RectangleDerivation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic export}. */
@Command(
        name = "export",
        description = "Write the closure as a right-hand side in another language.",
        footer = {"", "Example:", "  holistic export burgers --to python > burgers.py"})
final class ExportCommand implements Runnable {
    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Option(names = "--to", required = true, paramLabel = "LANGUAGE", description = "python, matlab, julia, c or java.")
    private Target target = Target.PYTHON;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A new file to write, instead of standard output. Matlab and Java take their names from it.")
    private @Nullable Path file;

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Optional<Path> out = Optional.ofNullable(file);
        ProblemReader reader = arguments.readForPrinting(console);
        String source = reader.isLine() ? onALine(reader, out) : inThePlane(reader);
        if (out.isEmpty()) {
            console.print(source);
        } else if (!Files.exists(out.get())) {
            Disk.run(() -> Files.writeString(out.get(), source, StandardOpenOption.CREATE_NEW));
        } else if (!Files.isRegularFile(out.get())
                || !Arrays.equals(
                        Disk.get(() -> Files.readAllBytes(out.get())), source.getBytes(StandardCharsets.UTF_8))) {
            throw new InputException(out.get() + " exists, and is never replaced; remove it, or choose another --out");
        }
    }

    private String inThePlane(ProblemReader reader) {
        PlaneExport.checkTarget(target);
        return PlaneExport.python(
                RectangleDerivation.of(reader, console, console::tell),
                reader.model().parameters());
    }

    private String onALine(ProblemReader reader, Optional<Path> out) {
        Closure closure = ClosureChoice.choose(reader.model(), reader.conditions(), console);
        return target.source(
                closure,
                reader.model().parameters(),
                out.filter(path -> target.isNamedAsItsFile())
                        .map(path -> String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")));
    }
}
