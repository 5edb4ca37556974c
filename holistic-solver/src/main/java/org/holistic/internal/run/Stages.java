package org.holistic.internal.run;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.compare.CoarseRun;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.compare.Estimator;
import org.holistic.internal.compare.FineRun;
import org.holistic.internal.compare.FineSolves;
import org.holistic.internal.compare.Refinement;
import org.holistic.internal.compare.Sampling;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.run.diagnose.SeriesChecks;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.time.StepMonitor;

/** The stages of a run, each with its files and its checkpoints. */
record Stages(Problem problem, Plan plan, ResultFolder folder, FrameWriter.Format format, Messages messages) {
    CoarseRun integrateClosure(Optional<ProbeStages> probes) {
        Object identity = CoarseRun.identity(problem, plan.closure());
        return probes.map(recording -> recording.integrateClosure(plan.holistic(), writer("holistic"), identity))
                .orElseGet(() -> integrate("holistic", plan.holistic(), problem.frames(), identity));
    }

    /** The runs of the compared closures that were not refused, by name. */
    Map<String, CoarseRun> integrateCompared() {
        Map<String, CoarseRun> runs = new LinkedHashMap<>();
        for (Plan.Other other : plan.compared()) {
            other.ready().ifPresent(ready -> {
                CoarseRun run = integrate(
                        other.name(),
                        ready.contender(),
                        problem.frames(),
                        CoarseRun.identity(problem, ready.closure()));
                run.outcome()
                        .breakdown()
                        .ifPresent(breakdown -> messages.about(other.name())
                                .warn(Wording.ofRival("the closure's solution", breakdown)));
                runs.put(other.name(), run);
            });
        }
        return runs;
    }

    Optional<CoarseRun> integrateClassical() {
        return plan.classical()
                .map(contender -> integrate(
                        "classical",
                        contender,
                        problem.frames(),
                        List.of(wallOrders(contender), problem.frames().every())));
    }

    private static List<Integer> wallOrders(Contender contender) {
        return contender.simulation().scheme() instanceof StencilScheme scheme
                ? scheme.evolution().walls().stream().map(Wall::order).toList()
                : List.of();
    }

    private CoarseRun integrate(String name, Contender contender, Frames frames, Object identity) {
        return CoarseRun.of(
                contender,
                frames,
                writer(name),
                folder,
                new StepMonitor(
                        name,
                        frames.endTime(),
                        messages,
                        folder.journal(name, identity, true),
                        Double.POSITIVE_INFINITY));
    }

    private FrameWriter writer(String name) {
        return format.open(folder, name, problem.pde().fields(), problem.start().domain());
    }

    Optional<FineRun> solveReference(
            Sampling sampling, CoarseRun closure, Collection<CoarseRun> compared, Optional<CoarseRun> classical) {
        List<CoarseRun> rivals = Stream.concat(
                        compared.stream().filter(run -> run.outcome().finished()), classical.stream())
                .toList();
        Optional<FineRun> reference = FineSolver.of(problem)
                .flatMap(solver -> new Refinement(problem, solver, sampling, closure, rivals, folder, messages)
                        .solve(FineSolves.budgetBeside(closure)));
        reference.ifPresent(run -> {
            try (FrameWriter frames = writer("reference")) {
                frames.addAll(problem.frames(), run.amplitudes());
            }
        });
        return reference;
    }

    Optional<Estimate> estimateError(CoarseRun closure, Optional<FineRun> reference) {
        return Optional.of(problem.reference().estimator())
                .filter(wanted ->
                        wanted.isWanted(reference.isPresent(), closure.outcome().finished()))
                .map(new Estimator(plan.closure(), closure, folder, messages)::estimate);
    }

    void checkSubgrid(Sampling sampling, CoarseRun run) {
        if (run.outcome().finished() && plan.closure() instanceof SeriesClosure series) {
            Grid where = sampling.profiles();
            new SeriesChecks(problem, series)
                    .checkSubgrid(
                            where,
                            run.rebuilt(where, run.lastFrame()),
                            run.amplitudes().get(run.lastFrame()),
                            messages);
        }
    }
}
