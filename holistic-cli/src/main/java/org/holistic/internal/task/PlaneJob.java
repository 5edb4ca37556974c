package org.holistic.internal.task;

import java.nio.file.Path;
import java.util.Optional;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.input.PlaneReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.planar.PlaneContender;
import org.holistic.internal.planar.PlaneExperiment;
import org.holistic.internal.planar.PlaneProblem;
import org.holistic.internal.planar.PlaneSearch;
import org.holistic.internal.run.diagnose.GridChoice;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;

/** A run in two dimensions. All that it chooses is its grid, where that is left open. */
record PlaneJob(PlaneReader reader, PlaneProblem problem) implements Job {
    @Override
    public Settings settings() {
        return reader.settings();
    }

    @Override
    public Frames frames() {
        return problem.frames();
    }

    @Override
    public Ready begin(Messages messages) {
        return ready(searchGrid(messages), messages);
    }

    @Override
    public Ready resume(Path folder, ResultFolder.Claim claim, Messages messages) {
        return ready(ResultFolder.notes(folder, claim).flatMap(RunChoices::grid), messages);
    }

    @Override
    public ClosureOde compile(Messages messages) {
        PlaneProblem chosen = on(searchGrid(messages));
        PlaneContender closure = PlaneContender.checkedClosure(chosen, messages);
        Domain grid = chosen.grid();
        return new ClosureOde(
                closure.code().system(),
                closure.start(),
                chosen.pde().fields(),
                new Centres(grid.x().centres(), grid.y().centres()),
                (time, state) -> closure.code().amplitudes(grid, chosen.amplitude(), time, state));
    }

    /** Empty if the problem gives its grid. */
    private Optional<GridChoice> searchGrid(Messages messages) {
        return reader.gridTolerance().stream()
                .mapToObj(tolerance -> PlaneSearch.search(problem, tolerance, messages))
                .findFirst();
    }

    private PlaneProblem on(Optional<GridChoice> grid) {
        return grid.map(choice -> problem.on(PlaneSearch.grid(problem, choice.elements())))
                .orElse(problem);
    }

    private Ready ready(Optional<GridChoice> grid, Messages messages) {
        PlaneExperiment experiment = new PlaneExperiment(on(grid), messages);
        RunChoices choices = new RunChoices(problem.model().coupling(), grid);
        return new Ready(
                choices.notes(settings()), (folder, format) -> choices.addedTo(experiment.run(folder, format)));
    }
}
