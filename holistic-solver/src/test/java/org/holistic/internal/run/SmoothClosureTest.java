package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The smooth closure against exact solutions, and against trials made with a separate program. */
class SmoothClosureTest {
    @TempDir
    private Path folder;

    private Case smooth(String equations) {
        return Case.of(folder, equations).coupling("smooth").tolerance(1e-11);
    }

    private Case solvedBy(String equations, String solution) {
        return smooth(equations).initial(solution).exact(solution).withoutClassical();
    }

    /** Degree p converges at least at order p + 1, less what a term's derivatives beyond the second cost. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u_t = u_xx                                | exp(-t)*sin(x)                                | 2 | 3.8
        u_t = u_xx                                | exp(-t)*sin(x)                                | 3 | 5.7
        u_t = -u_x                                | exp(sin(x - t))                               | 2 | 3.7
        u_t = u_xxx                               | sin(x - t)                                    | 3 | 5.5
        u_t = -u_xxxx                             | exp(-t)*sin(x)                                | 3 | 3.8
        u_t = u_xxxxxx                            | exp(-t)*sin(x)                                | 4 | 3.8
        u_t = u_xx - u*u_x                        | 2*exp(-t)*sin(x)/(2 + exp(-t)*cos(x))         | 2 | 3.7
        i*u_t = -u_xx - abs(u)^2*u                | 2*exp(i*(x + 3*t))                            | 2 | 3.7
        u_tt = u_xx - 3*u                         | cos(2*t)*sin(x)                               | 2 | 3.7
        u_t = u_xx - u_x^2/u + u*cos(x) + u       | exp(t + cos(x))                               | 2 | 3.7
        u_t = ((2 + cos(x))*u_x)_x + exp(-t)*(sin(x) + sin(2*x)) | exp(-t)*sin(x)                 | 2 | 3.7
        u_t = u_xx + sin(u) - sin(exp(-t)*sin(x)) | exp(-t)*sin(x)                                | 2 | 3.7
        u_t = u(x + 2.5) - u                      | exp(t*(cos(2.5) - 1))*sin(x + t*sin(2.5))     | 1 | 3.7
        u_t = u(x + 0.3)^2 - u^2 - (sin(x + 0.3)^2 - sin(x)^2) | sin(x)                           | 2 | 3.7
        """)
    void eachClassConvergesOnARing(String equation, String solution, int order, double slope) {
        assertThat(solvedBy(equation, solution).order(order).slope(16, 32)).isGreaterThan(slope);
    }

    @Test
    void aFieldWithNoDerivativeOfItsOwnConverges() {
        Case system = smooth("u_t = u_xx + v; v_t = -v")
                .order(2)
                .withoutClassical()
                .initial("u", "0")
                .initial("v", "sin(x)")
                .exact("u", "t*exp(-t)*sin(x)")
                .exact("v", "exp(-t)*sin(x)");
        assertThat(system.slope(16, 32)).isGreaterThan(3.7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u_t = u_xx    | exp(-9*t)*cos(3*x) + exp(t + x) | u = exp(-9*t) + exp(t)         | u_x = -3*exp(-9*t)*sin(3) + exp(t + 1)
        u_t = u_xx    | exp(-4*t)*sin(2*x + 1)          | u_x = 2*u/tan(1)               | u = exp(-4*t)*sin(3)
        u_tt = u_xx   | cos(3*t)*cos(3*x + 1)           | u = cos(3*t)*cos(1)            | u_x + u = cos(3*t)*(cos(4) - 3*sin(4))
        i*u_t = -u_xx | exp(i*(3*x - 9*t))              | u = exp(-9*i*t)                | u_x = 3*i*u
        u_t = u_xx - u*u_x | 1 - 4*tanh(2*(x - t))      | u = 1 + 4*tanh(2*t)            | u_x = -8*sech(2*(1 - t))^2
        u_t = u_xx + 2*u_x/x | exp(-9*t)*sin(3*x)/x     | u_x = 0                        | u = exp(-9*t)*sin(3)
        """)
    void wallsAndUnequalElementsKeepTheFullOrder(String equation, String solution, String left, String right) {
        Case walled = solvedBy(equation, solution)
                .interval(0, 1)
                .end(0.2)
                .walls(left, right)
                .order(3);
        assertThat(walled.slope(8, 16)).isGreaterThan(3.7);
        assertThat(walled.stretch("s + s^2/2").slope(8, 16)).isGreaterThan(3.7);
    }

    @Test
    void widthsMayJump() {
        IntToDoubleFunction error = count -> solvedBy("u_t = u_xx", "exp(-t)*sin(x)")
                .order(3)
                .edges(IntStream.rangeClosed(0, count)
                        .mapToDouble(k -> 2 * Math.PI * (k + k % 2 * 0.5) / count)
                        .toArray())
                .run()
                .error();
        assertThat(Math.log(error.applyAsDouble(24) / error.applyAsDouble(48)) / Math.log(2))
                .isGreaterThan(3.8);
    }

    @Test
    void itMatchesSeparateTrialsOfBurgersAndTheBreathers() {
        Case burgers =
                smooth("u_t = u_xx - u*u_x").tolerance(1e-9).initial("6*sin(x)").end(0.5);
        assertThat(burgers.elements(17).run().error()).isCloseTo(1.5e-3, withinPercentage(10));
        assertThat(burgers.elements(33).run().error()).isCloseTo(1.0e-5, withinPercentage(10));
        CaseResult breathers = smooth("i*u_t = -u_xx/2 - |u|^2*u")
                .tolerance(1e-9)
                .interval(-Math.PI, Math.PI)
                .initial("1 - i*sech(x)")
                .elements(25)
                .end(5)
                .run();
        assertThat(breathers.error()).isCloseTo(6.6e-4, withinPercentage(10));
        assertThat(breathers.classicalError()).isCloseTo(1.7e-2, withinPercentage(10));
        assertThat(breathers.drift(Invariant.NORM)).isLessThan(1e-8);
    }

    @Test
    void massIsKeptOnARingAndBetweenInsulatedWalls() {
        Case flow = smooth("u_t = (exp(u)*u_x)_x")
                .initial("1 + (x < 2)")
                .elements(12)
                .alone()
                .end(0.1);
        assertThat(flow.run().drift(Invariant.MASS)).isLessThan(1e-13);
        CaseResult insulated = flow.walls("u_x = 0", "u_x = 0").run();
        assertThat(Arrays.stream(insulated.lastValues()).average().orElseThrow())
                .isCloseTo(1 + 1 / Math.PI, within(1e-11));
    }

    /** The energy is that of the splines themselves: half of v M v - u K u, where K u is the force. */
    @Test
    void aWaveKeepsItsEnergy() {
        Problem problem = smooth("u_tt = ((2 + sin(x))*u_x)_x")
                .initial("exp(-4*(x - 3)^2)")
                .walls("u = 0", "u_x = 0")
                .elements(14)
                .end(10)
                .problem();
        Simulation closure = Case.closureOf(problem);
        OdeSystem system = closure.code().system();
        List<Double> energies = new ArrayList<>();
        closure.run(
                problem.stepping(),
                problem.frames(),
                (frame, state) -> {
                    double[] forces = new double[state.length];
                    double[] momenta = new double[state.length];
                    system.jacobian().forces(0, state, forces);
                    system.jacobian().addMassTimes(1, state, momenta);
                    int n = system.points();
                    energies.add(IntStream.range(0, n)
                                    .mapToDouble(k -> state[n + k] * momenta[n + k] - state[k] * forces[n + k])
                                    .sum()
                            / 2);
                },
                new StepMonitor("", 10, Progress.NONE));
        assertThat(energies.get(0)).isGreaterThan(1);
        assertThat(energies.get(2)).isCloseTo(energies.get(0), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Stepping.Integrator.class)
    void everyIntegratorTakesIt(Stepping.Integrator method) {
        Case burgers = solvedBy("u_t = u_xx - u*u_x", "2*exp(-t)*sin(x)/(2 + exp(-t)*cos(x))")
                .elements(24)
                .tolerance(1e-9)
                .integrator(method);
        assertThat(burgers.run().error()).isLessThan(1e-6);
    }

    @Test
    void aStepAllocatesNothing() {
        Problem problem = smooth("i*u_t = -u_xx - |u|^2*u + cos(t)*u")
                .walls("u = sin(t)", "u_x = 0")
                .elements(80)
                .problem();
        CompiledScheme code = Case.closureOf(problem).code();
        OdeSystem system = code.system();
        double[] state = code.project(problem.start());
        double[] rates = new double[state.length];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        system.rates(0, state, rates);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int k = 0; k < 500; k++) {
            system.rates(k, state, rates);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4000);
    }
}
