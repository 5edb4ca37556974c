package org.holistic.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.diagnose.SeriesChecks;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Beside;
import org.holistic.internal.run.refine.Budget;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.Estimator;
import org.holistic.internal.run.refine.Refinement;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.run.views.Sampling;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;

/** The stages of a run, each with its files and its checkpoints. */
record Stages(Plan plan, ResultFolder folder, FrameWriter.Format format, Listener listener) {
    private Problem problem() {
        return plan.holistic().problem();
    }

    /** The runs of the closure, of those compared with it and of the classical scheme, by the names of their files. */
    Map<String, Run> integrate(Optional<ProbeStages> probes) {
        Map<String, Run> runs = new LinkedHashMap<>();
        try (Beside<Optional<Run>> rival = new Beside<>(
                problem().threadsBeside(problem().domain().shape()),
                () -> plan.classical().map(classical -> integrate("classical", classical)))) {
            Simulation closure = plan.holistic();
            Optional<Run> probed =
                    probes.map(own -> written("holistic", closure, seen -> own.integrate(closure, seen)));
            runs.put("holistic", probed.orElseGet(() -> integrate("holistic", closure)));
            plan.compared().forEach((name, other) -> other.ifPresent(ready -> runs.put(name, integrate(name, ready))));
            rival.result().ifPresent(run -> runs.put("classical", run));
        }
        return runs;
    }

    private Run integrate(String name, Simulation simulation) {
        Frames frames = problem().frames();
        Journal journal = folder.journal(name, simulation.description().identity(), Scratch.Lifetime.RESULTS);
        StepMonitor monitor = new StepMonitor(name, frames.endTime(), listener, journal, Double.POSITIVE_INFINITY);
        return written(name, simulation, observer -> simulation.run(problem().stepping(), frames, observer, monitor));
    }

    /** A run whose frames are written as they come. */
    private Run written(String name, Simulation simulation, Function<Integration.Observer, Integration> integrate) {
        Frames frames = problem().frames();
        try (FrameWriter writer = writer(name)) {
            return Run.of(
                    simulation,
                    problem().stepping(),
                    frames,
                    problem().domain(),
                    folder,
                    integrate,
                    (index, amplitudes) -> writer.add(frames.time(index), amplitudes));
        }
    }

    private FrameWriter writer(String name) {
        return format.open(folder, name, problem().pde().fields(), problem().domain());
    }

    /** The rivals are the other runs that the reference must rank. */
    Optional<Refinement.Reference> solveReference(Run closure, List<Run> rivals, double tolerance) {
        Optional<Refinement.Reference> reference = plan.reference()
                .flatMap(method -> new Refinement(closure, rivals, tolerance, folder, listener)
                        .solve(method, Budget.forChecks(problem(), closure.work())));
        reference.ifPresent(solved -> {
            try (FrameWriter frames = writer("reference")) {
                frames.addAll(problem().frames(), solved.run().amplitudes());
            }
        });
        return reference;
    }

    Optional<Estimate> estimateError(Run closure, Optional<Run> reference) {
        return Optional.of(problem().reference().estimator())
                .filter(wanted -> wanted.isWanted(reference.isPresent(), closure.finished()))
                .map(new Estimator(closure, folder, listener)::estimate);
    }

    void checkSubgrid(Run closure) {
        closure.simulation()
                .description()
                .series()
                .filter(series -> closure.finished())
                .ifPresent(series -> {
                    Grid where = Sampling.profiles(problem().grid());
                    int last = closure.lastFrame();
                    new SeriesChecks(problem(), series)
                            .checkSubgrid(
                                    where,
                                    closure.rebuilt(Points.onLine(where.centres()), last),
                                    closure.amplitudes().get(last),
                                    listener);
                });
    }
}
