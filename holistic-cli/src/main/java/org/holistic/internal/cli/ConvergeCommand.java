package org.holistic.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.StudyPictures;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.study.Candidate;
import org.holistic.internal.study.Convergence;
import org.holistic.internal.study.Trials;
import org.holistic.internal.symbolic.syntax.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic converge}. */
@Command(
        name = "converge",
        description = "Measure the error against the number of elements and the work, across orders and couplings.",
        footer = {"", "Example:", "  holistic converge burgers --sizes 16,32,64,128 --orders 2,4"})
final class ConvergeCommand implements Runnable {
    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "N",
            description = "Numbers of elements along x; default half, once, twice and four times the problem's.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(names = "--orders", split = ",", paramLabel = "P", description = "Orders; default 2, 4 and the problem's.")
    private List<Integer> orders = new ArrayList<>();

    @Option(
            names = "--couplings",
            split = ",",
            paramLabel = "NAME",
            description = "Any of self-adjoint, overlap, smooth and auto; default all.")
    private List<String> couplings = new ArrayList<>();

    ConvergeCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        ProblemReader reader = arguments.read(console);
        Problem problem = reader.problem();
        if (sizes.stream().anyMatch(size -> size < 1 || size > 1_000_000)
                || orders.stream().anyMatch(order -> order < 1 || order > 30)) {
            throw new InputException("--sizes must lie between 1 and 1000000, and --orders between 1 and 30");
        }
        List<String> chosen = couplings.isEmpty()
                ? Couplings.names()
                : couplings.stream()
                        .map(name -> coupling(name, reader.settings()))
                        .distinct()
                        .toList();
        try (ResultFolder folder = output.open("converge", reader.settings(), "converge\\.(csv|png)", console)) {
            Trials trials = new Trials(problem, problem.stepping().tolerance(), console);
            List<Candidate> candidates = candidates(trials, chosen);
            Convergence convergence = Convergence.of(trials, candidates, sizes(trials, candidates));
            console.print(convergence.table().text() + "\n\nError: relative L2 at t = "
                    + Numbers.rounded(problem.frames().endTime(), 6)
                    + ". A slope s means that it falls as the power -s; errors below "
                    + Numbers.brief(convergence.floor()) + " count in none."
                    + (problem.domain().isLine()
                            ? ""
                            : " N counts the elements along x; those along y are in proportion.")
                    + "\n\n"
                    + convergence.workTable().text() + "\n\n");
            convergence.sentences().forEach(sentence -> console.print(sentence + "\n"));
            convergence.series().values().stream()
                    .flatMap(List::stream)
                    .filter(trial -> !trial.note().isEmpty())
                    .collect(Collectors.groupingBy(
                            trial -> trial.candidate().label() + ": " + trial.note(),
                            LinkedHashMap::new,
                            Collectors.mapping(trial -> String.valueOf(trial.elements()), Collectors.joining(", "))))
                    .forEach((note, where) -> console.print(note + " (N = " + where + ").\n"));
            folder.write("converge.csv", convergence.rows().csv());
            Picture picture = StudyPictures.convergence(convergence);
            folder.write(picture.fileName(), picture.png());
            console.print("Results: " + folder.path() + "\n");
        }
    }

    /** A coupling's own name. That of auto is the one that a run would choose. */
    private static String coupling(String name, Settings given) {
        if (name.equalsIgnoreCase("auto")) {
            Settings settings = given.copy();
            settings.remove("closure.file");
            settings.set("closure.coupling", name);
            return new ProblemReader(settings, DefaultCoupling.AUTO, repeated -> {})
                    .model()
                    .coupling()
                    .name();
        }
        return Couplings.names().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--couplings: '" + name + "' is not " + String.join(", ", Couplings.names()) + " or auto"));
    }

    private List<Candidate> candidates(Trials trials, List<String> chosen) {
        SortedSet<Integer> all = new TreeSet<>(
                orders.isEmpty()
                        ? List.of(2, 4, trials.problem().model().coupling().order())
                        : orders);
        List<Candidate> candidates = new ArrayList<>();
        for (String coupling : chosen) {
            all.stream().map(order -> trials.closure(coupling, order)).forEach(closure -> {
                if (trials.isComplete(closure)) {
                    candidates.add(closure);
                } else if (!orders.isEmpty() || !couplings.isEmpty()) {
                    console.warn(closure.label()
                            + " is left out: it cannot be derived for this problem, or lacks some of its terms.");
                }
            });
        }
        all.forEach(radius -> candidates.addAll(trials.classical(radius)));
        if (Methods.fourier(trials.problem()).isPresent()) {
            candidates.add(new Candidate.Fourier());
        }
        return candidates;
    }

    /** A series needs whole periods in each element, so with one the grids go down from the finest that it takes. */
    private List<Integer> sizes(Trials trials, List<Candidate> candidates) {
        IntUnaryOperator usable = wanted -> {
            int elements = wanted;
            for (Candidate candidate : candidates) {
                elements = trials.usable(candidate, elements);
            }
            return elements;
        };
        int finest = usable.applyAsInt(4 * trials.problem().grid().elements());
        return (sizes.isEmpty()
                        ? Stream.of(8, 4, 2, 1).map(part -> usable.applyAsInt(Math.max(1, finest / part)))
                        : sizes.stream())
                .distinct()
                .sorted()
                .toList();
    }
}
