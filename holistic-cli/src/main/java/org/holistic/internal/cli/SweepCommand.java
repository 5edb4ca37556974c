package org.holistic.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.Table;
import org.holistic.internal.problem.Deriver;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.task.Destination;
import org.holistic.internal.task.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic sweep}. */
@Command(
        name = "sweep",
        description = "Run a problem for every combination of some keys' values, and gather the errors.",
        footer = {
            "",
            "Example:",
            "  holistic sweep burgers --vary domain.elements=16,32,64 \\",
            "      --vary closure.order=2:4"
        })
final class SweepCommand implements Callable<Integer> {
    private static final String FILES = "sweep\\.(csv|png)";

    private final Console console;
    private final List<String> commandLine;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=VALUES",
            description = "A key's values: a,b,c or from:to or from:step:to. The plot runs along the first key.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--jobs", paramLabel = "COUNT", description = "Cases to run at once; default one for each core.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--slurm",
            description = "Run nothing, but write a job array over the cases, a job that gathers them, and submit.sh.")
    private boolean slurm;

    @Mixin
    private SlurmLimits limits = new SlurmLimits();

    @Option(
            names = "--case",
            paramLabel = "INDEX",
            description = "Run only this case, counted from 0, and gather nothing.")
    private @Nullable Integer only;

    @Option(names = "--gather", description = "Run nothing, but gather the cases that have run.")
    private boolean gather;

    SweepCommand(Console console, List<String> commandLine) {
        this.console = console;
        this.commandLine = commandLine;
    }

    @Override
    public Integer call() {
        Settings base = arguments.settings();
        Destination destination = output.destination(false);
        limits.check(slurm);
        // Only --slurm claims the scripts, so no other sweep touches them.
        ResultFolder.Claim claim = OutputOptions.claim("sweep", base, slurm ? FILES + "|" + SlurmScripts.FILES : FILES);
        String name = base.name() + "-sweep";
        Deriver.Remembering deriver = new Deriver.Remembering(Deriver.AFRESH);
        Sweep planned = new Sweep(
                base,
                VariedKeys.parse(varied),
                destination.path(name, claim, only == null ? Messages.NONE : console),
                deriver);
        planned.settings(0).checkKeys();
        planned.settings(0).unusedParameters().forEach(console::warn);
        int size = planned.size();
        boolean afresh = destination.mode() == ResultFolder.Mode.OVERWRITE;
        if (jobs < 1 || (only != null && (only < 0 || only >= size))) {
            throw new InputException("--jobs must be 1 or more, and --case from 0 to " + (size - 1));
        } else if (only != null) {
            return status(List.of(report(planned.run(only, afresh))));
        }
        try (ResultFolder folder = destination.open(name, claim, console)) {
            Sweep sweep = new Sweep(base, planned.varied(), folder.path(), deriver);
            if (slurm) {
                if (afresh) {
                    IntStream.range(0, size).forEach(sweep::discard);
                }
                new SlurmScripts(commandLine, sweep.folder(), size, limits)
                        .files()
                        .forEach(folder::writeEditable);
                console.print("To run the " + sweep.size() + " cases: sh "
                        + sweep.folder().resolve("submit.sh") + "\n");
                return 0;
            }
            List<Sweep.Case> cases = gather
                    ? IntStream.range(0, sweep.size()).mapToObj(sweep::stored).toList()
                    : runAll(sweep, afresh, deriver);
            folder.write("sweep.csv", sweep.table(cases, Numbers::exact).csv());
            Picture picture = sweep.picture(cases);
            folder.write(picture.fileName(), picture.png());
            Table table = sweep.table(cases, Numbers::scientific);
            int shown = table.header().size() - 2;
            List<List<String>> rows =
                    table.rows().stream().map(row -> row.subList(0, shown)).toList();
            console.print(
                    new Table(table.header().subList(0, shown), rows).text() + "\n\nResults: " + folder.path() + "\n");
            cases.forEach(this::report);
            return status(cases);
        }
    }

    private List<Sweep.Case> runAll(Sweep sweep, boolean afresh, Deriver.Remembering deriver) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, sweep.size()));
        AtomicInteger skipped = new AtomicInteger();
        try {
            List<CompletableFuture<Sweep.Case>> futures = IntStream.range(0, sweep.size())
                    .mapToObj(index -> CompletableFuture.supplyAsync(
                            () -> {
                                Optional<Sweep.Case> finished = Optional.of(sweep.stored(index))
                                        .filter(stored ->
                                                !afresh && stored.done().isPresent());
                                finished.ifPresent(stored -> skipped.incrementAndGet());
                                return finished.orElseGet(() -> sweep.run(index, afresh));
                            },
                            pool))
                    .toList();
            List<Sweep.Case> cases = new ArrayList<>();
            for (CompletableFuture<Sweep.Case> future : futures) {
                console.report("sweep", (double) cases.size() / futures.size());
                cases.add(future.join());
            }
            console.tell("Cases: " + (cases.size() - skipped.get()) + " run, " + skipped.get()
                    + " already finished. Closures derived: " + deriver.count() + ".");
            return cases;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private Sweep.Case report(Sweep.Case own) {
        if (own.status() != Sweep.Status.DONE) {
            console.warn(own.name() + ": "
                    + (own.status() == Sweep.Status.MISSING ? "has not run to its end" : own.message()));
        }
        return own;
    }

    private static int status(List<Sweep.Case> cases) {
        return cases.stream().allMatch(own -> own.status() == Sweep.Status.DONE)
                ? 0
                : cases.stream().allMatch(own -> own.status() == Sweep.Status.REFUSED)
                        ? Main.BAD_INPUT
                        : Main.NUMERICAL_FAILURE;
    }
}
