package org.holistic.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.Table;
import org.holistic.internal.report.Report;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.task.Destination;
import org.holistic.internal.task.Job;
import org.holistic.internal.task.RunTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic run}. */
@Command(
        name = "run",
        description = "Derive the closure, integrate it beside a reference and a classical scheme, and plot them.",
        footer = {
            "",
            "Examples:",
            "  holistic run nls --elements 51",
            "  holistic run 'u_t = u_xx - u*u_x' --domain '0,2*pi' --elements 33 \\",
            "      --initial 'sin(x)' --end 1"
        })
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--resume",
            description = "Go on from the checkpoint in the folder, or extend a finished run to a later end.")
    private boolean resume;

    @Option(names = "--npy", description = "Write the frames as NumPy arrays instead of CSV.")
    private boolean npy;

    @Option(names = "--no-report", description = "Write the data and the summary, but no plots and no page.")
    private boolean noReport;

    @Option(
            names = "--compare",
            paramLabel = "NAMES",
            description = "closure.compare: other couplings to run beside the main one, as in self-adjoint,overlap.")
    void compare(String names) {
        arguments.set("closure.compare", names);
    }

    @Option(
            names = "--tolerance",
            paramLabel = "ERROR",
            description =
                    "domain.tolerance: refine the grid until the estimated error is below this; default 1e-3, where no elements are given.")
    void tolerance(String error) {
        arguments.set("domain.tolerance", error);
    }

    @Option(
            names = "--probe",
            paramLabel = "X,...",
            description =
                    "probes.at: places at which to record the field between the frames too, in probes.csv; in two dimensions X,Y,X,Y,...")
    void probe(String places) {
        arguments.set("probes.at", places);
    }

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Destination destination = output.destination(resume);
        Settings settings = resume ? arguments.settingsForResuming(destination, console) : arguments.settings();
        RunTask task = new RunTask(
                Job.read(settings, console::warn, console::note),
                npy ? FrameWriter.Format.NPY : FrameWriter.Format.CSV,
                !noReport);
        RunTask.Done done = task.run(destination, console);
        JsonValue table = done.summary().get("timings", "table");
        List<List<String>> rows =
                table.get("rows").items().stream().map(JsonValue::texts).toList();
        console.print(Assessment.in(done.summary()).text() + "\n");
        console.print(new Table(table.get("header").texts(), rows).text() + "\n\n");
        console.print(String.join("\n", Summary.verdict(done.summary())) + "\n");
        console.print((noReport
                        ? "Results: " + done.folder()
                        : "Report: " + done.folder().resolve(Report.FILE)) + "\n");
        done.failure().ifPresent(reason -> console.tell("error: " + reason + "; the frames so far are kept."));
        return done.failure().isPresent() ? Main.NUMERICAL_FAILURE : 0;
    }
}
