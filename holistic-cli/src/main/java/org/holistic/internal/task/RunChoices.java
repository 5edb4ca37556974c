package org.holistic.internal.task;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.diagnose.GridChoice;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.study.GridSearch;

/**
 * What a run settles that its problem left open. It is stored with the run, which then resumes and extends as it began,
 * whatever a later release would choose.
 */
record RunChoices(Coupling coupling, Optional<GridChoice> grid) {
    static RunChoices make(ProblemReader reader, Problem problem, Messages messages) {
        return new RunChoices(
                problem.model().coupling(),
                reader.gridTolerance().stream()
                        .mapToObj(tolerance -> new GridSearch(problem, tolerance, messages).search())
                        .findFirst());
    }

    /** Those of the run in a folder. The first release stored none, and its default was the paper's coupling. */
    static RunChoices stored(Path folder, ResultFolder.Claim claim, ProblemReader reader) {
        return ResultFolder.notes(folder, claim)
                .map(notes -> new RunChoices(
                        coupling(notes, reader).withOrder(notes.get("order").whole(100)), grid(notes)))
                .orElseGet(() -> new RunChoices(reader.coupling(DefaultCoupling.PAPER), Optional.empty()));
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

    /** The places of the data files are noted too, so that the folder can serve as a problem. */
    JsonValue notes(Settings settings) {
        Map<String, Object> notes =
                Json.object("coupling", coupling.name(), "order", coupling.order(), "files", settings.files());
        if (coupling instanceof SeriesCoupling series) {
            notes.put("perturbation_order", series.truncation().perturbationOrder());
        }
        grid.ifPresent(g -> notes.put(
                "grid",
                Json.object(
                        "elements",
                        g.elements(),
                        "error",
                        g.error(),
                        "tolerance",
                        g.tolerance(),
                        "finest",
                        g.finestTried())));
        return new JsonValue("", notes);
    }

    /** The problem under these choices. */
    Problem applied(ProblemReader reader, Problem open) {
        return coupling.equals(open.model().coupling()) && grid.isEmpty()
                ? open
                : reader.problem(
                        open,
                        coupling,
                        grid.map(choice -> open.grid().withElements(choice.elements()))
                                .orElse(open.grid()));
    }

    static Optional<GridChoice> grid(JsonValue notes) {
        return notes.find("grid")
                .map(grid -> new GridChoice(
                        grid.get("elements").whole(Integer.MAX_VALUE),
                        grid.get("error").number(),
                        grid.get("tolerance").number(),
                        grid.get("finest").whole(Integer.MAX_VALUE)));
    }

    /** A run's summary, with the outcome of any search for its grid. */
    JsonValue addedTo(JsonValue summary) {
        return grid.map(choice -> Summary.withGrid(summary, choice)).orElse(summary);
    }
}
