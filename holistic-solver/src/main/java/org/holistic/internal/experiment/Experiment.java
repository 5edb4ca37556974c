package org.holistic.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.integrate.Scheme;
import org.holistic.internal.problem.Frames;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.reference.FineSolver;
import org.holistic.internal.store.FrameCsv;
import org.holistic.internal.store.RunFolder;

/** Runs a problem: derive, compile, integrate, compare. */
public final class Experiment {
    private final Problem problem;
    private final Closure closure;
    private final Scheme scheme;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private final Listener listener;

    /** Derives and compiles, and refuses a problem that cannot run. It writes nothing. */
    public Experiment(Problem problem, Listener outer) {
        this.problem = problem;
        this.listener = new Listener() {
            @Override
            public void report(String task, double fraction) {
                outer.report(task, fraction);
            }

            @Override
            public void warn(String message) {
                warnings.add(message);
                outer.warn(message);
            }
        };
        long start = System.nanoTime();
        Conditions conditions =
                Conditions.of(problem.model(), problem.start(), problem.frames().endTime());
        closure = ClosureChoice.choose(problem.model(), Optional.of(conditions), listener);
        Preflight.checkClosure(problem, closure);
        seconds.put("derive", (System.nanoTime() - start) / 1e9);
        start = System.nanoTime();
        scheme = Scheme.of(problem, closure.coupledRates(), problem.grid());
        seconds.put("compile", (System.nanoTime() - start) / 1e9);
        Preflight.checkStep(problem, scheme, listener);
    }

    /** Writes the CSV files as it goes. If the closure breaks down, the others stop at its last frame. */
    public Comparison run(RunFolder folder) {
        CoarseRun holistic = CoarseRun.ofClosure(problem, closure, scheme, folder, listener);
        Frames reached = problem.frames().first(holistic.amplitudes().count());
        CoarseRun classical = CoarseRun.ofClassical(problem, closure, reached, folder, listener);
        classical
                .outcome()
                .integration()
                .breakdown()
                .ifPresent(b -> listener.warn("the classical scheme " + b.getMessage() + "."));

        Sampling sampling = Sampling.of(problem.grid(), reached.count());
        Optional<FineRun> reference = FineSolver.of(problem)
                .map(solver ->
                        new Refinement(problem, solver, sampling, holistic, classical, folder, listener).solve());
        reference.ifPresent(run -> writeReference(run, folder));

        SubgridField subgrid = new SubgridField(problem, closure, sampling);
        List<Snapshot> rebuilt = Arrays.stream(sampling.profileFrames())
                .mapToObj(frame ->
                        subgrid.at(reached.time(frame), holistic.states().frame(frame)))
                .toList();
        writeField(rebuilt, reference.map(run -> run.views().profiles()).orElse(List.of()), folder);
        return new Comparison(
                problem,
                closure,
                scheme,
                judged(holistic, reference),
                judged(classical, reference),
                reference.map(FineRun::outcome),
                new Views(Views.coarse(problem, sampling, holistic.amplitudes()), List.of(), rebuilt),
                reference.map(FineRun::views),
                Collections.unmodifiableMap(seconds),
                List.copyOf(warnings));
    }

    private Outcome judged(CoarseRun run, Optional<FineRun> reference) {
        return run.outcome().withErrors(reference.map(fine -> run.errorsAgainst(fine.amplitudes(), problem)));
    }

    private void writeReference(FineRun run, RunFolder folder) {
        try (FrameCsv csv =
                folder.csv("reference.csv", FrameCsv.columns(problem.pde().fields(), ""), problem.grid())) {
            for (int frame = 0; frame < run.amplitudes().count(); frame++) {
                csv.add(problem.frames().time(frame), run.amplitudes().frame(frame));
            }
        }
    }

    private static void writeField(List<Snapshot> rebuilt, List<Snapshot> reference, RunFolder folder) {
        Snapshot last = rebuilt.get(rebuilt.size() - 1);
        List<String> columns = new ArrayList<>(FrameCsv.columns(last.fields(), ""));
        DoubleStream values = last.values();
        if (reference.size() == rebuilt.size()) {
            columns.addAll(FrameCsv.columns(last.fields(), "_reference"));
            values = DoubleStream.concat(
                    values, reference.get(reference.size() - 1).values());
        }
        try (FrameCsv csv = folder.csv("field.csv", columns, last.grid())) {
            csv.add(last.time(), values.toArray());
        }
    }
}
