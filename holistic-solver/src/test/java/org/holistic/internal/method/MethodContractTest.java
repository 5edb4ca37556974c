package org.holistic.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Points;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.refine.Budget;
import org.holistic.internal.run.refine.Ladder;
import org.holistic.internal.run.refine.MethodRuns;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.time.StepMonitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method must do, on a line and on a rectangle, with periodic ends and between walls. */
class MethodContractTest {
    private static final double END = 0.2;

    /** A method on a problem that it takes, and the order at which its averages must converge. */
    record Subject(String name, Problem problem, Method method, int order) {
        @Override
        public String toString() {
            return name
                    + (problem.domain().isLine() ? ", on a line" : ", on a rectangle")
                    + (problem.domain().periodic() ? "" : " between walls");
        }

        Simulation on(int elements) {
            return method.discretise(
                    problem, method.nearest(problem, problem.domain().shape().resized(elements)), Listener.SILENT);
        }

        Run run(int elements) {
            return run(on(elements));
        }

        Run run(Simulation simulation) {
            return Run.of(
                    simulation,
                    problem.stepping(),
                    problem.frames(),
                    problem.domain(),
                    Scratch.MEMORY,
                    new StepMonitor("", END, Progress.NONE));
        }

        Simulation exact() {
            return new ExactSolution().discretise(problem, problem.domain().shape(), Listener.SILENT);
        }

        double error(Run run) {
            return run.differenceFrom(run(exact())).last();
        }
    }

    /** A decaying wave that drifts along x. Between walls it is held at its own values. */
    private static Stream<Problem> problems(Function<Case, Case> change) {
        Case line = Case.of(Path.of(""), "u_t = u_xx - u_x")
                .elements(8)
                .end(END)
                .frames(2)
                .tolerance(1e-10)
                .order(2);
        String wave = "exp(-t)*sin(x - t)";
        Case rectangle = line.equations("u_t = u_xx + u_yy/2 - u_x").across(2 * Math.PI, 10);
        String sheet = "exp(-1.5*t)*sin(x - t)*cos(y)";
        String still = "exp(-1.5*t)*sin(x)*cos(y)";
        return Stream.of(
                        line.initial(wave).exact(wave),
                        line.initial(wave).exact(wave).walls("u = " + wave, "u = " + wave),
                        rectangle.initial(sheet).exact(sheet),
                        rectangle
                                .equations("u_t = u_xx + u_yy/2")
                                .initial(still)
                                .exact(still)
                                .walls("u = 0", "u = 0")
                                .wall(Face.BOTTOM, "u_y = 0")
                                .wall(Face.TOP, "u_y = 0"))
                .map(change)
                .map(Case::problem);
    }

    private static Stream<Subject> each(
            String name, int order, Function<Case, Case> change, Function<Problem, Optional<Method>> method) {
        return problems(change)
                .flatMap(problem ->
                        method.apply(problem).map(found -> new Subject(name, problem, found, order)).stream());
    }

    static Stream<Subject> subjects() {
        Function<Problem, Optional<Method>> closure = problem -> Optional.of(Methods.closure(problem));
        return Stream.of(
                        each("splines", 3, own -> own.coupling("smooth"), closure),
                        each("overlap series", 4, own -> own.coupling("overlap"), closure),
                        each(
                                "self-adjoint series",
                                2,
                                own -> own.coupling("self-adjoint").theta(0.5),
                                closure),
                        each(
                                "classical differences",
                                4,
                                own -> own.coupling("smooth"),
                                problem -> Optional.of(Methods.rival(problem, 2, CentredDifferences.Form.ADVECTIVE))),
                        each(
                                "fine differences",
                                4,
                                own -> own.reference(ReferenceOptions.Kind.FINITE_DIFFERENCE),
                                Methods::reference),
                        each(
                                "fine splines",
                                5,
                                own -> own.reference(ReferenceOptions.Kind.SPLINES),
                                Methods::reference),
                        each(
                                "finite elements",
                                4,
                                own -> own.reference(ReferenceOptions.Kind.SPECTRAL),
                                problem -> problem.domain().isLine()
                                                && !problem.domain().periodic()
                                        ? Methods.reference(problem)
                                        : Optional.empty()),
                        each("Fourier modes", 8, own -> own, Methods::fourier))
                .flatMap(subjects -> subjects);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itsErrorFallsAtItsOrder(Subject subject) {
        double coarse = subject.error(subject.run(16));
        double fine = subject.error(subject.run(32));
        // Below this the steps decide the error.
        assertThat(fine).isLessThan(Math.max(2e-9, coarse * Math.pow(2, 0.4 - subject.order)));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itGivesBothKindsOfAmplitudeOnAnyGridAndValuesAtAnyPoints(Subject subject) {
        Run run = subject.run(32);
        CompiledScheme code = run.simulation().code();
        CompiledScheme exact = subject.exact().code();
        Domain other =
                subject.problem.domain().with(subject.problem.domain().shape().resized(7));
        for (Amplitude amplitude : Amplitude.values()) {
            assertThat(code.amplitudes(other, amplitude, END, run.states().get(1)))
                    .containsExactly(exact.amplitudes(other, amplitude, END, new double[0]), within(1e-2));
        }
        Points points = new Points(List.of(new double[] {0, 0.3, 4, 2 * Math.PI}, new double[] {1, 5.5})
                .subList(0, other.dimensions()));
        assertThat(code.values(points, END, run.states().get(1)))
                .containsExactly(exact.values(points, END, new double[0]), within(1e-2));
    }

    /** The equations are linear, so a change of the state changes the forces by J times it. */
    @ParameterizedTest
    @MethodSource("subjects")
    void itsJacobianIsThatOfItsRates(Subject subject) {
        Simulation simulation = subject.on(12);
        OdeSystem system = simulation.code().system();
        Jacobian jacobian = system.jacobian();
        double[] state = simulation.start().get();
        double[] rates = new double[state.length];
        double[] forces = new double[state.length];
        system.rates(0, state, rates);
        jacobian.forces(0, state, forces);
        double[] massTimesRates = new double[state.length];
        jacobian.addMassTimes(1, rates, massTimesRates);
        assertThat(massTimesRates).containsExactly(forces, within(1e-10));

        double[] change = new Random(1).doubles(state.length).toArray();
        double[] moved = new double[state.length];
        jacobian.forces(0, Vectors.plus(state, 1, change), moved);
        double[] solved = Vectors.plus(forces, -1, moved);
        jacobian.addMassTimes(3, change, solved);
        jacobian.evaluate(0, state, new double[] {1});
        assertThat(jacobian.factor(3)).isTrue();
        jacobian.solve(solved);
        assertThat(solved).containsExactly(change, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void onALadderItMeetsAGoalAndKnowsItsError(Subject subject) {
        Problem problem = subject.problem;
        Ladder<Run> ladder = Ladder.ofReference(
                problem,
                subject.method,
                MethodRuns.ofReference(problem, subject.method, problem.frames(), Scratch.MEMORY, Progress.NONE),
                Budget.forStudy(problem));
        assertThat(ladder.climb(own -> own.error().orElseThrow().last() < 3e-4)).isTrue();
        assertThat(ladder.error().orElseThrow().last())
                .isLessThan(3e-4)
                .isGreaterThan(subject.error(ladder.best()) / 3 - 1e-9);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itsCountedWorkGrowsAboutAsItsElementsDo(Subject subject) {
        double slope = Math.log(subject.on(128).work() / subject.on(64).work()) / Math.log(2);
        assertThat(slope / subject.problem.domain().dimensions()).isBetween(0.9, 1.2);
    }
}
