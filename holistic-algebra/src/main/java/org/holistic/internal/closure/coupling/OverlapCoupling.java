package org.holistic.internal.closure.coupling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.holistic.internal.closure.manifold.EdgeConditions;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Grading;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Roberts's earlier coupling, which Bunder and Roberts name as the alternative to theirs: each element's field, continued
 * to its neighbours' centres, meets their values.
 */
public record OverlapCoupling(SeriesOptions options) implements SeriesCoupling {
    public OverlapCoupling(CouplingKeys keys) {
        this(keys.series());
    }

    @Override
    public String name() {
        return "overlap";
    }

    @Override
    public OverlapCoupling with(SeriesOptions other) {
        return new OverlapCoupling(other);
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
        return order % 2 == 0;
    }

    @Override
    public boolean takesAnyWidths() {
        return amplitude() == Amplitude.MIDPOINT || order() == 1;
    }

    @Override
    public EdgeConditions conditions(Grading grading, Widths widths) {
        return new CentredDifferencesAgree(grading, widths);
    }

    /** The centred differences mu delta, delta^2, mu delta^3, ... of an element's field, over the centres
     * around it, are gamma, gamma, gamma^2, ... times the same differences of the elements' own midpoint values. They are
     * written as divided differences, which serve unequal elements too.
     */
    private static final class CentredDifferencesAgree implements EdgeConditions {
        private final Grading grading;
        private final Widths widths;
        private final Map<List<Integer>, Polynomial> measures = new HashMap<>();

        CentredDifferencesAgree(Grading grading, Widths widths) {
            this.grading = grading;
            this.widths = widths;
        }

        /** An odd difference leaves out the centre. */
        private static List<Integer> nodes(int n) {
            int reach = n / 2 + 1;
            return IntStream.rangeClosed(-reach, reach)
                    .filter(node -> node != 0 || n % 2 == 1)
                    .boxed()
                    .toList();
        }

        private Polynomial place(int node) {
            return widths.distance(0, node).times(widths.power(-1));
        }

        @Override
        public Polynomial measure(int n, Polynomial field) {
            return Calculus.mapPowers(field, Symbol.Own.XI, power -> measureOfPower(n, 0, power - n - 1));
        }

        /** The divided difference of a power is the sum of all products of so many places, here from one node on. */
        private Polynomial measureOfPower(int n, int first, int degree) {
            if (degree <= 0 || first == nodes(n).size()) {
                return degree == 0 ? Polynomial.ONE : Polynomial.ZERO;
            }
            Polynomial sum = measures.get(List.of(n, first, degree));
            if (sum == null) {
                sum = widths.shortened(measureOfPower(n, first + 1, degree)
                        .plus(place(nodes(n).get(first)).times(measureOfPower(n, first, degree - 1))));
                measures.put(List.of(n, first, degree), sum);
            }
            return sum;
        }

        @Override
        public Polynomial residual(int n, IntFunction<Series> derivatives, int grade) {
            Series field = derivatives.apply(0);
            Accumulator sum = new Accumulator().add(measure(n, field.at(grade)).negate());
            int power = n / 2 + 1;
            if (grading.power(grade, Symbol.Own.GAMMA) >= power) {
                Polynomial midpoint =
                        Amplitude.MIDPOINT.of(field.at(grade - power * grading.gradeOf(Symbol.Own.GAMMA)));
                for (int node : nodes(n)) {
                    Polynomial weight = widths.power(n + 1);
                    for (int other : nodes(n)) {
                        weight = other == node
                                ? weight
                                : weight.times(widths.distance(other, node).pow(-1));
                    }
                    sum.addProduct(weight, midpoint.shifted(node));
                }
            }
            return sum.toPolynomial();
        }
    }
}
