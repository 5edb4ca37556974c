package org.holistic.internal.closure.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import org.holistic.internal.closure.manifold.EdgeConditions;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Grading;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A coupling needs nothing outside its own file, except a line in {@link Couplings} that offers it to users. */
class NewCouplingTest {
    /** An element's field, continued over a neighbour, has the average (1 - gamma) U[j] + gamma U[j +- 1] there. */
    private record NeighbourAverages(SeriesOptions options) implements SeriesCoupling {
        @Override
        public String name() {
            return "neighbour-averages";
        }

        @Override
        public SeriesCoupling with(SeriesOptions other) {
            return new NeighbourAverages(other);
        }

        @Override
        public int derivatives() {
            return 2 * order();
        }

        @Override
        public int firstPower(int derivative) {
            return (derivative + 1) / 2;
        }

        @Override
        public boolean takesLeading(int order) {
            return order == 2;
        }

        @Override
        public boolean takesAnyWidths() {
            return false;
        }

        @Override
        public EdgeConditions conditions(Grading grading, Widths widths) {
            return new AveragesAgree(grading);
        }
    }

    /** Condition 0 is the difference of the two neighbours' conditions, and condition 1 is their sum. */
    private record AveragesAgree(Grading grading) implements EdgeConditions {
        private static Polynomial difference(int n, IntFunction<Polynomial> at) {
            return n == 0
                    ? at.apply(1).minus(at.apply(-1))
                    : at.apply(1).plus(at.apply(-1)).minus(at.apply(0).times(Rational.of(2)));
        }

        @Override
        public Polynomial measure(int n, Polynomial field) {
            Polynomial xi = Polynomial.of(Symbol.Own.XI);
            return difference(n, k -> Amplitude.AVERAGE.of(field.substitute(Symbol.Own.XI, xi.plus(Polynomial.of(k)))));
        }

        @Override
        public Polynomial residual(int n, IntFunction<Series> derivatives, int grade) {
            Series field = derivatives.apply(0);
            Polynomial average = grading.power(grade, Symbol.Own.GAMMA) == 0
                    ? Polynomial.ZERO
                    : Amplitude.AVERAGE.of(field.at(grade - grading.gradeOf(Symbol.Own.GAMMA)));
            return difference(n, average::shifted).minus(measure(n, field.at(grade)));
        }
    }

    /** Averages of a solution of u_t = u_xx solve it too, so the weights must be the classical ones (Fornberg, 1988). */
    @ParameterizedTest
    @CsvSource({"1, 1, -2 1", "2, 12, -30 16 -1", "3, 180, -490 270 -27 2"})
    void itDerivesCentredDifferencesForDiffusion(int order, int denominator, String weightsFromTheCentre) {
        Pde heat = Pde.parse("u_t = u_xx");
        String[] weights = weightsFromTheCentre.split(" ", -1);
        Polynomial expected = Polynomial.ZERO;
        for (int k = -order; k <= order; k++) {
            expected = expected.plus(Polynomial.of(heat.fields().get(0))
                    .shifted(k)
                    .times(Rational.of(Long.parseLong(weights[Math.abs(k)]), denominator)));
        }
        SeriesClosure closure = new NeighbourAverages(SeriesOptions.DEFAULT)
                .withOrder(order)
                .derive(heat, Geometry.PLAIN, Progress.NONE);
        assertThat(closure.coupledRates()).containsExactly(expected.times(Spacing.EQUAL.power(-2)));
    }
}
