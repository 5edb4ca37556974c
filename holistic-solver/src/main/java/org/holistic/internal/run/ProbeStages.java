package org.holistic.internal.run;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Budget;
import org.holistic.internal.run.refine.ProbeRecorder;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.run.views.ProbeSamples;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;

/** The stages of a run that differ when it has probes. */
final class ProbeStages {
    /** About the operations that a sample takes, for each value of the state. */
    private static final double SAMPLING = 12;

    private final Problem problem;
    private final Probes probes;
    private final ResultFolder folder;
    private final Listener listener;
    private final List<double[]> samples;

    ProbeStages(Problem problem, Probes probes, ResultFolder folder, Listener listener) {
        this.problem = problem;
        this.probes = probes;
        this.folder = folder;
        this.listener = listener;
        samples = folder.trajectory();
    }

    /** Integrates the closure, and keeps its samples. */
    Integration integrate(Simulation closure, Integration.Observer observer) {
        Frames frames = problem.frames();
        Journal journal = folder.journal(
                "holistic", List.of(closure.description().identity(), probes.perFrame()), Scratch.Lifetime.RESULTS);
        ProbeRecorder recorder = new ProbeRecorder(problem, frames, journal, samples);
        return recorder.run(
                closure,
                problem.stepping(),
                observer,
                new StepMonitor("holistic", frames.endTime(), listener, recorder, Double.POSITIVE_INFINITY));
    }

    /** The closure's samples, and the reference's if there is one that can afford them. */
    ProbeSamples samples(Optional<Run> reference) {
        Optional<List<double[]>> resolved = reference.flatMap(this::sampleReference);
        if (reference.isPresent() && resolved.isEmpty()) {
            listener.found(new Finding.ProbesLackReference());
        }
        return new ProbeSamples(problem, samples, resolved);
    }

    /** The reference is solved once more, so that its refinement does not pay for the samples in every round. */
    private Optional<List<double[]>> sampleReference(Run reference) {
        Simulation simulation = reference.simulation();
        Frames frames = problem.frames().first(Math.max(2, reference.lastFrame() + 1));
        if (SAMPLING * simulation.code().system().size() * probes.times(frames).count() > Budget.MODEST) {
            return Optional.empty();
        }
        List<double[]> resolved = folder.trajectory();
        Journal journal = folder.journal(
                "probes",
                List.of(simulation.points(), reference.stepping().tolerance(), frames, probes.perFrame()),
                Scratch.Lifetime.RUN);
        ProbeRecorder recorder = new ProbeRecorder(problem, frames, journal, resolved);
        double evaluations = (2 * reference.work() + Budget.USUAL) / simulation.work();
        Integration integration = recorder.run(
                simulation,
                reference.stepping(),
                (index, state) -> {},
                new StepMonitor("reference at the probes", frames.endTime(), listener, recorder, evaluations));
        return integration.breakdown().filter(Breakdown::isOverBudget).isPresent()
                ? Optional.empty()
                : Optional.of(resolved);
    }
}
