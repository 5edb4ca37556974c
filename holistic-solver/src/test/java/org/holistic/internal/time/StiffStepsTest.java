package org.holistic.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Colouring;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.linear.band.BandedJacobian;
import org.holistic.internal.run.views.Sampling;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Radau's method, and the choices of {@code auto}, on three-point differences. */
class StiffStepsTest {
    private static final int POINTS = 32;
    private static final Frames FRAMES = Frames.every(1, 4);

    /** The lowest mode on the ring, and its rate of decay under a second difference. */
    private static final double WAVENUMBER = 2 * Math.PI / POINTS;

    private static final double DECAY = 2 - 2 * Math.cos(WAVENUMBER);

    private interface Force {
        double at(double time, double[] state, int index);
    }

    /** Counts its evaluations.  */
    private static final class Equations implements OdeSystem {
        private final int rows;
        private final int points;
        private final boolean wraps;
        private final Force force;
        private Optional<BandMatrix> mass = Optional.empty();
        private int evaluations;

        Equations(int rows, int points, boolean wraps, Force force) {
            this.rows = rows;
            this.points = points;
            this.wraps = wraps;
            this.force = force;
        }

        /** Makes all rows but the first constraints. */
        Equations constrained() {
            BandMatrix first = new BandMatrix(rows, points, 0);
            Arrays.fill(first.diagonal(0, 0, 0), 1);
            mass = Optional.of(first);
            return this;
        }

        @Override
        public List<Symbol> quantities() {
            return IntStream.range(0, rows)
                    .<Symbol>mapToObj(row -> new Symbol.Field("u" + row, Symbol.Kind.REAL, 0))
                    .toList();
        }

        @Override
        public double operations() {
            return 20.0 * size();
        }

        @Override
        public Shape shape() {
            return Shape.line(points);
        }

        @Override
        public int radius() {
            return 1;
        }

        @Override
        public boolean wraps() {
            return wraps;
        }

        @Override
        public Jacobian jacobian() {
            return new BandedJacobian(new Colouring(rows, shape(), 1), this::rates, mass, wraps);
        }

        @Override
        public boolean hasConstraints() {
            return mass.isPresent();
        }

        @Override
        public void rates(double time, double[] state, double[] rates) {
            evaluations++;
            Arrays.setAll(rates, k -> force.at(time, state, k));
        }
    }

    private static double curvature(double[] state, int index, int points) {
        int first = index - index % points;
        return state[first + (index + 1) % points] - 2 * state[index] + state[first + (index + points - 1) % points];
    }

    /** A cosine in the first row. */
    private static double[] cosine(int rows) {
        return IntStream.range(0, rows * POINTS)
                .mapToDouble(k -> k < POINTS ? Math.cos(WAVENUMBER * k) : 0)
                .toArray();
    }

    /** Schrodinger's equation in two real rows, with an optional cubic term. */
    private static Equations schrodinger(double strength, double cubic) {
        return new Equations(2, POINTS, true, (time, u, k) -> {
            int other = (k + POINTS) % (2 * POINTS);
            double turn =
                    strength * curvature(u, other, POINTS) + cubic * (u[k] * u[k] + u[other] * u[other]) * u[other];
            return k < POINTS ? -turn : turn;
        });
    }

    private static Integration run(
            OdeSystem system, Stepping.Integrator method, double tolerance, double[] state, Journal journal) {
        Stepper stepper = Steppers.of(
                system, new Stepping(method, OptionalDouble.empty(), tolerance, 1), state, 1, Double.POSITIVE_INFINITY);
        return run(stepper, state, journal);
    }

    private static Integration run(Stepper stepper, double[] state, Journal journal) {
        return Integration.run(
                stepper,
                state,
                FRAMES,
                (frame, values) -> {},
                new StepMonitor("", 4, Progress.NONE, journal, Double.POSITIVE_INFINITY));
    }

    /** {@code u' = cos t + v - u^2} with {@code 0 = v^2 - u^3 (2 + sin t)} has the solution u = 2 + sin t, v = u^2. */
    private static Equations withConstraint() {
        return new Equations(2, 1, false, (time, y, k) -> {
                    double u = 2 + Math.sin(time);
                    return k == 0 ? Math.cos(time) + y[1] - y[0] * y[0] : y[1] * y[1] - y[0] * y[0] * y[0] * u;
                })
                .constrained();
    }

    private static double errorOfEqualSteps(EmbeddedPair pair, double[] start, int steps) {
        double[] state = start.clone();
        double[] next = start.clone();
        for (int k = 0; k < steps; k++) {
            pair.attempt(
                    (double) k / steps,
                    1.0 / steps,
                    state,
                    next,
                    start.clone(),
                    k == 0 ? EmbeddedPair.History.FRESH : EmbeddedPair.History.ACCEPTED);
            System.arraycopy(next, 0, state, 0, next.length);
        }
        return Math.abs(state[0] - 2 - Math.sin(1));
    }

    @Test
    void radauIsOfFifthOrderUnderAMovingConstraint() {
        double[] start = {2, 4};
        double coarse =
                errorOfEqualSteps(new Radau(withConstraint(), start, fixed(withConstraint(), 1e-14)), start, 20);
        double fine = errorOfEqualSteps(new Radau(withConstraint(), start, fixed(withConstraint(), 1e-14)), start, 40);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(4.7, 5.3);
    }

    @Test
    void mersonIsOfFourthOrder() {
        Equations system =
                new Equations(1, 1, false, (time, u, k) -> Math.cos(time) * Math.pow(u[0] / (2 + Math.sin(time)), 3));
        double coarse = errorOfEqualSteps(ExplicitPair.merson(system), new double[] {2}, 50);
        double fine = errorOfEqualSteps(ExplicitPair.merson(system), new double[] {2}, 100);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(3.8, 4.2);
    }

    /** A step of RODAS takes a Jacobian, which costs 16 evaluations here. Radau's iteration costs 3, and its estimate 1. */
    @Test
    void aLinearSystemNeedsOneJacobianAndAboutOneIterationAStep() {
        Equations system = schrodinger(100, 0);
        double[] state = cosine(2);
        Integration integration = run(system, Stepping.Integrator.RADAU, 1e-8, state, Journal.NONE);
        assertThat(state[0]).isCloseTo(Math.cos(400 * DECAY), within(1e-7));
        assertThat((double) system.evaluations / (double) integration.steps()).isLessThan(5.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-8})
    void autoFollowsStiffWavesAccuratelyWithLittleWork(double tolerance) {
        Equations system = schrodinger(100, 0);
        double[] state = cosine(2);
        run(system, Stepping.Integrator.AUTO, tolerance, state, Journal.NONE);
        assertThat(state[0]).isCloseTo(Math.cos(400 * DECAY), within(10 * tolerance));
        int dormandPrinceAtItsLimit = 6 * 4 * 400;
        assertThat(system.evaluations).isLessThan(dormandPrinceAtItsLimit / 3);
    }

    @Test
    void explicitStepsOnWavesRaiseNoRipples() {
        Equations system = schrodinger(100, 0);
        double[] state = cosine(2);
        List<EligiblePair> explicit = EligiblePair.all(system, Stepping.DEFAULT, fixed(system, 1e-5), state, 1).stream()
                .filter(EligiblePair::explicit)
                .toList();
        Integration integration = run(
                new AdaptiveStepper(system, new CheapestPair(explicit), 1e-3, fixed(system, 1e-5)),
                state,
                Journal.NONE);
        assertThat(integration.method()).isEqualTo("merson");
        assertThat(Arrays.copyOf(state, POINTS))
                .containsExactly(
                        Arrays.stream(cosine(1))
                                .map(value -> value * Math.cos(400 * DECAY))
                                .toArray(),
                        within(1e-5));
    }

    /** Rounding errors of 1e-16 would grow to 1 ahead of the front by t = 37/12. */
    @Test
    void autoSeedsNoGrowthAheadOfAFront() {
        int points = 2048;
        Equations fisher =
                new Equations(1, points, true, (time, u, k) -> 300 * curvature(u, k, points) + 12 * u[k] * (1 - u[k]));
        double[] state = IntStream.range(0, points)
                .mapToDouble(k -> Math.exp(-Math.pow((k - points / 2.0) / 20, 2)))
                .toArray();
        assertThat(ExponentialPair.wouldSeedGrowth(fisher, state, 1)).isTrue();
        assertThat(ExponentialPair.wouldSeedGrowth(
                        new Equations(1, points, true, (time, u, k) -> curvature(u, k, points)), state, 1))
                .isFalse();
        run(fisher, Stepping.Integrator.AUTO, 1e-4, state, Journal.NONE);
        assertThat(state[points / 2]).isCloseTo(1, within(1e-3));
        assertThat(Math.abs(state[0])).isLessThan(1e-20);
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 0, 1e-9", "AUTO, 3, 1e-5", "AUTO, 3, 1e-9", "RADAU, 0, 1e-9", "RADAU, 30, 1e-6"})
    void goesOnWithTheSameBitsWhicheverPairHadPaused(Stepping.Integrator method, double cubic, double tolerance) {
        Function<Journal, List<Object>> outcome = journal -> {
            double[] state = cosine(2);
            Integration integration = run(schrodinger(100, cubic), method, tolerance, state, journal);
            return List.of(state[3], integration.steps(), integration.evaluations(), integration.method());
        };
        PausingJournal whole = new PausingJournal();
        List<Object> unbroken = outcome.apply(whole);
        assertThat(whole.size()).isGreaterThan(4);
        for (int kept : Sampling.spread(whole.size(), 12)) {
            assertThat(outcome.apply(whole.cutAfter(kept))).isEqualTo(unbroken);
        }
    }

    private static StepTolerance fixed(OdeSystem system, double tolerance) {
        return new StepTolerance(system, Stepping.DEFAULT.adaptive(tolerance), new double[system.size()]);
    }
}
