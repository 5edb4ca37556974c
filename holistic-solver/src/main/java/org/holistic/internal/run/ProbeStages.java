package org.holistic.internal.run;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.compare.CoarseRun;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.compare.FineRun;
import org.holistic.internal.compare.ProbeRecorder;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Probes;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.views.ProbeSamples;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;

/** The stages of a run that differ when it has probes. */
final class ProbeStages {
    /**
     * What the probes may add to a reference's cost, counted in values of its state. It bounds both the values that are
     * sampled and those whose rates the extra steps evaluate.
     */
    private static final double MOST_WORK = 2e8;

    private final Problem problem;
    private final Probes probes;
    private final ResultFolder folder;
    private final Messages messages;
    private final List<double[]> samples;

    ProbeStages(Problem problem, Probes probes, ResultFolder folder, Messages messages) {
        this.problem = problem;
        this.probes = probes;
        this.folder = folder;
        this.messages = messages;
        samples = folder.trajectory();
    }

    CoarseRun integrateClosure(Contender contender, FrameWriter writer, Object identity) {
        Frames frames = problem.frames();
        ProbeRecorder recorder = new ProbeRecorder(
                problem, frames, folder.journal("holistic", List.of(identity, probes.perFrame()), true), samples);
        StepMonitor monitor =
                new StepMonitor("holistic", frames.endTime(), messages, recorder, Double.POSITIVE_INFINITY);
        return CoarseRun.of(contender, frames, writer, folder, observer -> recorder.run(contender, observer, monitor));
    }

    /** The closure's samples, and the reference's if there is one that can afford them. */
    ProbeSamples samples(Optional<FineRun> reference) {
        Optional<List<double[]>> resolved = reference.flatMap(this::sampleReference);
        if (reference.isPresent() && resolved.isEmpty()) {
            messages.warn("probes.csv has no reference, which could not follow so many samples at a fair cost."
                    + " Set a longer probes.every, which may give it one.");
        }
        return new ProbeSamples(problem, samples, resolved);
    }

    /** The reference is solved once more, so that its refinement does not pay for the samples in every round. */
    private Optional<List<double[]>> sampleReference(FineRun reference) {
        Frames frames =
                problem.frames().first(Math.max(2, reference.amplitudes().size()));
        double values = Math.max(1.0, reference.outcome().points())
                * StateLayout.rows(problem.pde().state());
        if (values * probes.times(frames).count() > MOST_WORK) {
            return Optional.empty();
        }
        List<double[]> resolved = folder.trajectory();
        Journal journal = folder.journal("probes", List.of(reference.resolution(), frames, probes.perFrame()), false);
        ProbeRecorder recorder = new ProbeRecorder(problem, frames, journal, resolved);
        double budget = 2 * reference.outcome().integration().evaluations() + MOST_WORK / values;
        Integration integration = recorder.solve(
                FineSolver.of(problem).orElseThrow(),
                reference.resolution(),
                problem.grid(),
                new StepMonitor("reference at the probes", frames.endTime(), messages, recorder, budget));
        return integration.breakdown().filter(Breakdown::isOverBudget).isPresent()
                ? Optional.empty()
                : Optional.of(resolved);
    }
}
