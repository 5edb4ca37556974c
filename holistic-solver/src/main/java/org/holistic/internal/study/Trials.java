package org.holistic.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.analysis.stability.WellPosedness;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.reference.FourierMethod;
import org.holistic.internal.run.diagnose.Instability;
import org.holistic.internal.run.diagnose.Listener;
import org.holistic.internal.run.diagnose.Omissions;
import org.holistic.internal.run.diagnose.StabilityCheck;
import org.holistic.internal.run.problem.Conditions;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Model;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.Stepping;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.time.Breakdown;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Journal;
import org.holistic.internal.time.StepMonitor;

/** Runs schemes on grids of one problem, in memory, against one reference. Each closure is derived once. */
public final class Trials {
    /** Operations after which a trial is given up: some seconds. */
    public static final double MOST_WORK = 1e11;
    /** The reference is refined until its error is this share of a trial's. */
    private static final double SHARE = 0.1;
    /** What an integrator adds to an evaluation, for each value. */
    private static final int STEPPING_OPERATIONS = 8;

    private final Problem problem;
    private final Progress progress;
    private final EndReference reference;
    private final double floor;

    /** Errors below the floor need not be told apart. */
    public Trials(Problem problem, double floor, Progress progress) {
        Stepping stepping = problem.stepping();
        this.problem = problem.rememberingClosures()
                .withTimes(Frames.evenly(problem.frames().endTime(), 2), stepping.adaptive(stepping.tolerance()));
        this.progress = progress;
        this.floor = floor;

        Conditions conditions = Conditions.of(problem);
        WellPosedness.check(own().macroscale().limit(), conditions.constants(), conditions.states());
        reference = new EndReference(problem, progress);
    }

    public Problem problem() {
        return problem;
    }

    /** The reference's own estimated error. */
    public double referenceError() {
        return reference.error();
    }

    /** The nearest number of elements that a scheme can take in the problem's medium. */
    public int usable(Candidate candidate, int elements) {
        return modelOf(candidate).usableElements(problem.grid().withElements(elements));
    }

    private Model modelOf(Candidate candidate) {
        return candidate instanceof Candidate.Holistic holistic
                ? problem.model().withCoupling(holistic.coupling())
                : problem.model();
    }

    /** The closure of a named coupling and an order, with the problem's other keys. */
    public Candidate.Holistic closure(String coupling, int order) {
        return new Candidate.Holistic(
                Couplings.named(coupling, problem.model().keys()).withOrder(order));
    }

    /** A closure at each perturbation order from its own up to some highest, if that makes a difference. */
    public List<Candidate.Holistic> withPerturbations(Candidate.Holistic closure, int highest) {
        if (!(closure.coupling() instanceof SeriesCoupling series)) {
            return List.of(closure);
        }
        int own = series.truncation().perturbationOrder();
        boolean matters = problem.pde().equations().stream()
                .anyMatch(equation ->
                        series.truncation().uncounted(equation.rate()).degree(Jets::isJet) > 1);
        return IntStream.rangeClosed(own, Math.max(own, matters ? highest : 0))
                .mapToObj(order -> new Candidate.Holistic(series.withPerturbationOrder(order)))
                .toList();
    }

    /** Whether the closure can be derived, holds every term of the PDE, and has a grid that fits the medium. */
    public boolean isComplete(Candidate.Holistic candidate) {
        try {
            return !(problem.model().derive(candidate.coupling(), progress) instanceof SeriesClosure series)
                    || (Omissions.of(series).isEmpty()
                            && usable(candidate, 2 * candidate.coupling().width()) > 1);
        } catch (InputException notForThisEquation) {
            return false;
        }
    }

    /** The classical schemes of one width: in each form, if the equation has several. */
    public List<Candidate.Classical> classical(int radius) {
        return CentredDifferences.hasForms(own().macroscale().limit())
                ? Arrays.stream(CentredDifferences.Form.values())
                        .map(form -> new Candidate.Classical(radius, Optional.of(form)))
                        .toList()
                : List.of(new Candidate.Classical(radius, Optional.empty()));
    }

    private Closure own() {
        return problem.model().derive(problem.model().coupling(), progress);
    }

    /** Gives up once the work passes a limit. */
    public Trial run(Candidate candidate, int elements, double mostWork) {
        try {
            Problem on = problem.withModel(modelOf(candidate)).on(problem.grid().withElements(elements));
            if (candidate instanceof Candidate.Holistic holistic) {
                return runClosure(holistic, on, mostWork);
            }
            if (!(candidate instanceof Candidate.Classical classical)) {
                FourierMethod fourier = new FourierMethod(on);
                return run(candidate, new Runner(on, fourier.operations(), fourier::run), mostWork, true, "");
            }
            CentredDifferences.Form form = classical.form().orElse(CentredDifferences.Form.ADVECTIVE);
            return run(
                    candidate,
                    Runner.of(Contender.classical(on, own().macroscale(), classical.radius(), form)),
                    mostWork,
                    true,
                    "");
        } catch (InputException e) {
            return Trial.failed(candidate, elements, Wording.of(e));
        }
    }

    private Trial runClosure(Candidate.Holistic candidate, Problem on, double mostWork) {
        Closure closure = ClosureChoice.choose(on, Listener.quiet(progress));
        boolean stable = !(closure instanceof SeriesClosure series)
                || new StabilityCheck(series, Conditions.of(on))
                        .worst()
                        .filter(Instability::grows)
                        .isEmpty();
        Object theta = closure.coupling().parameters().get("theta");
        boolean thetaChanged =
                !Objects.equals(theta, candidate.coupling().parameters().get("theta"));
        String note = !stable ? "linearly unstable" : thetaChanged ? "theta " + theta : "";
        return run(candidate, Runner.of(Contender.of(on, closure)), mostWork, stable, note);
    }

    /**
     * Any method on a problem's grid.
     *
     * @param operations those of one evaluation, on all elements
     * @param run integrates, and gives the observer each frame's amplitudes
     */
    private record Runner(
            Problem problem, double operations, BiFunction<Integration.Observer, StepMonitor, Integration> run) {
        static Runner of(Contender contender) {
            Problem on = contender.problem();
            return new Runner(
                    on,
                    (double) on.grid().elements() * (double) contender.code().operations(),
                    (observer, monitor) -> contender.run(
                            on.frames(),
                            (index, state) -> observer.frame(
                                    index,
                                    contender.code().amplitudes(on.frames().time(index), state)),
                            monitor));
        }
    }

    private Trial run(Candidate candidate, Runner runner, double mostWork, boolean stable, String note) {
        Problem on = runner.problem();
        int elements = on.grid().elements();
        double evaluation = runner.operations()
                + (double) elements
                        * STEPPING_OPERATIONS
                        * StateLayout.rows(on.pde().state());
        double end = on.frames().endTime();
        List<double[]> frames = new ArrayList<>();
        Integration integration = runner.run()
                .apply(
                        (index, amplitudes) -> frames.add(amplitudes),
                        new StepMonitor(
                                candidate.label() + ", N = " + elements,
                                end,
                                progress,
                                Journal.NONE,
                                Math.min(mostWork, MOST_WORK) / evaluation));
        double work = integration.evaluations() * evaluation;
        if (integration.breakdown().isPresent()) {
            Breakdown breakdown = integration.breakdown().get();
            return new Trial(
                    candidate,
                    elements,
                    Double.NaN,
                    breakdown.isOverBudget() ? Double.POSITIVE_INFINITY : Double.NaN,
                    false,
                    Wording.of(breakdown));
        }
        // A finer reference may show a smaller error, which asks for a finer reference still.
        for (int pass = 0; pass < 2; pass++) {
            reference.refineTo(SHARE * Math.max(floor, Math.min(Errors.LOST, reference.errorOf(frames.get(1), on))));
        }
        return new Trial(candidate, elements, reference.errorOf(frames.get(1), on), work, stable, note);
    }
}
