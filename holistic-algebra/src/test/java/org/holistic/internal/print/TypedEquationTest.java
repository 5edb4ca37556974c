package org.holistic.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import org.holistic.internal.symbolic.pde.Pde;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedEquationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            u_t = u_xx - (u - 1)        # u_{t} = u_{xx} - \\left(u - 1\\right)
            u_t = -2*u*u_x              # u_{t} = -2 u u_{x}
            u_t = (x < 1)*u_xx          # u_{t} = \\left(x < 1\\right) u_{xx}
            u_t = (t >= 1 + x) + u_xx   # u_{t} = \\left(1 + x \\le t\\right) + u_{xx}
            """)
    void theTypesetEquationSaysWhatWasTyped(String typed, String latex) {
        Pde pde = Pde.parse(typed);
        assertThat(TypedEquation.latex(pde, pde.equations().get(0))).isEqualTo(latex);
    }
}
