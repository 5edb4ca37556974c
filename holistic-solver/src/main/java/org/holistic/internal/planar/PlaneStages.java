package org.holistic.internal.planar;

import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Trajectory;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** The stages of a run in two dimensions, each with its files and its checkpoints. */
record PlaneStages(PlaneProblem problem, ResultFolder folder, FrameWriter.Format format, Messages messages) {

    /** Integrates a scheme into the files of a name. */
    PlaneRun integrate(String name, PlaneContender contender) {
        Object identity = List.of(
                contender.label(),
                problem.grid().x().elements(),
                problem.grid().y().elements(),
                problem.frames().every());
        try (FrameWriter writer = writer(name)) {
            return PlaneRun.of(
                    contender,
                    folder.trajectory(),
                    writer::add,
                    new StepMonitor(
                            name,
                            problem.frames().endTime(),
                            messages,
                            folder.journal(name, identity, true),
                            Double.POSITIVE_INFINITY));
        }
    }

    private FrameWriter writer(String name) {
        return format.open(folder, name, problem.pde().fields(), problem.grid());
    }

    Optional<PlaneRefinement.Solved> solveReference(PlaneRun closure) {
        Optional<PlaneRefinement.Solved> reference = new PlaneRefinement(problem, closure, folder, messages).solve();
        reference.ifPresent(solved -> {
            try (FrameWriter writer = writer("reference")) {
                writer.addAll(problem.frames(), solved.amplitudes());
            }
        });
        return reference;
    }

    /** The closure's distance from the same closure on a finer grid, if the problem wants an estimate. */
    Optional<Estimate> estimateError(PlaneRun closure, boolean hasReference) {
        if (!problem.reference()
                .estimator()
                .isWanted(hasReference, closure.outcome().finished())) {
            return Optional.empty();
        }
        problem.model().unseenByEstimate().ifPresent(messages::warn);
        Domain own = problem.grid();
        Domain finer =
                own.withElements((int) Math.ceil(PlaneSearch.GROWTH * own.x().elements()), (int)
                        Math.ceil(PlaneSearch.GROWTH * own.y().elements()));
        Estimate.Better better = new Estimate.FinerGrid(finer.elements());
        try {
            return Optional.of(compare(closure, finer, better));
        } catch (InputException refusal) {
            return Optional.of(Estimate.refused(better, refusal));
        }
    }

    private Estimate compare(PlaneRun closure, Domain finer, Estimate.Better better) {
        Frames frames = problem.frames();
        PlaneContender contender = PlaneContender.of(
                problem.on(finer).withTimes(frames, problem.stepping().tightened()), problem.model());
        Trajectory amplitudes = folder.trajectory();
        Integration integration = contender.runMeasuredOn(
                problem.grid(),
                frames,
                (index, values) -> amplitudes.add(values),
                new StepMonitor("estimate", frames.endTime(), messages));
        if (integration.breakdown().isPresent()) {
            return Estimate.brokeDown(better, integration.breakdown().get());
        }
        Errors errors = problem.errors(closure.amplitudes(), amplitudes).scaled(PlaneSearch.RICHARDSON);
        return new Estimate(
                better,
                Optional.of(errors),
                errors.last() < Errors.LOST ? Optional.empty() : Optional.of(Estimate.Blindness.PARTED));
    }
}
