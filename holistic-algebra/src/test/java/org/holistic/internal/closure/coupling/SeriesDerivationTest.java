package org.holistic.internal.closure.coupling;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.Pde;
import org.junit.jupiter.api.Test;

class SeriesDerivationTest {
    @Test
    void aDivisionByASlopeIsCalledSingular() {
        assertThatThrownBy(() -> Recipe.DEFAULT.derive(Pde.parse("u_t = u_xx + 1/u_x")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("singular");
    }

    /** These powers need more grades than an int can count. */
    @Test
    void anOverflowIsNotCalledSingular() {
        Recipe huge = Recipe.DEFAULT.withSmall(Map.of("a", 100_000, "b", 100_000));
        assertThatThrownBy(() -> huge.derive(Pde.parse("u_t = u_xx + a*u + b*u_x")))
                .hasMessageContaining("overflow")
                .hasMessageNotContaining("singular");
    }
}
