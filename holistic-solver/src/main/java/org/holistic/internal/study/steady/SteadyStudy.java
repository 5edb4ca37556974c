package org.holistic.internal.study.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.method.ExactSolution;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.refine.Budget;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Ladder;
import org.holistic.internal.run.refine.Refinement;
import org.holistic.internal.run.refine.Solve;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Breakdown;

/** Finds a closure's steady state, and then those that it is compared with. */
public final class SteadyStudy {
    /** A fine solution can judge the closure once its error is less than this share of their difference. */
    private static final double JUDGING_SHARE = 0.1;

    /** Rounding moves a state this far along a direction in which nothing restores it. */
    private static final double NEGLIGIBLE_IF_SINGULAR = 1e-6;

    private final Problem problem;
    private final int eigenvalues;
    private final Messages messages;
    private final SteadyErrors errors;
    private final SteadyState closure;
    private final double[] amplitudes;
    private final boolean conserves;

    /** The first guesses of the other schemes, in the order in which they are tried. */
    private final List<Start> guesses;

    /** The work of one scheme's solve, which it ends with a {@link Breakdown} past a limit. */
    private static final class Meter implements DoubleConsumer {
        private final double limit;
        private double work;

        Meter(double limit) {
            this.limit = limit;
        }

        @Override
        public void accept(double operations) {
            work += operations;
            if (work > limit) {
                throw Breakdown.overBudget(0);
            }
        }
    }

    /** The fine solution on one grid, if Newton's method found one. */
    private final class Fine implements Solve<Fine> {
        private final Optional<SteadyState> state;
        private final Optional<double[]> measured;
        private final Meter meter;

        Fine(Simulation simulation, double mostWork) {
            meter = new Meter(mostWork);
            state = follow(simulation, meter);
            measured = state.map(found -> found.amplitudes(problem.domain()));
        }

        @Override
        public double work() {
            return meter.work;
        }

        @Override
        public boolean finished() {
            return state.isPresent();
        }

        @Override
        public boolean tookSteps() {
            return false;
        }

        @Override
        public Errors differenceFrom(Fine better) {
            return errors.between(measured, better.measured);
        }
    }

    private SteadyStudy(Problem problem, int eigenvalues, Messages messages, SteadyState closure, boolean conserves) {
        this.problem = problem;
        this.eigenvalues = eigenvalues;
        this.messages = messages;
        this.closure = closure;
        this.conserves = conserves;
        errors = new SteadyErrors(problem);
        amplitudes = closure.amplitudes(problem.domain());
        // The closure's state leads to the same branch. But what is conserved must come from the data, or a closure
        // that loses some of it would pass that error on to its judge.
        guesses = conserves ? List.of(problem.start(), closure.asGuess()) : List.of(closure.asGuess(), problem.start());
    }

    /** Solves a problem, with so many eigenvalues for each scheme. */
    public static SteadyComparison solve(Problem given, int eigenvalues, Messages messages) throws NoSteadyState {
        refuseTime(given);
        Problem problem = given.rememberingClosures();
        Simulation holistic =
                Methods.closure(problem).discretise(problem, problem.domain().shape(), messages);
        Meter meter = new Meter(Double.POSITIVE_INFINITY);
        Newton newton = newton(holistic, problem.start(), meter);
        double initial = newton.residual();
        SteadyState closure = SteadyState.of(holistic, newton, newton.startsSingular(), eigenvalues, meter)
                .orElseThrow(() -> new NoSteadyState(initial, newton));
        return new SteadyStudy(problem, eigenvalues, messages, closure, newton.startsSingular())
                .compare(Budget.forChecks(problem, meter.work));
    }

    private static void refuseTime(Problem problem) {
        for (Equation equation : problem.pde().equations()) {
            if (new Pde(List.of(equation)).mentions(Symbol.Own.T::equals)) {
                throw equation.source().error("this equation depends on t, and a steady state needs one that does not");
            }
        }
        for (WallCondition condition : problem.model().conditions()) {
            if (condition.balance().mentions(Symbol.Own.T::equals)) {
                throw condition
                        .source()
                        .error("this condition depends on t, and a steady state needs one that does not");
            }
        }
    }

    private static Newton newton(Simulation simulation, Start guess, Meter meter) {
        CompiledScheme code = simulation.code();
        return new Newton(code.system(), code.initialState(guess.on(code.domain())), meter);
    }

    private SteadyComparison compare(Budget budget) {
        Optional<SteadyState> classical = classical();
        List<Fine> found = new ArrayList<>();
        double error = problem.reference().method() == ReferenceOptions.Kind.NONE ? Double.NaN : refine(budget, found);
        Optional<Fine> finest = found.stream().reduce((coarser, finer) -> finer);
        Optional<SteadyComparison.Reference> reference = exact().or(
                        () -> finest.map(fine -> new SteadyComparison.Reference(
                                fine.state.orElseThrow().label(),
                                fine.measured.orElseThrow(),
                                fine.state.orElseThrow()::values,
                                error)));
        return new SteadyComparison(problem, closure, classical, finest.flatMap(fine -> fine.state), reference);
    }

    private Optional<SteadyState> classical() {
        try {
            return problem.reference()
                    .classical()
                    .map(form -> Methods.rival(
                                    problem, problem.model().coupling().order(), form)
                            .discretise(problem, problem.domain().shape(), messages))
                    .flatMap(rival -> follow(rival, new Meter(Double.POSITIVE_INFINITY)));
        } catch (InputException refusal) {
            messages.found(new Finding.NoClassicalScheme(refusal));
            return Optional.empty();
        }
    }

    /** Another scheme's state from the first guess that leads near the closure's, or else the nearest. */
    private Optional<SteadyState> follow(Simulation simulation, Meter meter) {
        Optional<SteadyState> nearest = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < guesses.size() && least > SteadyComparison.FAR; k++) {
            Optional<SteadyState> found = SteadyState.of(
                    simulation, newton(simulation, guesses.get(k), meter), conserves, eigenvalues, meter);
            double distance = found.map(state -> errors.between(state.amplitudes(problem.domain()), amplitudes))
                    .orElse(Double.POSITIVE_INFINITY);
            // A later guess must do much better, since it may carry the closure's own error in what is conserved.
            if (distance < least / 2) {
                nearest = found;
                least = distance;
            }
        }
        if (nearest.isEmpty()) {
            messages.warn(simulation.label() + ": no steady state found on "
                    + simulation.code().domain().shape() + " elements, from the closure's or from the initial data.");
        }
        return nearest;
    }

    /** Adds the states on ever finer grids, until the last can judge the closure. Gives that one's estimated error, or NaN. */
    private double refine(Budget budget, List<Fine> found) {
        try {
            Method method = Methods.fineGalerkin(problem);
            Ladder<Fine> ladder = Ladder.ofReference(
                    problem,
                    method,
                    (grid, tolerance, mostWork) -> {
                        Fine fine = new Fine(method.discretise(problem, grid, messages), mostWork);
                        fine.state.ifPresent(state -> found.add(fine));
                        return fine;
                    },
                    budget);
            boolean solved = ladder.climb(own ->
                    canJudge(own) || (!own.best().finished() && !own.coarser().finished()));
            if (!solved && found.isEmpty()) {
                messages.found(new Finding.ReferenceTooCostly());
            } else if (problem.reference().points().isEmpty() && !found.isEmpty() && !(solved && canJudge(ladder))) {
                messages.warn(
                        "the fine solution had not settled when its refinement stopped, so the comparison is rough.");
            }
            return ladder.error()
                    .filter(own -> own.count() > 1)
                    .map(own -> own.ofSize().last())
                    .orElse(Double.NaN);
        } catch (InputException refusal) {
            messages.found(new Finding.ReferenceRefused(refusal));
            return Double.NaN;
        }
    }

    /** Whether the state and its first eigenvalue have both settled. */
    private boolean canJudge(Ladder<Fine> ladder) {
        if (!ladder.best().finished() || !ladder.coarser().finished()) {
            return false;
        }
        Spectrum finer = ladder.best().state.orElseThrow().spectrum();
        double negligible =
                finer.leading().stream().anyMatch(Complex::isZero) ? NEGLIGIBLE_IF_SINGULAR : Refinement.NEGLIGIBLE;
        double difference = errors.between(amplitudes, ladder.best().measured.orElseThrow());
        return ladder.error().orElseThrow().last() <= Math.max(JUDGING_SHARE * difference, negligible)
                && (finer.leading().isEmpty()
                        || hasSettled(
                                finer.leading().get(0),
                                finer.rate(),
                                ladder.coarser().state.orElseThrow().spectrum()));
    }

    /** Whether a fine eigenvalue moved little in the last refinement, beside its distance from the closure's. */
    private boolean hasSettled(Complex eigenvalue, double slowRate, Spectrum coarser) {
        double change = Spectrum.distance(eigenvalue, coarser.leading());
        double error = Spectrum.distance(eigenvalue, closure.spectrum().leading());
        return change <= Math.max(JUDGING_SHARE * error, 10 * Spectrum.RESOLUTION * slowRate);
    }

    /** The user's formula, if there is one and it is steady. */
    private Optional<SteadyComparison.Reference> exact() {
        if (problem.reference().method() != ReferenceOptions.Kind.EXACT) {
            return Optional.empty();
        }
        Simulation formula =
                new ExactSolution().discretise(problem, problem.domain().shape(), messages);
        double[] none = formula.start().get();
        DoubleFunction<double[]> at =
                time -> formula.code().amplitudes(problem.domain(), problem.amplitude(), time, none);
        if (errors.between(at.apply(problem.frames().endTime() / Math.E), at.apply(0)) > 1e-13) {
            messages.warn("reference.exact depends on t, so fine splines are the reference.");
            return Optional.empty();
        }
        return Optional.of(new SteadyComparison.Reference(
                formula.label(), at.apply(0), points -> formula.code().values(points, 0, none), 0));
    }
}
