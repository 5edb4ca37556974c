package org.holistic.internal.symbolic.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The operators grad, div, lap and dot, against the same terms written out. */
class VectorCalculusTest {
    private static Polynomial rate(String right, Scope scope) {
        PdeReader.Declared nothing = new PdeReader.Declared(Set.of(), Set.of(), name -> Optional.empty());
        return PdeReader.read(List.of(new Source("equation", "u_t = " + right, scope)), nothing)
                .equations()
                .get(0)
                .rate();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lap(u)                      ; u_xx + u_yy                       ; u_xx
            lap(lap(u))                 ; u_xxxx + 2*u_xxyy + u_yyyy        ; u_xxxx
            div(u*grad(u))              ; (u*u_x)_x + (u*u_y)_y             ; (u*u_x)_x
            div(-grad(u)/k + grad(u^2)) ; (u^2 - u/k)_xx + (u^2 - u/k)_yy   ; (u^2 - u/k)_xx
            dot(grad(u), grad(x*u))     ; u_x*(x*u)_x + x*u_y^2             ; u_x*(x*u)_x
            grad(u)*grad(u)             ; u_x^2 + u_y^2                     ; u_x^2
            grad(u)^2                   ; u_x^2 + u_y^2                     ; u_x^2
            abs(grad(u))^2              ; abs(u_x)^2 + abs(u_y)^2           ; abs(u_x)^2
            """)
    void anOperatorIsASumOverTheAxes(String typed, String inThePlane, String onALine) {
        assertThat(rate(typed, Scope.PLANE)).isEqualTo(rate(inThePlane, Scope.PLANE));
        assertThat(rate(typed, Scope.PLAIN)).isEqualTo(rate(onALine, Scope.PLAIN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            grad(u)          ; this is a vector
            lap(u) + sin(grad(u)) ; this is a vector
            div(u)           ; expected a vector
            div(grad(u) + u) ; expected a vector
            dot(u, grad(u))  ; expected a vector
            """)
    void vectorsAndScalarsDoNotMix(String typed, String message) {
        assertThatThrownBy(() -> rate(typed, Scope.PLANE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
