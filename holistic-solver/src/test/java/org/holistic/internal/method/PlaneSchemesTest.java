package org.holistic.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.time.Stepping;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closure and the classical scheme in the plane, against exact solutions. */
class PlaneSchemesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u_t = lap(u)                                     | exp(-5*t)*sin(x)*cos(2*y)              | 2
            u_t = 2*u_xx + u_xy + u_yy - u_y                 | exp(-4*t)*sin(x + y - t)               | 2
            i*u_t = -lap(u) - abs(u)^2*u                     | exp(i*(x + 2*y - 4*t))                 | 2
            u_t = -lap(lap(u))/4                             | exp(-t)*sin(x)*sin(y)                  | 3
            u_t = lap(u) - u*(u_x + u_y)                     | 2*sin(x + y)/(3*exp(2*t) + cos(x + y)) | 2
            u_t = div((2 + sin(y))*grad(u)) - cos(y)*u_y + 2*(1 + sin(y))*u | exp(-2*t)*sin(x)*sin(y) | 2
            """)
    void onATorusTheErrorFallsAtTheFourthOrder(String equation, String solution, int order) {
        PlaneCase torus = new PlaneCase(equation, solution).order(order);
        assertThat(torus.slope(12)).isGreaterThan(3.7);
        assertThat(torus.classicalError(24)).isLessThan(3e-3);
    }

    @ParameterizedTest(name = "{0}: {1}, {3}")
    @CsvSource(delimiter = '|', textBlock = """
            u_t = lap(u)/5       | u = exp(2*y + t) | u = exp(1 + 2*y + t) | u = exp(x + t)  | u = exp(x + 2 + t) | exp(x + 2*y + t)          | 2 | 3.5
            u_t = lap(u)/5       | u_x = u          | u = exp(1 + 2*y + t) | u_y = 2*exp(x + t) | u_y = 2*u       | exp(x + 2*y + t)          | 2 | 3.5
            u_t = lap(u)/(5*pi^2)| u = 0            | u_x = -pi*exp(-t)*cos(2*pi*y) |        |                    | exp(-t)*sin(pi*x)*cos(2*pi*y) | 2 | 3.5
            u_t = (1 + x*y)*lap(u)/5 - x*y*u | u_x = u | u_x = u           | u_y = 2*u       | u_y = 2*u          | exp(x + 2*y + t)          | 3 | 3.5
            u_t = -lap(lap(u))/(4*pi^4) | u = 0; u_xx = 0 | u = 0; u_xx = 0 | u_y = 0; u_yyy = 0 | u_y = 0; u_yyy = 0 | exp(-t)*sin(pi*x)*cos(pi*y) | 3 | 3.7
            """)
    void betweenWallsTheErrorFallsToo(
            String equation,
            String left,
            String right,
            @Nullable String bottom,
            @Nullable String top,
            String solution,
            int order,
            double slope) {
        PlaneCase square = new PlaneCase(equation, solution)
                .walls(left, right, bottom, top)
                .order(order)
                .end(0.02);
        assertThat(square.slope(4)).isGreaterThan(slope);
        assertThat(square.classicalError(8)).isLessThan(1e-2);
    }

    @Test
    void aWallMayRadiate() {
        PlaneCase square = new PlaneCase("u_t = lap(u)/5", "exp(x + 2*y + t)")
                .walls("u_x = u^2*exp(-2*y - t)", "u_x = u", "u_y = 2*u", "u_y = 2*u");
        assertThat(square.slope(4)).isGreaterThan(3.5);
    }

    @Test
    void aFlowEntersByTwoFaces() {
        PlaneCase square = new PlaneCase("u_t = -u_x - 2*u_y", "sin(2*x + y - 4*t)")
                .walls("u = sin(y - 4*t)", null, "u = sin(2*x - 4*t)", "u = 7");
        assertThat(square.slope(8)).isGreaterThan(2.7);
    }

    @Test
    void aDampedWaveFollowsItsMovingWalls() {
        String wave = "sin(3*x + 4*y - 5*t)";
        PlaneCase drum = new PlaneCase("u_tt = lap(u) - u_t - 5*cos(3*x + 4*y - 5*t)", wave)
                .velocity("-5*cos(3*x + 4*y)")
                .walls("u = " + wave, "u = " + wave, "u = " + wave, "u = " + wave);
        assertThat(drum.slope(8)).isGreaterThan(3.3);
    }

    @Test
    void fieldsMayReactWithEachOther() {
        PlaneCase pair = new PlaneCase(
                "u_t = lap(u) + 2*u - v*(u^2 + v^2); v_t = lap(v) + 2*v + u*(u^2 + v^2)",
                "cos(x + y + t)",
                "sin(x + y + t)");
        assertThat(pair.slope(12)).isGreaterThan(3.7);
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        List<double[]> results = IntStream.of(1, 2, 3)
                .mapToObj(threads -> new PlaneCase("u_t = lap(u)/100 - u^3", "sin(x)*cos(y)")
                        .with(own -> own.integrator(Stepping.Integrator.RK4)
                                .step(0.005)
                                .threads(threads))
                        .end(0.01)
                        .problem(104))
                .map(problem -> PlaneCase.run(problem, Methods.closure(problem))
                        .states()
                        .get(1))
                .toList();
        assertThat(results.get(1)).isEqualTo(results.get(0));
        assertThat(results.get(2)).isEqualTo(results.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t = lap(u)         | u = 0 | u = 0 | u = 0       |       | domain.top: no condition on u
            u_t = -u_y + u_xx    | u = 0 | u = 0 |             | u = 0 | domain.bottom: u enters here
            u_t = lap(u)         | u = 0 | u = 0 | u^3 + u = 1 | u = 0 | domain.bottom: in two dimensions a condition must give
            u_t = u_xxt + u_yy   | u = 0 | u = 0 | u = 0       | u = 0 | not covered in two dimensions
            """)
    void whatIsNotCoveredIsNamed(
            String equation, String left, String right, @Nullable String bottom, @Nullable String top, String message) {
        assertThatThrownBy(() -> new PlaneCase(equation, "x")
                        .walls(left, right, bottom, top)
                        .error(4))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
