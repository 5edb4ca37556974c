package org.holistic.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Banded Jacobians on a line and sparse ones on a rectangle, against analytic ones. */
class JacobianTest {
    /**
     * With all axes periodic, u' = u[-2, 0] v[1, 1] - u^2 and v' = t u[2, -1] - 3 v[-1, 2], where the brackets hold shifts along x
     * and y. Central differences are exact for quadratics.
     */
    private record Quadratic(Shape shape) implements OdeSystem {
        @Override
        public List<Symbol.Field> quantities() {
            return List.of(new Symbol.Field("u", Symbol.Kind.REAL, 0), new Symbol.Field("v", Symbol.Kind.REAL, 0));
        }

        @Override
        public int radius() {
            return 2;
        }

        @Override
        public boolean wraps() {
            return true;
        }

        @Override
        public double operations() {
            return 7.0 * points();
        }

        private double u(double[] state, int j, int dx, int dy) {
            return state[
                    Math.floorMod(j % shape.count(0) + dx, shape.count(0))
                            + shape.count(0) * Math.floorMod(j / shape.count(0) + dy, shape.count(1))];
        }

        private double v(double[] state, int j, int dx, int dy) {
            return u(Arrays.copyOfRange(state, points(), size()), j, dx, dy);
        }

        @Override
        public void rates(double time, double[] state, double[] rates) {
            for (int j = 0; j < points(); j++) {
                rates[j] = u(state, j, -2, 0) * v(state, j, 1, 1) - state[j] * state[j];
                rates[points() + j] = time * u(state, j, 2, -1) - 3 * v(state, j, -1, 2);
            }
        }

        /** The analytic (shift - J) x. */
        double[] shiftedTimes(double shift, double time, double[] state, double[] x) {
            double[] product = new double[x.length];
            for (int j = 0; j < points(); j++) {
                product[j] = (shift + 2 * state[j]) * x[j]
                        - u(x, j, -2, 0) * v(state, j, 1, 1)
                        - u(state, j, -2, 0) * v(x, j, 1, 1);
                product[points() + j] = shift * x[points() + j] - time * u(x, j, 2, -1) + 3 * v(x, j, -1, 2);
            }
            return product;
        }
    }

    private static Quadratic on(String counts) {
        return new Quadratic(
                new Shape(Stream.of(counts.split(" ", -1)).map(Integer::valueOf).toList()));
    }

    /** The axes are shorter than the stencil, a multiple of it, and neither. */
    @ParameterizedTest
    @ValueSource(strings = {"3", "4", "5", "9", "10", "23", "3 4", "5 10", "23 9", "2 40", "17 18"})
    void itInvertsTheAnalyticJacobianWithARealShiftAndAComplexOne(String counts) {
        Quadratic system = on(counts);
        Random random = new Random(system.size());
        double[] state = random.doubles(system.size(), -1, 1).toArray();
        double[] x = random.doubles(system.size(), -1, 1).toArray();
        double[] y = random.doubles(system.size(), -1, 1).toArray();
        Jacobian jacobian = system.jacobian();
        jacobian.evaluate(0.7, state, new double[] {1, 1});
        assertThat(jacobian.factor(6)).isTrue();
        assertThat(jacobian.factor(1, 5)).isTrue();

        double[] solved = system.shiftedTimes(6, 0.7, state, x);
        jacobian.solve(solved);
        assertThat(solved).containsExactly(x, within(1e-9));

        double[] pair = joined(
                Vectors.plus(system.shiftedTimes(1, 0.7, state, x), -5, y),
                Vectors.plus(system.shiftedTimes(1, 0.7, state, y), 5, x));
        jacobian.solveComplex(pair);
        assertThat(pair).containsExactly(joined(x, y), within(1e-9));
    }

    private static double[] joined(double[] re, double[] im) {
        return DoubleStream.concat(Arrays.stream(re), Arrays.stream(im)).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "9 8"})
    void itRefusesToFactorAJacobianThatIsNotFiniteOrSingular(String counts) {
        Quadratic system = on(counts);
        Jacobian jacobian = system.jacobian();
        jacobian.evaluate(Double.NaN, new double[system.size()], new double[2]);
        assertThat(jacobian.factor(1)).isFalse();
        jacobian.evaluate(1, new double[system.size()], new double[2]);
        assertThat(jacobian.factor(0)).isFalse();
    }
}
