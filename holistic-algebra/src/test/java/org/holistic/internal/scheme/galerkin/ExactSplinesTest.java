package org.holistic.internal.scheme.galerkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.coupling.SmoothStencils;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.line.LineCompiler;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSplinesTest {
    private static SmoothClosure closure(String equation, int order) {
        return new SmoothCoupling(order, Amplitude.AVERAGE).derive(Pde.parse(equation), Geometry.PLAIN, Progress.NONE);
    }

    private static SmoothStencils stencils(String equation, int order) {
        return SmoothStencils.of(closure(equation, order)).get(0);
    }

    private static Polynomial weights(Symbol.Field field, long divisor, long... weights) {
        return IntStream.range(0, weights.length)
                .mapToObj(k -> new Variable(field, k - weights.length / 2)
                        .polynomial()
                        .times(Rational.of(weights[k], divisor)))
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }

    @Test
    void theMassOfLinearAndQuadraticSplinesIsTheTextbookOne() {
        Symbol.Field rate = new Symbol.Field("u", Symbol.Kind.REAL, 1);
        assertThat(stencils("u_t = u_xx", 1).mass().stencil()).isEqualTo(weights(rate, 6, 1, 4, 1));
        assertThat(stencils("u_t = u_xx", 2).mass().stencil()).isEqualTo(weights(rate, 120, 1, 26, 66, 26, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 8})
    void theMassIsTheEulerianNumbersOverTheirSum(int degree) {
        long[] row = new long[2 * degree + 1];
        row[0] = 1;
        for (int n = 2; n <= row.length; n++) {
            for (int m = n - 1; m > 0; m--) {
                row[m] = (m + 1) * row[m] + (n - m) * row[m - 1];
            }
        }
        assertThat(stencils("u_tt = u_xx", degree).mass().stencil())
                .isEqualTo(weights(
                        new Symbol.Field("u", Symbol.Kind.REAL, 2),
                        Arrays.stream(row).sum(),
                        row));
    }

    @Test
    void linearElementsGiveBurgersItsKnownStencil() {
        Symbol.Field u = new Symbol.Field("u", Symbol.Kind.REAL, 0);
        Polynomial advection =
                weights(u, 3, 1, 1, 1).times(weights(u, 2, -1, 0, 1)).times(Polynomial.of(Symbol.Own.H, -1));
        assertThat(stencils("u_t = u_xx - u*u_x", 1).rate().stencil())
                .isEqualTo(weights(u, 1, 1, -2, 1)
                        .times(Polynomial.of(Symbol.Own.H, -2))
                        .minus(advection));
    }

    @ParameterizedTest
    @CsvSource({
        "u_t = i*u_xx + 2*i*abs(u)^2*u, 3",
        "u_t = nu*u_xx - u*u_x, 2",
        "u_t = -6*u*u_x - u_xxx, 4",
        "u_t = ((1 + x^2)*u_x)_x + t*x*u^2 + x^3, 3"
    })
    void theExactStencilIsWhatARunEvaluates(String equation, int order) {
        SmoothClosure closure = closure(equation, order);
        SmoothStencils stencils = SmoothStencils.of(closure).get(0);
        assertThat(stencils.isExact()).isTrue();
        Grid grid = new Grid(0, 7, 20);
        Constants constants = new Constants(Map.of("nu", 0.3), grid.spacing());
        WeakScheme scheme = closure.scheme(new Start(grid, Map.of()), constants);
        StateLayout layout = scheme.layout();
        double[] state = new Random(order).doubles(layout.size(), -1, 1).toArray();
        double[] forces = new double[state.length];
        LineCompiler.compile(scheme).system().jacobian().forces(0.5, state, forces);
        for (int element = order; element < grid.elements() - order; element++) {
            int j = element;
            Complex exact = new Evaluator(variable -> {
                        if (variable.symbol() instanceof Symbol.Field field) {
                            Complex value = layout.get(state, field.plain(), j + variable.offset());
                            return field.kind() == Symbol.Kind.CONJUGATE ? value.conjugate() : value;
                        }
                        return variable.symbol() == Symbol.Own.X
                                ? new Complex(grid.centre(j))
                                : variable.symbol() == Symbol.Own.T ? new Complex(0.5) : constants.value(variable);
                    })
                    .value(stencils.rate().stencil());
            assertThat(layout.get(forces, stencils.equation().field(), j)
                            .subtract(exact.multiply(grid.spacing()))
                            .norm())
                    .isLessThan(1e-11);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sin(u)", "cos(x)*u", "u(x + h)", "1/u", "u^40"})
    void otherTermsStayIntegrals(String term) {
        SmoothStencils stencils = stencils("u_t = u_xx + " + term, 4);
        assertThat(stencils.rate().stencil())
                .isEqualTo(stencils("u_t = u_xx", 4).rate().stencil());
        assertThat(stencils.rate().integrands().get(0))
                .isEqualTo(Pde.parse("u_t = " + term).equations().get(0).rate());
    }
}
