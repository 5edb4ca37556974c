package org.holistic.internal.cli;

import java.nio.file.Path;
import org.holistic.internal.task.RunTask;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code holistic plot}. */
@Command(
        name = "plot",
        description = "Draw a stored run's plots and report again.",
        footer = {"", "Example:", "  holistic plot out/nls"})
final class PlotCommand implements Runnable {
    private final Console console;

    @CommandLine.Parameters(paramLabel = "DIR", description = "The folder of a finished run.")
    private Path folder = Path.of("");

    PlotCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.print("Report: " + RunTask.plot(folder, console) + "\n");
    }
}
