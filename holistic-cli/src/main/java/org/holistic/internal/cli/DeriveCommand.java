package org.holistic.internal.cli;

import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.method.closure.ClosureChoice;
import org.holistic.internal.print.ClosureJson;
import org.holistic.internal.print.ClosureText;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.PlaneJson;
import org.holistic.internal.print.PlaneText;
import org.holistic.internal.task.RectangleDerivation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic derive}. */
@Command(
        name = "derive",
        description = "Print the closure, exactly and with the parameters as symbols.",
        footer = {"", "Example:", "  holistic derive 'u_t = nu*u_xx - u*u_x' --order 3 --format latex"})
final class DeriveCommand implements Runnable {
    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), latex or json.")
    private Format format = Format.TEXT;

    @Option(names = "--subgrid", description = "Print the field inside an element too.")
    private boolean subgrid;

    DeriveCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        ProblemReader reader = arguments.readForPrinting(console);
        if (!reader.isLine()) {
            PlaneClosure closure = RectangleDerivation.of(reader, console, console::tell);
            console.print(
                    format == Format.JSON
                            ? Json.write(PlaneJson.of(closure, subgrid))
                            : PlaneText.of(closure, format == Format.LATEX, subgrid));
            return;
        }
        Closure closure = ClosureChoice.choose(reader.model(), reader.conditions(), console);
        console.print(
                format == Format.JSON
                        ? Json.write(ClosureJson.of(closure, subgrid))
                        : ClosureText.of(closure, format == Format.LATEX, subgrid));
    }
}
