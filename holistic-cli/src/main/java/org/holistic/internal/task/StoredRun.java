package org.holistic.internal.task;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.Examples;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Experiment;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;

/** Loads what a stored run chose and was given, whichever release stored it. */
public final class StoredRun {
    private StoredRun() {}

    /** The choices in a run's notes. The first release kept none, and its default was the paper's coupling. */
    static RunChoices choices(Optional<JsonValue> stored, Job job) {
        return stored.map(notes -> new RunChoices(
                        coupling(notes, job.reader())
                                .withOrder(notes.get("order").whole(100)),
                        notes.find("grid").map(grid -> grid(grid, job.problem().domain()))))
                .orElseGet(() -> new RunChoices(job.reader().coupling(DefaultCoupling.PAPER), Optional.empty()));
    }

    private static Coupling coupling(JsonValue notes, ProblemReader reader) {
        JsonValue name = notes.get("coupling");
        if (!Couplings.names().contains(name.text())) {
            throw name.error("this run is from a later release of holistic, which has more couplings");
        }
        Coupling named = Couplings.named(name.text(), reader.model().keys());
        return named instanceof SeriesCoupling series
                ? series.withPerturbationOrder(notes.get("perturbation_order").whole(100))
                : named;
    }

    private static GridChoice grid(JsonValue grid, Domain domain) {
        return new GridChoice(
                shape(grid.get("elements"), domain),
                grid.get("error").number(),
                grid.get("tolerance").number(),
                shape(grid.get("finest"), domain));
    }

    /** A single number is the count along x of square elements. */
    private static Shape shape(JsonValue counts, Domain domain) {
        return counts.value() instanceof List
                ? new Shape(counts.items().stream()
                        .map(count -> count.whole(Integer.MAX_VALUE))
                        .toList())
                : domain.squared(counts.whole(Integer.MAX_VALUE));
    }

    /**
     * The settings of a run that is to go on. An example that has changed since the stored run began is read as it was then.
     *
     * @param problem the argument that names the problem
     * @param overridden applies the command line's keys
     */
    public static Settings settings(
            String problem, UnaryOperator<Settings> overridden, Destination destination, Messages messages) {
        Settings present = overridden.apply(Settings.of(problem));
        boolean isOwnFile = new File(problem).isFile() || new File(problem, Summary.FILE).isFile();
        Optional<Settings> earlier = Examples.asFirstReleased(problem)
                .map(overridden)
                .filter(first -> !isOwnFile && holdsRun(destination, first) && !holdsRun(destination, present));
        earlier.ifPresent(first -> messages.warn(
                "the example " + problem + " has changed since this run began; the run goes on with its own problem."));
        return earlier.orElse(present);
    }

    /** Whether a run of this problem, to any end, is stored there. */
    private static boolean holdsRun(Destination destination, Settings settings) {
        ResultFolder.Claim claim = Experiment.claim(settings.fingerprint(), List.of(Double.POSITIVE_INFINITY, 0.0));
        return ResultFolder.earlier(destination.path(settings.name(), claim, Messages.NONE), claim)
                .filter(stored -> stored.problem().equals(claim.problem()))
                .isPresent();
    }
}
