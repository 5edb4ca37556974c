package org.holistic.internal.linear.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RingSolverTest {
    @Property(seed = "4", tries = 40)
    void itUndoesTheMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int points = 24 + random.nextInt(300);
        int radius = 1 + random.nextInt(6);
        BandMatrix matrix = new BandMatrix(2, points, radius);
        for (int offset = -radius; offset <= radius; offset++) {
            for (int point = 0; point < points; point++) {
                matrix.diagonal(1, 1, offset)[point] = offset == 0 ? radius + 1 : random.nextDouble() - 0.5;
            }
        }
        double[] truth = random.doubles(2L * points).toArray();
        double[] values = new double[2 * points];
        matrix.multiplyAdd(1, truth, values);
        RingSolver.of(matrix, 1, radius).orElseThrow().solve(values);
        assertThat(Arrays.copyOfRange(values, points, 2 * points))
                .containsExactly(Arrays.copyOfRange(truth, points, 2 * points), within(1e-13));
        assertThat(Arrays.copyOf(values, points)).containsOnly(0);
    }

    @Test
    void itDeclinesAMatrixThatIsSingularOnALine() {
        BandMatrix matrix = new BandMatrix(1, 20, 1);
        Arrays.fill(matrix.diagonal(0, 0, 1), 1);
        assertThat(RingSolver.of(matrix, 0, 1)).isEmpty();
    }
}
