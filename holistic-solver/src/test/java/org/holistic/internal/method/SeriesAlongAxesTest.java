package org.holistic.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.holistic.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The series couplings in the plane, against exact solutions. */
class SeriesAlongAxesTest {
    @ParameterizedTest(name = "{0}, {2} {3}")
    @CsvSource(delimiter = '|', textBlock = """
            u_t = lap(u)                    | exp(-5*t)*sin(x)*cos(2*y)   | overlap      | 1 | 2
            u_t = lap(u)                    | exp(-5*t)*sin(x)*cos(2*y)   | overlap      | 3 | 6
            u_t = lap(u)                    | exp(-2*t)*sin(x)*cos(y)     | self-adjoint | 4 | 4
            u_t = 2*u_xx + u_yy - u_y + u   | exp(-2*t)*sin(x + y - t)    | overlap      | 2 | 4
            u_t = u_yy - u                  | exp(-2*t)*sin(x)*sin(y)     | overlap      | 2 | 4
            i*u_t = -lap(u) + u             | exp(i*(x + y - 3*t))        | self-adjoint | 4 | 4
            u_t = lap(u) + sin(x) + cos(y) + 1 | sin(x) + cos(y) + t      | overlap      | 2 | 4
            """)
    void onATorusTheOrderIsThatOfALine(String equation, String solution, String coupling, int order, int slope) {
        assertThat(new PlaneCase(equation, solution).series(coupling, order).slope(20))
                .isGreaterThan(slope - 0.3);
    }

    @ParameterizedTest
    @CsvSource({"overlap, 2", "self-adjoint, 4"})
    void soItIsForAWaveAndBetweenWalls(String coupling, int order) {
        PlaneCase wave = new PlaneCase("u_tt = lap(u) - 2*u", "sin(x + y - 2*t)").velocity("-2*cos(x + y)");
        assertThat(wave.series(coupling, order).slope(20)).isGreaterThan(3.7);
        String held = "u = exp(-t)";
        PlaneCase plate = new PlaneCase("u_t = lap(u)/pi^2 - u", "exp(-t) + exp(-3*t)*cos(pi*x)*sin(pi*y)")
                .walls("u_x = 0", "u_x = 0", held, held);
        assertThat(plate.series(coupling, order).end(0.1).slope(12)).isGreaterThan(3.6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t = lap(u) - u^3      | u = 0 | only linear equations
            u_t = lap(u) + u_xy     | u = 0 | along one axis
            u_t = (1 + y)*u_xx + u_yy | u = 0 | along one axis
            u_t = lap(u)            | u = y | the same all along a wall
            u_t = lap(u) + sin(y)   | u = 0 | no source that varies along a wall
            u_t = lap(u) + sin(y)*u | u = 1 | such a reaction
            u_t = u_xx + sin(y)*u   | u = 0 | a derivative along each axis
            """)
    void theRestIsLeftToTheSmoothCoupling(String equation, String wall, String message) {
        PlaneCase refused =
                new PlaneCase(equation, "x").walls(wall, wall, null, null).series("overlap", 2);
        assertThatThrownBy(() -> refused.error(8))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("overlap", message, "smooth");
    }
}
