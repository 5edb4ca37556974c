package org.holistic.internal.scheme.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.util.CombinatoricsUtils;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Basis;
import org.junit.jupiter.api.Test;

class SplinesTest {
    private static double[] values(Basis basis, int element, double place, int derivative) {
        double[] values = new double[basis.width()];
        basis.values(element, place, derivative, values);
        return values;
    }

    @Test
    void cubicsHaveTheirTextbookValuesAtAKnot() {
        Splines cubics = Splines.of(new Grid(0, 4, 8), 3);
        assertThat(values(cubics, 5, 0, 0)).containsExactly(new double[] {1 / 6.0, 4 / 6.0, 1 / 6.0, 0}, within(1e-15));
        assertThat(values(cubics, 5, 0, 2)).containsExactly(new double[] {4, -8, 4, 0}, within(1e-13));
    }

    @Test
    void onOneElementBetweenWallsTheyAreBernsteinPolynomials() {
        Splines splines = Splines.of(new Grid(2, 5, 1, Ends.BOUNDED, Optional.empty()), 4);
        double[] expected = IntStream.rangeClosed(0, 4)
                .mapToDouble(k ->
                        (double) CombinatoricsUtils.binomialCoefficient(4, k) * Math.pow(0.3, k) * Math.pow(0.7, 4 - k))
                .toArray();
        assertThat(values(splines, 0, 0.3, 0)).containsExactly(expected, within(1e-14));
    }

    @Property(seed = "7", tries = 60)
    void onAnyGridTheyArePositiveSumToOneAndAreSmooth(@ForAll long seed) {
        Random random = new Random(seed);
        int degree = 1 + random.nextInt(6);
        double[] edges = random.doubles(2 + random.nextInt(16), 0.2, 1).toArray();
        Arrays.parallelPrefix(edges, Double::sum);
        int count = edges.length - 1;
        Grid grid = new Grid(
                edges[0],
                edges[count],
                count,
                random.nextBoolean() ? Ends.PERIODIC : Ends.BOUNDED,
                random.nextBoolean() ? Optional.of(Grid.Stretch.through(edges)) : Optional.empty());
        Splines splines = Splines.of(grid, degree);
        for (int element = 0; element < count; element++) {
            double[] inside = values(splines, element, 0.37, 0);
            assertThat(Arrays.stream(inside).min().orElseThrow()).isPositive();
            assertThat(Arrays.stream(inside).sum()).isCloseTo(1, within(1e-13));
            for (int derivative = 0; derivative < degree && (grid.periodic() || element + 1 < count); derivative++) {
                double[] left = Arrays.copyOf(values(splines, element, 1, derivative), degree + 2);
                double[] right = new double[degree + 2];
                System.arraycopy(values(splines, element + 1, 0, derivative), 0, right, 1, degree + 1);
                assertThat(left).containsExactly(right, within(1e-12 * Math.pow(20, derivative)));
            }
        }
    }
}
