package org.holistic.internal.study.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.choice.ClassicalChoice;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.reference.FineField;
import org.holistic.internal.reference.SplineSolver;
import org.holistic.internal.run.diagnose.Preflight;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Finds a closure's steady state, and then those that it is compared with. */
public final class SteadyStudy {
    /** A fine solution can judge the closure once it changes by less than this share of their difference. */
    private static final double JUDGING_SHARE = 0.1;

    private static final double NEGLIGIBLE = 1e-9;

    /** Rounding moves a state this far along a direction in which nothing restores it. */
    private static final double NEGLIGIBLE_IF_SINGULAR = 1e-6;

    private static final int MOST_FINE_ELEMENTS = 16_384;
    private static final int MOST_REFINEMENTS = 7;

    private final Problem problem;
    private final int eigenvalues;
    private final Messages messages;
    private final SteadyState closure;
    private final boolean conserves;

    /** The first guesses of the other schemes, in the order in which they are tried. */
    private final List<Start> guesses;

    private SteadyStudy(Problem problem, int eigenvalues, Messages messages, SteadyState closure, boolean conserves) {
        this.problem = problem;
        this.eigenvalues = eigenvalues;
        this.messages = messages;
        this.closure = closure;
        this.conserves = conserves;
        // The closure's state leads to the same branch. But what is conserved must come from the data, or a closure
        // that loses some of it would pass that error on to its judge.
        guesses = conserves ? List.of(problem.start(), closure.asGuess()) : List.of(closure.asGuess(), problem.start());
    }

    /** Solves a problem, with so many eigenvalues for each scheme. */
    public static SteadyComparison solve(Problem problem, int eigenvalues, Messages messages) throws NoSteadyState {
        refuseTime(problem);
        Closure derived = ClosureChoice.choose(problem, messages);
        Preflight.checkClosure(problem, derived, messages);
        Contender holistic = Contender.of(problem, derived);
        Newton newton = newton(holistic.simulation().scheme(), holistic.code(), problem.start());
        double initial = newton.residual();
        SteadyState closure = SteadyState.of(
                        holistic.label(),
                        holistic.simulation().scheme(),
                        holistic.code(),
                        newton,
                        newton.startsSingular(),
                        eigenvalues)
                .orElseThrow(() -> new NoSteadyState(initial, newton));
        return new SteadyStudy(problem, eigenvalues, messages, closure, newton.startsSingular()).compare(derived);
    }

    private static void refuseTime(Problem problem) {
        for (Equation equation : problem.pde().equations()) {
            if (new Pde(List.of(equation)).mentions(Symbol.Own.T::equals)) {
                throw equation.source().error("this equation depends on t, and a steady state needs one that does not");
            }
        }
        for (WallCondition condition : problem.model().geometry().conditions()) {
            if (condition.balance().mentions(Symbol.Own.T::equals)) {
                throw condition
                        .source()
                        .error("this condition depends on t, and a steady state needs one that does not");
            }
        }
    }

    private static Newton newton(Scheme scheme, CompiledScheme code, Start start) {
        return new Newton(code.system(), code.settled(start).orElseGet(() -> code.project(start)), work -> {});
    }

    private SteadyComparison compare(Closure derived) {
        Optional<SteadyState> classical = classical(derived);
        List<SteadyState> fine = problem.reference().method() == ReferenceOptions.Method.NONE ? List.of() : refine();
        Optional<SteadyState> finest = fine.stream().reduce((coarser, finer) -> finer);
        Optional<SteadyComparison.Reference> reference = exact().or(() ->
                finest.map(state -> new SteadyComparison.Reference(
                        state.label(),
                        field(state),
                        fine.size() < 2 ? Double.NaN : difference(fine.get(fine.size() - 2), state))));
        return new SteadyComparison(problem, closure, classical, finest, reference);
    }

    private Optional<SteadyState> classical(Closure derived) {
        return problem.reference()
                .classical()
                .flatMap(form -> ClassicalChoice.choose(
                        problem, derived.macroscale(), derived.coupling().order(), form))
                .map(scheme -> Contender.of(problem, scheme))
                .flatMap(rival ->
                        follow(rival.label(), rival.simulation().scheme(), rival.code(), SteadyState::amplitudes));
    }

    /** Another scheme's state from the first guess that leads near the closure's, or else the nearest. */
    private Optional<SteadyState> follow(
            String label, Scheme scheme, CompiledScheme code, Function<SteadyState, double[]> amplitudes) {
        Optional<SteadyState> nearest = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < guesses.size() && least > SteadyComparison.FAR; k++) {
            Newton newton = newton(scheme, code, guesses.get(k).on(scheme.grid()));
            Optional<SteadyState> found = SteadyState.of(label, scheme, code, newton, conserves, eigenvalues);
            double distance = found.map(state ->
                            SteadyComparison.difference(problem, amplitudes.apply(state), closure.amplitudes()))
                    .orElse(Double.POSITIVE_INFINITY);
            // A later guess must do much better, since it may carry the closure's own error in what is conserved.
            if (distance < least / 2) {
                nearest = found;
                least = distance;
            }
        }
        if (nearest.isEmpty()) {
            messages.about(label)
                    .warn("no steady state found on " + scheme.grid().elements()
                            + " elements, from the closure's or from the initial data.");
        }
        return nearest;
    }

    /** The states of fine splines on ever finer grids, until the last can judge the closure. */
    private List<SteadyState> refine() {
        List<SteadyState> states = new ArrayList<>();
        try {
            SplineSolver solver = new SplineSolver(problem);
            OptionalInt given = problem.reference().points();
            int elements =
                    solver.usablePoints(given.orElse(solver.fewestPoints().orElseThrow()));
            int most = given.isPresent() ? elements : Math.max(MOST_FINE_ELEMENTS, 2 * elements);
            if (most > 16 * MOST_FINE_ELEMENTS) {
                throw new InputException("they would need " + most + " elements");
            }
            for (int k = 0, failures = 0;
                    k <= MOST_REFINEMENTS && elements <= most && failures < 2;
                    k++, elements *= 2) {
                Scheme scheme = solver.scheme(elements);
                Optional<SteadyState> found =
                        follow(solver.name(), scheme, CompiledScheme.of(scheme), this::amplitudes);
                found.ifPresent(states::add);
                failures += found.isPresent() ? 0 : 1;
                if (states.size() > 1 && canJudge(states.get(states.size() - 2), states.get(states.size() - 1))) {
                    return states;
                }
            }
            if (given.isEmpty() && !states.isEmpty()) {
                messages.warn(
                        "the fine solution had not settled when its refinement stopped, so the comparison is rough.");
            }
        } catch (InputException refusal) {
            messages.warn("no fine splines: " + Wording.of(refusal));
        }
        return states;
    }

    /** Whether the state and its first eigenvalue have both settled. */
    private boolean canJudge(SteadyState coarser, SteadyState finer) {
        double error = SteadyComparison.difference(problem, closure.amplitudes(), amplitudes(finer));
        List<Complex> leading = finer.spectrum().leading();
        double negligible = leading.stream().anyMatch(Complex::isZero) ? NEGLIGIBLE_IF_SINGULAR : NEGLIGIBLE;
        return difference(coarser, finer) <= Math.max(JUDGING_SHARE * error, negligible)
                && (leading.isEmpty()
                        || hasSettled(leading.get(0), finer.spectrum().rate(), coarser.spectrum()));
    }

    /** Whether a fine eigenvalue moved little in the last refinement, beside its distance from the closure's. */
    private boolean hasSettled(Complex eigenvalue, double slowRate, Spectrum coarser) {
        double change = Spectrum.distance(eigenvalue, coarser.leading());
        double error = Spectrum.distance(eigenvalue, closure.spectrum().leading());
        return change <= Math.max(JUDGING_SHARE * error, 10 * Spectrum.RESOLUTION * slowRate);
    }

    private double difference(SteadyState coarser, SteadyState finer) {
        return SteadyComparison.difference(problem, amplitudes(coarser), amplitudes(finer));
    }

    private double[] amplitudes(SteadyState fine) {
        return SteadyComparison.amplitudes(problem, field(fine));
    }

    private static FineField field(SteadyState fine) {
        return SplineSolver.field((WeakScheme) fine.scheme(), fine.code(), fine.state());
    }

    /** The user's formula, if there is one and it is steady. */
    private Optional<SteadyComparison.Reference> exact() {
        if (problem.reference().method() != ReferenceOptions.Method.EXACT) {
            return Optional.empty();
        }
        double[] first = SteadyComparison.amplitudes(problem, FineField.exact(problem, 0));
        double[] later = SteadyComparison.amplitudes(
                problem, FineField.exact(problem, problem.frames().endTime() / Math.E));
        if (SteadyComparison.difference(problem, later, first) > 1e-13) {
            messages.warn("reference.exact depends on t, so fine splines are the reference.");
            return Optional.empty();
        }
        return Optional.of(new SteadyComparison.Reference("exact", FineField.exact(problem, 0), 0));
    }
}
