package org.holistic.internal.run.refine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.StepMonitor;

/** Runs a method on the rungs of a ladder. Each grid is compiled once, whatever tolerances it is run with. */
public final class MethodRuns implements Ladder.Solver<Run> {
    private final String task;
    private final Problem problem;
    private final Method method;
    private final Frames frames;
    private final UnaryOperator<Domain> measuredOn;
    private final Scratch scratch;
    private final Listener listener;
    private final Map<Shape, Simulation> compiled = new ConcurrentHashMap<>();

    private MethodRuns(
            String task,
            Problem problem,
            Method method,
            Frames frames,
            UnaryOperator<Domain> measuredOn,
            Scratch scratch,
            Progress progress) {
        this.task = task;
        this.problem = problem;
        this.method = method;
        this.frames = frames;
        this.measuredOn = measuredOn;
        this.scratch = scratch;
        listener = Messages.of(progress, warning -> {});
    }

    /** The runs of a reference, which are measured on the problem's grid. */
    public static MethodRuns ofReference(
            Problem problem, Method method, Frames frames, Scratch scratch, Progress progress) {
        return new MethodRuns("reference", problem, method, frames, own -> problem.domain(), scratch, progress);
    }

    /** Runs that are each measured on their own grid. */
    static MethodRuns ofSearch(Problem problem, Method method, Frames frames, Progress progress) {
        return new MethodRuns("grid", problem, method, frames, own -> own, Scratch.MEMORY, progress);
    }

    @Override
    public Run solve(Shape grid, double tolerance, double mostWork) {
        Simulation known = compiled.get(grid);
        Simulation simulation = known != null ? known : method.discretise(problem, grid, listener);
        // A ladder never goes back by more than one grid.
        compiled.keySet().removeIf(other -> 4L * other.count(0) < grid.count(0));
        compiled.put(grid, simulation);
        StepMonitor monitor = new StepMonitor(
                task,
                frames.endTime(),
                listener,
                scratch.journal(task, List.of(grid, tolerance, frames), Scratch.Lifetime.RUN),
                mostWork / simulation.work());
        Run run = Run.of(
                simulation,
                problem.stepping().adaptive(tolerance),
                frames,
                measuredOn.apply(simulation.code().domain()),
                scratch,
                monitor);
        run.integration().breakdown().filter(Breakdown::isOverBudget).ifPresent(overBudget -> {
            throw overBudget;
        });
        return run;
    }
}
