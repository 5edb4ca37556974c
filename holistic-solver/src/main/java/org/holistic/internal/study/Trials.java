package org.holistic.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Budget;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Ladder;
import org.holistic.internal.run.refine.MethodRuns;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;

/** Runs schemes on grids of one problem, in memory, against one reference. Each closure is derived once. */
public final class Trials {
    /** The reference is refined until its error is this share of a trial's. */
    private static final double SHARE = 0.1;

    private final Problem problem;
    private final Progress progress;
    private final Ladder<Run> reference;
    private final double floor;
    private final UnaryOperator<Errors> measure;

    /** Errors are relative to the solution's size. Those below the floor need not be told apart. */
    public Trials(Problem given, double floor, Progress progress) {
        this(given, floor, Errors::ofSize, progress);
    }

    /** The same with errors in another measure. */
    public Trials(Problem given, double floor, UnaryOperator<Errors> measure, Progress progress) {
        this.measure = measure;
        Stepping stepping = given.stepping();
        problem = given.rememberingClosures()
                .withTimes(Frames.evenly(given.frames().endTime(), 2), stepping.adaptive(stepping.tolerance()));
        this.progress = progress;
        this.floor = floor;
        // A problem that its own closure refuses, as ill posed for one, would keep the reference busy to no purpose.
        Methods.closure(problem).discretise(problem, problem.domain().shape(), Listener.quiet(progress));
        Method method = Methods.reference(problem)
                .orElseThrow(() -> new InputException("reference.method: errors need a reference, and it is none"));
        reference = Ladder.ofReference(
                problem,
                method,
                MethodRuns.ofReference(problem, method, problem.frames(), Scratch.MEMORY, progress),
                Budget.forStudy(problem));
        boolean solved = reference.climb(Ladder::isSettled);
        if (!solved || !reference.best().finished()) {
            throw new InputException("time.end: the reference "
                    + (solved ? "blows up before it" : "would take too long to reach it") + "; take an earlier end");
        }
    }

    public Problem problem() {
        return problem;
    }

    /** The reference's own estimated error. */
    public double referenceError() {
        return reference
                .error()
                .map(errors -> errors.count() < 2
                        ? Double.POSITIVE_INFINITY
                        : measure.apply(errors).last())
                .orElse(0.0);
    }

    /** The grid with so many elements along x, and along y in the proportion of the problem's own. */
    public Shape grid(int elements) {
        return problem.domain().shape().resized(elements);
    }

    /** The nearest number of elements along x that a scheme can take in the problem's medium. */
    public int usable(Candidate candidate, int elements) {
        return candidate.method(problem).nearest(problem, grid(elements)).count(0);
    }
    /** The closure of a named coupling and an order, with the problem's other keys. */
    public Candidate.Holistic closure(String coupling, int order) {
        return new Candidate.Holistic(
                Couplings.named(coupling, problem.model().keys()).withOrder(order));
    }

    /** Whether the closure can be derived, holds every term of the PDE, and has a grid that fits the medium. */
    public boolean isComplete(Candidate.Holistic candidate) {
        try {
            Method method = candidate.method(problem);
            Shape grid = method.nearest(
                    problem,
                    new Shape(Collections.nCopies(
                            problem.domain().dimensions(),
                            2 * candidate.coupling().width())));
            List<Finding> findings = new ArrayList<>();
            method.discretise(problem, grid, Listener.of(progress, findings::add));
            return grid.count(0) > 1
                    && findings.stream()
                            .noneMatch(finding -> finding.itself() instanceof Finding.OrderTooLow
                                    || finding.itself() instanceof Finding.TermsDropped);
        } catch (InputException notForThisEquation) {
            return false;
        }
    }

    /** The classical schemes of one width: in each form, if the equation is on a line and has several. */
    public List<Candidate.Classical> classical(int radius) {
        Model model = problem.model();
        if (!problem.domain().isLine()
                || !CentredDifferences.hasForms(
                        model.derive(model.coupling(), progress).macroscale().limit())) {
            return List.of(new Candidate.Classical(radius, Optional.empty()));
        }
        return Arrays.stream(CentredDifferences.Form.values())
                .map(form -> new Candidate.Classical(radius, Optional.of(form)))
                .toList();
    }

    /** Gives up once the work passes a limit. */
    public Trial run(Candidate candidate, int elements, double mostWork) {
        Shape grid = grid(elements);
        if (grid.volume() > Method.MOST_ELEMENTS) {
            return new Trial(
                    candidate, grid, Double.NaN, Double.POSITIVE_INFINITY, false, "would take too much memory");
        }
        try {
            List<Finding> findings = new ArrayList<>();
            Simulation simulation =
                    candidate.method(problem).discretise(problem, grid, Listener.of(progress, findings::add));
            StepMonitor monitor = new StepMonitor(
                    candidate.label() + ", N = " + grid,
                    problem.frames().endTime(),
                    progress,
                    Journal.NONE,
                    Math.min(mostWork, Budget.MOST) / simulation.work());
            Run run = Run.of(
                    simulation,
                    problem.stepping(),
                    problem.frames(),
                    problem.domain().with(grid),
                    Scratch.MEMORY,
                    monitor);
            if (!run.finished()) {
                Breakdown breakdown = run.integration().breakdown().orElseThrow();
                return new Trial(
                        candidate,
                        grid,
                        Double.NaN,
                        breakdown.isOverBudget() ? Double.POSITIVE_INFINITY : Double.NaN,
                        false,
                        Wording.of(breakdown));
            }
            ToDoubleFunction<Run> error = fine -> Math.max(
                    floor,
                    Math.min(
                            Errors.LOST, measure.apply(run.differenceFrom(fine)).last()));
            reference.climb(ladder ->
                    referenceError() <= SHARE * error.applyAsDouble(ladder.best()) || ladder.gainsTooLittle(1));
            boolean stable = findings.stream()
                    .noneMatch(finding -> finding.itself() instanceof Finding.Unstable unstable
                            && unstable.instability().grows());
            return new Trial(
                    candidate,
                    grid,
                    measure.apply(run.differenceFrom(reference.best())).last(),
                    run.work(),
                    stable,
                    stable ? thetaTaken(findings) : "linearly unstable");
        } catch (InputException e) {
            return Trial.failed(candidate, grid, Wording.of(e));
        }
    }

    private static String thetaTaken(List<Finding> findings) {
        return findings.stream()
                .map(Finding::itself)
                .flatMap(finding -> finding instanceof Finding.ThetaChanged changed
                        ? Stream.of("theta " + changed.to())
                        : Stream.empty())
                .findFirst()
                .orElse("");
    }
}
