package org.holistic.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.holistic.internal.experiment.Comparison;
import org.holistic.internal.experiment.Experiment;
import org.holistic.internal.experiment.Summary;
import org.holistic.internal.experiment.Verdict;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.report.Report;
import org.holistic.internal.store.RunFolder;
import org.jspecify.annotations.Nullable;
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
            "  holistic run 'u_t = u_xx - u*u_x' --to '2*pi' --elements 33 \\",
            "      --initial 'sin(x)' --end 1"
        })
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results; default out/<name>.")
    private @Nullable Path out;

    @Option(names = "--no-report", description = "Write the data and the summary, but no plots and no page.")
    private boolean noReport;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Problem problem = arguments.read(console).problem();
        Experiment experiment = new Experiment(problem, console);
        try (RunFolder folder = new RunFolder(out != null ? out : Path.of("out", problem.name()))) {
            Comparison comparison = experiment.run(folder);
            Verdict verdict = new Verdict(comparison);
            console.print(verdict.table().text() + "\n\n" + String.join("\n", verdict.sentences()) + "\n");
            if (!noReport) {
                Report.write(comparison, folder);
                console.print("Report: " + folder.path().resolve(Report.FILE) + "\n");
            }
            Summary.write(comparison, folder);
            comparison
                    .failure()
                    .ifPresent(reason -> console.tell("error: " + reason + "; the frames so far are kept."));
            return comparison.failure().isPresent() ? Main.NUMERICAL_FAILURE : 0;
        }
    }
}
