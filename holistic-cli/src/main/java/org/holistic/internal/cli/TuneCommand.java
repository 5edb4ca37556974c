package org.holistic.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.input.ProblemFile;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.Table;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.study.Candidate;
import org.holistic.internal.study.Trial;
import org.holistic.internal.study.Trials;
import org.holistic.internal.study.Tuning;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Stepping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic tune}. */
@Command(
        name = "tune",
        description = "Find the cheapest stable coupling, theta, order and number of elements that meet a tolerance.",
        footer = {"", "Example:", "  holistic tune burgers --tolerance 1e-3"})
final class TuneCommand implements Callable<Integer> {
    private static final String FILE = "tuned.toml";

    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--tolerance",
            paramLabel = "ERROR",
            description = "The L2 error allowed at the end, relative to the solution's variation; default 1e-3.")
    private double tolerance = 1e-3;

    TuneCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!(tolerance >= 1e-10 && tolerance <= 0.5)) {
            throw new InputException("--tolerance: must lie between 1e-10 and 0.5");
        }
        ProblemReader reader = arguments.read(console);
        Problem given = reader.problem();
        Stepping stepping =
                given.stepping().adaptive(Double.parseDouble(Numbers.brief(Math.min(1e-6, tolerance / 1e4))));
        Trials trials =
                new Trials(given.withTimes(given.frames(), stepping), tolerance / 2, UnaryOperator.identity(), console);
        Tuning tuning = new Tuning(trials, tolerance);
        Optional<Trial> closure = tuning.best(tuning.closures());
        Optional<Trial> classical = tuning.best(tuning.classicalSchemes());
        List<List<String>> rows = Stream.concat(closure.stream(), classical.stream())
                .map(t -> List.of(
                        t.candidate().label(),
                        t.grid().toString(),
                        Numbers.scientific(t.error()),
                        Numbers.scientific(t.work()),
                        tuning.meets(t) ? "yes" : "no"))
                .toList();
        List<String> header = List.of("scheme", "elements", "error", "operations", "meets " + Numbers.brief(tolerance));
        console.print(new Table(header, rows).text() + "\n\n");
        if (trials.referenceError() > tolerance / 3
                || closure.filter(tuning::meets).isEmpty()) {
            console.tell(
                    trials.referenceError() > tolerance / 3
                            ? "error: the reference is itself uncertain by " + Numbers.brief(trials.referenceError())
                                    + ", so this tolerance cannot be checked. Take a looser one, or an earlier time.end."
                            : "error: no closure that was tried meets the tolerance; the table shows the nearest.");
            return Main.NUMERICAL_FAILURE;
        }
        Trial best = closure.orElseThrow();
        console.print(verdict(best, classical.filter(tuning::meets)) + "\n");
        String comment = "Tuned for an error of " + Numbers.brief(tolerance) + "; measured "
                + Numbers.scientific(best.error()) + ".";
        try (ResultFolder folder = output.open("tune", reader.settings(), Pattern.quote(FILE), console)) {
            folder.writeEditable(
                    FILE,
                    ProblemFile.text(tuned(reader.settings(), given.grid(), best, stepping), folder.path(), comment));
            console.print("Problem file: " + folder.path().resolve(FILE) + "\n");
        }
        return 0;
    }

    private static String verdict(Trial closure, Optional<Trial> classical) {
        if (classical.isEmpty()) {
            return "The closure wins: no classical scheme that was tried meets the tolerance.";
        }
        double ratio = closure.work() / classical.get().work();
        return ratio > 1.1
                ? "The best classical scheme wins: the closure needs " + Numbers.rounded(ratio, 2) + " times its work."
                : ratio < 1 / 1.1
                        ? "The closure wins: the best classical scheme needs " + Numbers.rounded(1 / ratio, 2)
                                + " times its work."
                        : "The closure and the best classical scheme need about the same work.";
    }

    private static Settings tuned(Settings given, Grid grid, Trial best, Stepping stepping) {
        Settings settings = given.copy();
        Coupling coupling = ((Candidate.Holistic) best.candidate()).coupling();
        Stream.of("time.step", "time.integrator", "domain.tolerance").forEach(settings::remove);
        Stream.of("closure.file", "closure.theta", "closure.compare").forEach(settings::remove);
        if (!(coupling instanceof SeriesCoupling)) {
            Stream.of("closure.flux", "closure.perturbation_order", "closure.leading", "closure.wall_order")
                    .forEach(settings::remove);
            Stream.of("closure.small", "closure.series").forEach(table -> settings.set(table, "{}"));
        }
        if (settings.remove("domain.edges")) {
            settings.set(
                    "domain.edges",
                    Arrays.toString(grid.withElements(best.elements()).edges()));
        }
        settings.set(
                "domain.elements",
                best.grid().dimensions() == 1
                        ? best.grid().toString()
                        : best.grid().counts().toString());
        settings.set("time.tolerance", Numbers.exact(stepping.tolerance()));
        settings.set("closure.coupling", coupling.name());
        settings.set("closure.order", String.valueOf(coupling.order()));
        if (coupling instanceof SeriesCoupling series && series.theta().isPresent()) {
            settings.set("closure.theta", series.thetaValue().orElseThrow().toString());
        }
        return settings;
    }
}
