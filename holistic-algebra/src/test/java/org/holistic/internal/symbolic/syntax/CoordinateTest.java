package org.holistic.internal.symbolic.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinateTest {
    private static String of(String equation) {
        return Coordinate.of(List.of(new Source("equation", equation)), Set.of("c_z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u_t = (r*u_r)_r/r                 | r
        T_t = T_zz                        | z
        ∂_t u = ∂_r^2 u                   | r
        du/dt = d^2u/dz^2                 | z
        u_t = diff(sin(u), r, 2)          | r
        u_t = k_r*u_{zz} - max(u, r)      | z
        u_t = c_z*u_rr                    | r
        V_t = x^2*V_xx + r*x*V_x - r*V    | x
        u_t = k_r*u_xx - u_r              | x
        u_t = u_r*(u(x + d) - u)          | x
        u_t = -k_r*u                      | x
        """)
    void onlyADerivativeMakesANameTheCoordinate(String equation, String coordinate) {
        assertThat(of(equation)).isEqualTo(coordinate);
    }

    @Test
    void thereIsOnlyOne() {
        assertThatThrownBy(() -> of("u_t = u_rr + u_zz")).hasMessageContaining("both r and z");
    }
}
