package org.holistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompiledClosureTest {
    private static final Problem HEAT = Problems.of("u_t = u_xx", "initial.u: sin(x)");

    private static ODEState integrated(CompiledClosure closure) {
        return new DormandPrince853Integrator(1e-12, 1, 1e-11, 1e-11).integrate(closure, closure.initialState(), 0.5);
    }

    private static double error(Problem problem, String field, DoubleBinaryOperator exact) {
        CompiledClosure closure = problem.compile();
        double[] found = closure.field(field, integrated(closure));
        double[] truth = Problems.sampled(closure.x(), closure.y(), exact);
        assertThat(found).hasSameSizeAs(truth);
        return IntStream.range(0, found.length)
                .mapToDouble(k -> Math.abs(found[k] - truth[k]))
                .max()
                .orElseThrow();
    }

    /** Halves the elements' widths. The exact solution is that at t = 0.5. */
    private static void assertOrder(double least, Problem problem, String field, DoubleBinaryOperator exact) {
        double coarse = error(problem.with("domain.elements", 8), field, exact);
        double fine = error(problem.with("domain.elements", 16), field, exact);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(least);
        assertThat(fine).isLessThan(2e-3);
    }

    @Test
    void convergesWithAWallsValueThatDependsOnTime() {
        Problem problem = Problems.of(
                "u_t = u_xx", "initial.u: cos(x); domain.to: pi; domain.left: u = exp(-t); domain.right: u_x = 0");
        assertOrder(3.5, problem, "u", (x, y) -> Math.exp(-0.5) * Math.cos(x));
    }

    @Test
    void convergesWithASeriesCoupling() {
        Problem problem = HEAT.with("closure.coupling", "overlap").with("closure.order", 2);
        assertOrder(3.5, problem, "u", (x, y) -> Math.exp(-0.5) * Math.sin(x));
    }

    @Test
    void convergesForAWave() {
        Problem problem = Problems.of("u_tt = u_xx", "initial.u: sin(x); initial.u_t: -cos(x)");
        assertOrder(3.5, problem, "u", (x, y) -> Math.sin(x - 0.5));
    }

    @Test
    void convergesForAComplexField() {
        Problem problem = Problems.of("i*u_t = -u_xx - |u|^2*u/2", "initial.u: exp(i*x)");
        assertOrder(3.5, problem, "u_im", (x, y) -> Math.sin(x - 0.25));
    }

    @Test
    void convergesInTwoDimensions() {
        Problem problem = Problems.of("u_t = lap(u)", "domain.to: [\"2*pi\", \"4*pi\"]; initial.u: sin(x)*cos(y/2)");
        assertOrder(3.5, problem, "u", (x, y) -> Math.exp(-0.625) * Math.sin(x) * Math.cos(y / 2));
    }

    static Stream<Problem> problemsToRun() {
        String layers = "domain.to: 1; domain.elements: 8; medium.period: 0.125; closure.amplitude: average;"
                + " medium.k: { layers = [[0.5, 0.01], [0.5, 0.1]] }; initial.u: sin(2*pi*x)";
        return Stream.of(
                Problems.of("u_t = u_xx - u*u_x", "initial.u: sin(x)"),
                Problems.of("u_t - u_xxt = -u*u_x", "initial.u: sin(x); domain.elements: 10"),
                Problems.of("u_t = (k*u_x)_x", layers),
                Problems.of(
                        "u_t = u_xx",
                        "initial.u: 1; domain.elements: 10; domain.left: u = 0; domain.right: u = cos(t);"
                                + " closure.coupling: overlap"),
                Problems.of("u_t = lap(u)", "domain.to: [\"2*pi\", \"2*pi\"]; initial.u: sin(x)*cos(y)"),
                Problems.of(
                        "u_t = div(k*grad(u))",
                        "domain.to: [8, 8]; domain.elements: [8, 8]; closure.amplitude: average; medium.period: 1;"
                                + " medium.k: 1 + (x < 0.5); initial.u: sin(pi*x/4)*cos(pi*y/4)"));
    }

    /** Two of these leave the grid open. */
    @ParameterizedTest
    @MethodSource("problemsToRun")
    void isTheClosureThatARunTakes(Problem open) {
        Problem problem = open.with("time.tolerance", 1e-10);
        Result result = problem.run();
        CompiledClosure closure = problem.compile();
        assertThat(closure.x()).containsExactly(result.x());
        assertThat(closure.y()).containsExactly(result.y());
        assertThat(closure.field("u", integrated(closure))).containsExactly(result.field("u")[2], within(1e-7));
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        CompiledClosure closure = HEAT.with("domain.elements", 8).compile();
        double[] state = closure.initialState().getPrimaryState();
        double[] rates = closure.computeDerivatives(0, state);
        new ClassicalRungeKuttaIntegrator(0.01).integrate(closure, closure.initialState(), 0.1);
        closure.x()[0] = Double.NaN;
        assertThat(closure.initialState().getPrimaryState())
                .hasSize(closure.getDimension())
                .containsExactly(state);
        assertThat(closure.computeDerivatives(0, state)).isNotSameAs(rates).containsExactly(rates);
        assertThat(closure.x()[0]).isFinite();
    }

    @Test
    void refusesConstraintsUnknownFieldsAndForeignStates() {
        Problem constrained = Problems.of("u_t = u_xx - (u*v_x)_x; 0 = v_xx - v + u", "initial.u: 1 + sin(x)/2");
        assertThatThrownBy(constrained::compile)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("constraint");
        CompiledClosure closure = HEAT.with("domain.elements", 8).compile();
        assertThatThrownBy(() -> closure.field("v", closure.initialState()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the fields are u");
        assertThatThrownBy(() -> closure.computeDerivatives(0, new double[3]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("3 values");
    }
}
