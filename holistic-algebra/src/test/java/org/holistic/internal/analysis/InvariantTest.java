package org.holistic.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.syntax.Source;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvariantTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u_t = (u^3 - u - u_xx)_xx                | u_x = 0; u_xxx = 0        | u_x = 0; u_xxx = 0        | true
        u_t = (u^3 - u - u_xx)_xx                | u_x = 0; u_xxx = 0        | u_x = 0; u_xx = 0         | false
        u_t = m_xx; m = u^3 - u_xx               | u_x = 0; m_x = 0          | u_x = 0; m_x = 0          | true
        u_t = (u_x + u*v_x)_x; 0 = v_xx + u      | u_x + u*v_x = 0; v = 0    | u_x + u*v_x = 0; v = 1    | true
        u_t = u_xx                               | u_x = 0                   | u_x = -u^4                | false
        u_t = u_xx                               | u_x = 0                   | u_t = -u_x                | false
        u_t = -u_x                               | u = 0                     |                           | false
        u_t = -u_x                               | u = 0                     | u = 0                     | false
        u_t = -(u*v)_x; v_t = -u_x               | v = 0                     | v = 0                     | true
        """)
    void massIsKeptWhereBothWallsStopItsFlux(String equations, String left, @Nullable String right, boolean kept) {
        Pde pde = Pde.parse(equations.split(";", -1));
        PdeReader.Declared declared = new PdeReader.Declared(Set.of(), Set.of(), name -> Optional.empty());
        List<WallCondition> conditions = Arrays.stream(Side.values())
                .flatMap(side -> Stream.ofNullable(side == Side.LEFT ? left : right)
                        .flatMap(texts -> Arrays.stream(texts.split(";", -1)))
                        .map(text -> WallCondition.read(new Source("wall", text), side, pde, declared)))
                .toList();
        assertThat(Invariant.MASS.isKeptBy(pde.equation("u"), conditions)).isEqualTo(kept);
    }
}
