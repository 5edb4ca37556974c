package org.holistic.internal.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.holistic.InputException;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.SteadyPicture;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.study.steady.NoSteadyState;
import org.holistic.internal.study.steady.SteadyComparison;
import org.holistic.internal.study.steady.SteadyReport;
import org.holistic.internal.study.steady.SteadyStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic steady}. */
@Command(
        name = "steady",
        description = "Find a steady state by Newton's method, with its error and its leading eigenvalues.",
        footer = {
            "",
            "Example:",
            "  holistic steady 'u_t = u_xx + exp(u)' --domain 0,1 --elements 8 \\",
            "      --initial '4*sin(pi*x)' --set domain.left=u=0 --set domain.right=u=0"
        })
final class SteadyCommand implements Callable<Integer> {
    private static final int MOST_EIGENVALUES = 40;

    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(names = "--eigenvalues", paramLabel = "K", description = "How many eigenvalues to give; default 6.")
    private int eigenvalues = 6;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    @Option(
            names = "--probe",
            paramLabel = "X,...",
            description = "probes.at: places at which to give the field, in probes.csv; in two dimensions X,Y,X,Y,...")
    void probe(String places) {
        arguments.set("probes.at", places);
    }

    SteadyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (format == Format.LATEX) {
            throw new InputException("--format: steady prints text or json");
        } else if (eigenvalues < 1 || eigenvalues > MOST_EIGENVALUES) {
            throw new InputException("--eigenvalues must lie between 1 and " + MOST_EIGENVALUES);
        }
        Settings settings = arguments.settings();
        if (!settings.has("time.end")) {
            settings.set("time.end", "1");
        }
        ProblemReader reader = new ProblemReader(settings, DefaultCoupling.AUTO, console::warn, console::note);
        try {
            present(SteadyStudy.solve(reader.problem(), eigenvalues, console), reader.settings());
            return 0;
        } catch (NoSteadyState failure) {
            console.tell("error: " + failure.getMessage());
            return Main.NUMERICAL_FAILURE;
        }
    }

    private void present(SteadyComparison comparison, Settings settings) {
        SteadyReport report = new SteadyReport(comparison);
        Optional<String> probes = report.probesCsv();
        String files = "steady(\\.(csv|json|png)|-field\\.csv)" + (probes.isPresent() ? "|probes\\.csv" : "");
        try (ResultFolder folder = output.open("steady", settings, files, console)) {
            folder.write("steady.csv", report.amplitudesCsv());
            folder.write("steady-field.csv", report.fieldCsv());
            probes.ifPresent(csv -> folder.write("probes.csv", csv));
            Picture picture = SteadyPicture.of(comparison);
            folder.write(picture.fileName(), picture.png());
            String json = report.json();
            folder.write("steady.json", json);
            if (format == Format.JSON) {
                console.print(json);
                console.tell("Results: " + folder.path());
            } else {
                console.print(report.text() + "Results: " + folder.path() + "\n");
            }
        }
    }
}
