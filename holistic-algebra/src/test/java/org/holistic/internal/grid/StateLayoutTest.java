package org.holistic.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.api.Test;

class StateLayoutTest {
    private static final Symbol.Field U = new Symbol.Field("u", Symbol.Kind.REAL, 0);
    private static final Symbol.Field Z = new Symbol.Field("z", Symbol.Kind.COMPLEX, 0);
    private static final Symbol.Field V = new Symbol.Field("v", Symbol.Kind.REAL, 0);

    private final double[] values = {0, 1, 2, 3, 4, 5, 6, 7};
    private final StateLayout layout = StateLayout.of(List.of(U, Z, V), values);

    @Test
    void aComplexQuantityTakesTwoRowsWithItsRealPartFirst() {
        assertThat(layout.points()).isEqualTo(2);
        assertThat(List.of(layout.start(Z), layout.end(Z), layout.start(V), layout.size()))
                .containsExactly(2, 6, 6, 8);
        assertThat(layout.get(values, Z, 1)).isEqualTo(new Complex(3, 5));
        assertThat(layout.get(values, U, 1)).isEqualTo(new Complex(1, 0));
    }

    @Test
    void addingToARealQuantityLeavesTheNextRowAlone() {
        layout.add(values, U, 0, new Complex(10, 20));
        layout.add(values, Z, 1, new Complex(30, 40));
        assertThat(values).containsExactly(10, 1, 2, 33, 4, 45, 6, 7);
    }

    @Test
    void selectedRowsComeInTheOrderAskedFor() {
        assertThat(layout.select(values, List.of(V, Z))).containsExactly(6, 7, 2, 3, 4, 5);
    }
}
