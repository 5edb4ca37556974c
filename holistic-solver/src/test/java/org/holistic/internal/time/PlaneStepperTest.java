package org.holistic.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.SplitByAxes;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.linear.band.BandSolver;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Steps in two dimensions, on five-point differences whose exact solution is known. */
class PlaneStepperTest {
    /**
     * {@code u_t = a(x, y) lap(u) + drift u_x - u^3 + source}, on points a unit apart, with the source that makes
     * {@link #exact} the solution. Between walls u is zero just outside.
     */
    private record FivePoints(int columns, int lines, boolean wraps, double diffusion, double variation, double drift)
            implements OdeSystem {

        @Override
        public List<Symbol> quantities() {
            return List.of(new Symbol.Field("u", Symbol.Kind.REAL, 0));
        }

        @Override
        public double operations() {
            return 270.0 * size();
        }

        @Override
        public Shape shape() {
            return new Shape(List.of(columns, lines));
        }

        /** As if the stencil were dense, so that no exact Jacobian is a rival. */
        @Override
        public int radius() {
            return columns;
        }

        /** Exponential steps have no rival where they suit best. */
        @Override
        public Optional<SplitByAxes> split() {
            return Optional.of(new SplitByAxes(this::rates, this::damp, 160)).filter(split -> !wraps || variation > 0);
        }

        double[] exact(double time) {
            double[] inX = profile(columns);
            double[] inY = profile(lines);
            double amplitude = 1 + Math.sin(time);
            return IntStream.range(0, points())
                    .mapToDouble(k -> amplitude * inX[k % columns] * inY[k / columns])
                    .toArray();
        }

        private double[] profile(int count) {
            return IntStream.range(0, count)
                    .mapToDouble(k ->
                            wraps ? Math.sin(2 * Math.PI * k / count + 1) : Math.sin(Math.PI * (k + 1) / (count + 1)))
                    .toArray();
        }

        @Override
        public void rates(double time, double[] state, double[] rates) {
            double[] shape = exact(0);
            double[] exact = exact(time);
            Arrays.setAll(rates, k -> unforced(state, k) - unforced(exact, k) + Math.cos(time) * shape[k]);
        }

        private double unforced(double[] u, int k) {
            int x = k % columns;
            int y = k / columns;
            double laplacian = at(u, x - 1, y) + at(u, x + 1, y) + at(u, x, y - 1) + at(u, x, y + 1) - 4 * u[k];
            return diffusion * (1 - variation * x / columns) * laplacian
                    + drift * (at(u, x + 1, y) - at(u, x - 1, y)) / 2
                    - u[k] * u[k] * u[k];
        }

        private double at(double[] u, int x, int y) {
            boolean inside = x >= 0 && x < columns && y >= 0 && y < lines;
            return inside || wraps ? u[Math.floorMod(y, lines) * columns + Math.floorMod(x, columns)] : 0;
        }

        private void damp(double step, double[] values) {
            dampLines(step, values, columns, 1, lines, columns);
            dampLines(step, values, lines, columns, columns, 1);
        }

        private void dampLines(double step, double[] values, int length, int stride, int count, int gap) {
            BandMatrix matrix = new BandMatrix(1, length, 1);
            for (int offset = -1; offset <= 1; offset++) {
                Arrays.fill(matrix.diagonal(0, 0, offset), offset == 0 ? 1 + 2 * step * diffusion : -step * diffusion);
            }
            BandSolver solver = BandSolver.of(matrix, wraps).orElseThrow();
            for (int line = 0; line < count; line++) {
                int first = line * gap;
                double[] part = IntStream.range(0, length)
                        .mapToDouble(k -> values[first + k * stride])
                        .toArray();
                solver.solve(part);
                IntStream.range(0, length).forEach(k -> values[first + k * stride] = part[k]);
            }
        }

        double error(double time, double[] state) {
            double[] error = exact(time);
            Vectors.addScaled(error, -1, state, error);
            return Vectors.largest(error);
        }
    }

    private record Result(String method, double work, double error) {}

    private static Result run(FivePoints system, Stepping.Integrator method, OptionalDouble step, double tolerance) {
        double[] state = system.exact(0);
        Stepper stepper =
                Steppers.of(system, new Stepping(method, step, tolerance, 2), state, 1, 0.3 / system.diffusion);
        Integration integration = Integration.run(
                stepper, state, Frames.every(1, 2), (frame, values) -> {}, new StepMonitor("", 2, Progress.NONE));
        return new Result(integration.method(), integration.evaluations(), system.error(2, state));
    }

    @ParameterizedTest
    @CsvSource({"8, 6", "7, 5", "6, 9", "1, 4", "5, 1", "130, 127"})
    void aTransformFindsAPlaneWaveAndIsUndone(int columns, int lines) {
        int inX = Math.min(1, columns - 1);
        int inY = lines - 1;
        double[] wave = IntStream.range(0, columns * lines)
                .mapToDouble(k -> Math.cos(2
                                * Math.PI
                                * ((double) inX * (k % columns) / columns
                                        + (double) inY * Math.floorDiv(k, columns) / lines)
                        + 0.3))
                .toArray();
        PeriodicTransform transform = new PeriodicTransform(1, columns, lines, 2);
        double[] spectra = new double[2 * transform.modes()];
        transform.forward(wave, spectra);
        int mode = inY * (columns / 2 + 1) + inX;
        assertThat(spectra[2 * mode]).isCloseTo(Math.cos(0.3) * columns * lines / 2, within(1e-8));
        assertThat(spectra[2 * mode + 1]).isCloseTo(Math.sin(0.3) * columns * lines / 2, within(1e-8));

        double[] noise = new Random(1).doubles(wave.length).toArray();
        transform.forward(noise, spectra);
        transform.inverse(spectra, wave, new double[spectra.length]);
        assertThat(wave).containsExactly(noise, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"8, 6", "7, 9"})
    void exponentialStepsAreOfFourthOrderFarPastTheExplicitLimit(int columns, int lines) {
        FivePoints system = new FivePoints(columns, lines, true, 5, 0, 3);
        double coarse = run(system, Stepping.Integrator.ETDRK4, OptionalDouble.of(0.02), 1).error;
        double fine = run(system, Stepping.Integrator.ETDRK4, OptionalDouble.of(0.01), 1).error;
        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(3.7, 4.3);
        assertThat(run(system, Stepping.Integrator.ETDRK4, OptionalDouble.of(0.2), 1).error)
                .isLessThan(1e-2);
    }

    /** The solves know nothing of the drift, the reaction or the variation, so this checks a W-method's conditions. */
    @Test
    void splitStepsAreOfThirdOrderAndTheirEstimateOfSecond() {
        FivePoints system = new FivePoints(6, 5, false, 1, 0.5, 1);
        double[][] sizes = new double[2][];
        for (int k = 0; k < 2; k++) {
            double step = 0.004 / (1 + k);
            double[] next = new double[system.size()];
            double[] estimate = new double[system.size()];
            Rosenbrock.cheapest(system).attempt(1, step, system.exact(1), next, estimate, EmbeddedPair.History.FRESH);
            sizes[k] = new double[] {system.error(1 + step, next), Vectors.largest(estimate)};
        }
        assertThat(Math.log(sizes[0][0] / sizes[1][0]) / Math.log(2)).isBetween(3.85, 4.15);
        assertThat(Math.log(sizes[0][1] / sizes[1][1]) / Math.log(2)).isBetween(2.85, 3.15);
    }

    @ParameterizedTest
    @CsvSource({"true, 0, 1e-4, etdrk4", "false, 0, 1e-4, rosenbrock", "false, 0.5, 1e-4, rosenbrock"})
    void autoLeavesExplicitStepsWhereThatPays(boolean wraps, double variation, double tolerance, String method) {
        FivePoints system = new FivePoints(24, 21, wraps, 400, variation, 1);
        Result result = run(system, Stepping.Integrator.AUTO, OptionalDouble.empty(), tolerance);
        double explicitWork = 6 * 2 * 8 * system.diffusion / 3.3;
        assertThat(result.method).isEqualTo(method);
        assertThat(result.work).isLessThan(explicitWork / 3);
        assertThat(result.error).isLessThan(10 * tolerance);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "ETDRK4", "ROSENBROCK"})
    void aStronglyVaryingCoefficientCostsNoAccuracy(Stepping.Integrator method) {
        FivePoints system = new FivePoints(10, 9, true, 20, 0.99, 1);
        assertThat(run(system, method, OptionalDouble.empty(), 1e-6).error).isLessThan(2e-5);
    }

    @Test
    void autoStaysExplicitWhereNothingIsStiff() {
        FivePoints system = new FivePoints(8, 8, false, 0.1, 0, 1);
        assertThat(run(system, Stepping.Integrator.AUTO, OptionalDouble.empty(), 1e-10).method)
                .isEqualTo("rk45");
    }
}
