package org.holistic.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.method.fourier.FourierMethod;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spectral reference on a torus, against exact solutions. */
class FourierReferenceTest {
    private static double error(PlaneCase torus, int elements) {
        return torus.error(elements, problem -> FourierMethod.REFERENCE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u_t = 2*u_xx + u_xy + u_yy - u_y | exp(-4*t)*sin(x + y - t)
            u_t = -u_xxx - u_xyy             | sin(x + 2*y + 5*t)
            i*u_t = -lap(u) - abs(u)^2*u     | exp(i*(x - 2*y - 4*t))
            u_t = lap(u) + i*conj(u)         | (1 + i)*exp(-t)*sin(x)*sin(y)
            u_t = div((2 + sin(y))*grad(u)) - cos(y)*u_y + 2*(1 + sin(y))*u | exp(-2*t)*sin(x)*sin(y)
            u_t = lap(u) + (1 + 5*t)*sin(x)*cos(2*y) + 5*sin(x)*cos(2*y)    | (1 + t)*sin(x)*cos(2*y)
            """)
    void aFewModesAreExactOnGridsOfEvenAndOddSizes(String equation, String solution) {
        assertThat(error(new PlaneCase(equation, solution), 9)).isLessThan(1e-6);
        assertThat(error(new PlaneCase(equation, solution), 16)).isLessThan(1e-6);
    }

    @Test
    void wavesAreExactToo() {
        PlaneCase wave = new PlaneCase("u_tt = lap(u)", "sin(3*x + 4*y - 5*t)").velocity("-5*cos(3*x + 4*y)");
        assertThat(error(wave, 12)).isLessThan(1e-6);
    }

    @Test
    void onBurgersEquationTheErrorFallsFasterThanAnyPower() {
        PlaneCase burgers =
                new PlaneCase("u_t = lap(u) - u*(u_x + u_y)", "2*sin(x + y)/(1.5*exp(2*t) + cos(x + y))").end(0.05);
        double[] errors = IntStream.of(6, 12, 24)
                .mapToDouble(elements -> error(burgers, elements))
                .toArray();
        assertThat(errors[1] / errors[2]).isGreaterThan(100).isGreaterThan(4 * errors[0] / errors[1]);
    }

    @Test
    void itsGridsTransformQuicklyAndItIsTheDefaultWhereItSuits() {
        Problem problem = new PlaneCase("u_t = lap(u) - u^3", "x").problem(67);
        assertThat(FourierMethod.REFERENCE.referenceGrids(problem).subList(0, 3))
                .extracting(grid -> grid.count(0))
                .containsExactly(48, 72, 108);
        assertThat(Methods.suitedReference(problem.model(), problem.start())).isEqualTo(ReferenceOptions.Kind.SPECTRAL);
        for (String other : List.of("u_t = div(u*grad(u))", "u_t = lap(u) + step(x - 1)*u")) {
            assertThat(Methods.suitedReference(
                            new PlaneCase(other, "x").problem(8).model(), problem.start()))
                    .isEqualTo(ReferenceOptions.Kind.SPLINES);
        }
    }
}
