package org.holistic.internal.task;

import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.GridSearch;
import org.holistic.internal.run.wording.Messages;

/**
 * What a run settles that its problem left open. It is stored with the run, which then resumes and extends as it began, whatever a
 * later release would choose.
 */
record RunChoices(Coupling coupling, Optional<GridChoice> grid) {
    static RunChoices make(Job job, Messages messages) {
        return new RunChoices(
                job.problem().model().coupling(),
                job.reader().gridTolerance().stream()
                        .mapToObj(tolerance -> new GridSearch(job.problem(), tolerance, messages).search())
                        .findFirst());
    }

    /** The places of the data files are noted too, so that the folder can serve as a problem. */
    JsonValue notes(Settings settings) {
        Map<String, Object> notes = Json.object("coupling", coupling.name())
                .with("order", coupling.order())
                .with("files", settings.files());
        if (coupling instanceof SeriesCoupling series) {
            notes.put("perturbation_order", series.truncation().perturbationOrder());
        }
        grid.ifPresent(g -> notes.put(
                "grid",
                Json.object("elements", g.grid().counts())
                        .with("error", g.error())
                        .with("tolerance", g.tolerance())
                        .with("finest", g.finestTried().counts())));
        return new JsonValue("", notes);
    }

    /** The problem under these choices. */
    Problem applied(Job job) {
        Problem open = job.problem();
        Shape shape = grid.map(GridChoice::grid).orElse(open.domain().shape());
        boolean unchanged = coupling.equals(open.model().coupling()) && grid.isEmpty();
        return unchanged ? open : job.reader().problem(open, coupling, shape);
    }
}
