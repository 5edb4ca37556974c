package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Points;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.time.StepMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The smooth closure in media with no period, and under coefficients that jump in the equation itself. */
class AnyMediumTest {
    @TempDir
    private Path folder;

    private Case smooth(String equations) {
        return Case.of(folder, equations).coupling("smooth");
    }

    static Coefficient randomLayers(Random random, int count, double contrast) {
        double[] ends = random.doubles(count, 0.3, 1).toArray();
        Arrays.parallelPrefix(ends, Double::sum);
        return new Coefficient.Samples(
                Arrays.stream(ends).map(end -> end / ends[count - 1]).toArray(),
                random.doubles(count).map(share -> Math.pow(contrast, share)).toArray());
    }

    private Case brickWall() {
        double[] ends = {1.0 / 3, 0.5, 1};
        return smooth("C*T_t = (k*T_x)_x")
                .interval(0, 0.3)
                .walls("T = 20", "T = -10")
                .initial("20")
                .medium("k", new Coefficient.Samples(ends, new double[] {0.72, 0.04, 1.2}))
                .medium("C", new Coefficient.Samples(ends, new double[] {1.5e6, 5e4, 2e6}));
    }

    private static double at(CaseResult result, double x) {
        Comparison comparison = result.comparison();
        List<double[]> states = new ArrayList<>();
        Problem problem = comparison.problem();
        comparison
                .simulation()
                .run(
                        problem.stepping(),
                        problem.frames(),
                        (frame, state) -> states.add(state.clone()),
                        new StepMonitor("", problem.frames().endTime(), Progress.NONE));
        return comparison
                .simulation()
                .code()
                .values(Points.onLine(new double[] {x}), problem.frames().endTime(), states.get(states.size() - 1))[0];
    }

    /** The values come from a separate program. */
    @Test
    void aWallOfThreeLayersHasItsKnownTemperatures() {
        CaseResult day = brickWall().elements(7).end(86400).run();
        assertThat(new double[] {at(day, 0.05), at(day, 0.125), at(day, 0.225)})
                .containsExactly(new double[] {18.6345, 4.9159, -8.6988}, within(2e-4));
        assertThat(day.classicalError()).isGreaterThan(100 * day.error());
        assertThat(day.verdict()).contains("Backus");
    }

    /** In the steady state the flux is constant, which the splines hold exactly on any grid. */
    @Test
    void oneElementHoldsTheSteadyStateOfAnyLayers() {
        double resistance = 0.1 / 0.72 + 0.05 / 0.04 + 0.15 / 1.2;
        assertThat(at(brickWall().elements(1).end(1e7).alone().run(), 0.1))
                .isCloseTo(20 - 30 * 0.1 / 0.72 / resistance, within(1e-6));
    }

    /** The error is H^(p + 1) times the scatter among an element's layers, which grows as H^(-1/2) while it has many. */
    @ParameterizedTest
    @CsvSource({"2,150,9,2.3", "3,150,9,3.3", "2,5,9,2.8", "3,5,18,3.8"})
    void diffusionConvergesInARandomMedium(int order, int layers, int elements, double slope) {
        Random random = new Random(3);
        Case rough = smooth("C*u_t = (k*u_x)_x")
                .medium("k", randomLayers(random, layers, 30))
                .medium("C", randomLayers(random, 3 * layers / 4, 5))
                .order(order)
                .end(0.2)
                .withoutClassical();
        assertThat(rough.slope(elements, 4 * elements)).isGreaterThan(slope);
        assertThat(rough.walls("u = t", "k*u_x = 1").stretch("s + s^2").slope(elements, 4 * elements))
                .isGreaterThan(slope);
    }

    @Property(seed = "9", tries = 25)
    void noModeGrowsAtAnyContrast(@ForAll long seed) {
        Random random = new Random(seed);
        double contrast = Math.pow(10, 3 + random.nextInt(4));
        Case layered = Case.of(Path.of(""), "C*u_t = (k*u_x)_x")
                .coupling("smooth")
                .medium("k", randomLayers(random, 2 + random.nextInt(60), contrast))
                .medium("C", randomLayers(random, 2 + random.nextInt(60), contrast))
                .order(2 + random.nextInt(5))
                .elements(3 + random.nextInt(12));
        Problem problem = (random.nextBoolean() ? layered : layered.walls("u = 0", "u_x = 0")).problem();
        OdeSystem system = Case.closureOf(problem).code().system();
        DMatrixRMaj matrix = new DMatrixRMaj(system.size(), system.size());
        for (int column = 0; column < system.size(); column++) {
            double[] unit = new double[system.size()];
            double[] rates = new double[system.size()];
            unit[column] = 1;
            system.rates(0, unit, rates);
            System.arraycopy(rates, 0, matrix.data, column * rates.length, rates.length);
        }
        List<Complex> values = Linearisation.eigenvalues(matrix);
        double fastest = values.stream().mapToDouble(Complex::norm).max().orElseThrow();
        assertThat(values.stream().mapToDouble(Complex::getReal).max().orElseThrow())
                .isLessThan(1e-10 * fastest);
    }

    @Test
    void aGradedMediumConverges() {
        Case graded = smooth("u_t = (k*u_x)_x")
                .interval(0, 1)
                .medium("k", "(1 + x)^2")
                .walls("u = 0", "u = 0")
                .order(2)
                .end(0.05)
                .withoutClassical();
        String mode = "exp(-t*(1/4 + (pi/log(2))^2))*sin(pi*log(1 + x)/log(2))/sqrt(1 + x)";
        assertThat(graded.initial(mode).exact(mode).slope(6, 12)).isGreaterThan(3.5);
    }

    /** With the flux continuous, cos(x) on the left meets cos(x/2) on the right where both are flat. */
    @ParameterizedTest
    @ValueSource(
            strings = {"u_t = ((1 + 3*step(x))*u_x)_x", "u_t = (1 + 3*(x > 0))*u_xx", "u_t/(1 + 3*step(x)) = u_xx"})
    void aJumpMayStandInTheEquation(String equation) {
        String mode = "exp(-t)*cos(x/(1 + (x > 0)))";
        Case split = smooth(equation)
                .interval(-Math.PI, 2 * Math.PI)
                .walls("u_x = 0", "u_x = 0")
                .order(3)
                .initial(mode)
                .exact(mode)
                .withoutClassical();
        assertThat(split.slope(7, 14)).isGreaterThan(3.7);
    }

    @Test
    void aJumpInTheDataKeepsItsHeat() {
        Case insulated = smooth("C*u_t = (k*u_x)_x")
                .interval(0, 1)
                .walls("u_x = 0", "u_x = 0")
                .elements(3)
                .end(50)
                .alone()
                .layers("C", 0.3, 2, 0.7, 5)
                .layers("k", 0.6, 1, 0.4, 9)
                .initial("x < 0.4123");
        assertThat(insulated.run().distance("holistic.csv", x -> (0.6 + 5 * 0.1123) / 4.1))
                .isLessThan(1e-9);
    }

    @Test
    void elementsNeedNotHoldWholePeriods() {
        Case laminate = smooth("u_t = (k*u_x)_x")
                .interval(0, 10.3)
                .walls("u = 0", "u = 1")
                .period("0.25")
                .layers("k", 0.5, 1, 0.5, 10)
                .elements(11)
                .initial("0");
        assertThat(laminate.run().error()).isLessThan(1e-4);
    }

    /** The same waves as strain and velocity, and as a displacement, whose second-order reference is of another kind. */
    @Test
    void aFirstOrderPairInLayersAgreesWithItsSecondOrderForm() {
        UnaryOperator<Case> layered = some -> some.interval(0, 40)
                .elements(40)
                .period("1")
                .layers("K", 0.5, 1, 0.5, 4)
                .layers("rho", 0.5, 1, 0.5, 4)
                .end(10)
                .withoutClassical();
        String push = "0.2*exp(-((x - 20)/5)^2)";
        CaseResult pair = layered.apply(smooth("s_t = v_x; rho*v_t = (exp(K*s) - 1)_x; w_t = v"))
                .initial("0")
                .initial("v", push)
                .alone()
                .run();
        CaseResult second = layered.apply(smooth("rho*w_tt = (exp(K*w_x) - 1)_x"))
                .initial("0")
                .initial("w_t", push)
                .run();
        assertThat(second.error()).isLessThan(1e-3);
        List<double[]> truth = second.lastFrame("reference.csv");
        List<double[]> own = pair.lastFrame("holistic.csv");
        assertThat(IntStream.range(0, 40)
                        .mapToDouble(k -> Math.abs(own.get(k)[4] - truth.get(k)[2]))
                        .max()
                        .orElseThrow())
                .isLessThan(2e-3);
    }

    @Test
    void aStepOfALinearPdeCostsTheSameForAnyNumberOfLayers() {
        IntFunction<Double> work = layers -> {
            Problem problem = smooth("u_t = (k*u_x)_x + k*sin(t)")
                    .medium("k", randomLayers(new Random(1), layers, 10))
                    .problem();
            return Case.closureOf(problem).code().system().operations()
                    / problem.grid().elements();
        };
        assertThat(work.apply(20_000)).isEqualTo(work.apply(10));
    }

    @Test
    void aSeriesNamesTheCouplingThatWorks() {
        assertThat(brickWall().coupling("overlap").refusal()).contains("a medium with a period", "\"smooth\"");
        assertThat(smooth("u_t = u_xx - (x < 1)*u").coupling("self-adjoint").refusal())
                .contains("no jump", "\"smooth\"");
        assertThat(smooth("u_t = u_xx + (u > 0)").refusal()).contains("not on a field");
    }
}
