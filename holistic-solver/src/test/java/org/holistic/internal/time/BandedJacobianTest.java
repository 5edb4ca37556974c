package org.holistic.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.holistic.internal.kernel.line.OdeSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandedJacobianTest {
    /** On a ring, u' = u[j-2] v[j+1] - u^2 and v' = t u[j+2] - 3 v[j-1]. Central differences are exact for quadratics. */
    private record Quadratic(int points) implements OdeSystem {
        @Override
        public int rows() {
            return 2;
        }

        @Override
        public int radius() {
            return 2;
        }

        private double u(double[] state, int j) {
            return state[Math.floorMod(j, points)];
        }

        private double v(double[] state, int j) {
            return state[points + Math.floorMod(j, points)];
        }

        @Override
        public void rates(double time, double[] state, double[] rates) {
            for (int j = 0; j < points; j++) {
                rates[j] = u(state, j - 2) * v(state, j + 1) - u(state, j) * u(state, j);
                rates[points + j] = time * u(state, j + 2) - 3 * v(state, j - 1);
            }
        }

        /** The analytic (shift - J) x. */
        double[] shiftedJacobianTimes(double shift, double time, double[] state, double[] x) {
            double[] product = new double[x.length];
            for (int j = 0; j < points; j++) {
                product[j] = (shift + 2 * u(state, j)) * u(x, j)
                        - u(x, j - 2) * v(state, j + 1)
                        - u(state, j - 2) * v(x, j + 1);
                product[points + j] = shift * v(x, j) - time * u(x, j + 2) + 3 * v(x, j - 1);
            }
            return product;
        }
    }

    /** The rings are shorter than the stencil, a multiple of it, and neither. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 9, 10, 23})
    void itInvertsTheAnalyticJacobian(int points) {
        Quadratic system = new Quadratic(points);
        Random random = new Random(points);
        double[] state = random.doubles(system.size(), -1, 1).toArray();
        double[] x = random.doubles(system.size(), -1, 1).toArray();
        double[] solved = system.shiftedJacobianTimes(6, 0.7, state, x);
        BandedJacobian jacobian = new BandedJacobian(system);
        jacobian.evaluate(0.7, state);
        assertThat(jacobian.factor(6)).isTrue();
        jacobian.solve(solved);
        assertThat(solved).containsExactly(x, within(1e-9));
    }

    @Test
    void itRefusesToFactorAJacobianThatIsNotFinite() {
        BandedJacobian jacobian = new BandedJacobian(new Quadratic(5));
        jacobian.evaluate(Double.NaN, new double[10]);
        assertThat(jacobian.factor(1)).isFalse();
    }
}
