package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.holistic.internal.closure.manifold.EdgeConditions;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Grading;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The coupling of Bunder and Roberts (arXiv:2204.06743), whose conditions at the edges keep a self-adjoint operator so.
 *
 * @param givenTheta the bias, as a number or a symbol, if it is fixed; otherwise it is 0 unless that needs a remedy
 */
public record SelfAdjointCoupling(SeriesOptions options, Optional<Polynomial> givenTheta, Flux flux)
        implements SeriesCoupling {
    private static final List<Rational> THETAS = List.of(Rational.ONE, Rational.HALF, Rational.ZERO);

    /** What the last edge condition acts on. */
    public enum Flux {
        /** All of F, where the terms with derivatives are together F_x; otherwise as {@link #LEADING}. */
        CONSERVATIVE,
        /** The flux of the leading term alone. */
        LEADING
    }

    public SelfAdjointCoupling(CouplingKeys keys) {
        this(keys.series(), keys.theta(), keys.flux());
    }

    @Override
    public String name() {
        return "self-adjoint";
    }

    @Override
    public SelfAdjointCoupling with(SeriesOptions other) {
        return new SelfAdjointCoupling(other, givenTheta, flux);
    }

    public SelfAdjointCoupling withTheta(Polynomial theta) {
        return new SelfAdjointCoupling(options, Optional.of(theta), flux);
    }

    private Polynomial bias() {
        return givenTheta.orElse(Polynomial.ZERO);
    }

    @Override
    public Optional<Polynomial> theta() {
        return Optional.of(bias());
    }

    @Override
    public int derivatives() {
        return order();
    }

    @Override
    public int firstPower(int derivative) {
        return derivative;
    }

    @Override
    public boolean takesLeading(int order) {
        return true;
    }

    @Override
    public boolean takesAnyWidths() {
        return false;
    }

    @Override
    public boolean sharesFlux() {
        return flux == Flux.CONSERVATIVE;
    }

    @Override
    public boolean mirrorsShortWaves() {
        return bias().isZero();
    }

    /** At theta = 0 nothing damps the zigzag that an error at a wall sets off, so that error must be smaller. */
    @Override
    public int wallOrder(Spacing spacing) {
        return Math.max(
                mirrorsShortWaves() ? 4 : WallOrder.LOWEST,
                spacing == Spacing.UNEQUAL ? WallOrder.LOWEST : SeriesCoupling.super.wallOrder(spacing));
    }

    @Override
    public List<SeriesCoupling> remedies() {
        return THETAS.stream()
                .map(Polynomial::of)
                .filter(theta -> !theta.equals(bias()))
                .<SeriesCoupling>map(this::withTheta)
                .toList();
    }

    @Override
    public boolean mayBeRemedied() {
        return givenTheta.isEmpty();
    }

    /** High orders are cheap only for a linear PDE. */
    @Override
    public List<Coupling> variants(Pde pde) {
        boolean linear =
                pde.equations().stream().allMatch(equation -> equation.rate().degree(Jets::isJet) <= 1);
        return (linear ? Stream.of(2, 4, 6, 8) : Stream.of(2, 3, 4))
                .<Coupling>flatMap(order -> Stream.of(Rational.ZERO, Rational.ONE, Rational.HALF)
                        .map(theta -> withTheta(Polynomial.of(theta)).withOrder(order)))
                .toList();
    }

    @Override
    public EdgeConditions conditions(Grading grading, Widths widths) {
        return new SharedEdgeValues(bias(), grading, widths);
    }

    /**
     * With R and L the edge values of the n-th derivative, and s = (-1)^n theta, two elements share the value
     * {@code q[j+1/2] = (1 + s)/2 R[j] + (1 - s)/2 L[j+1]}, and {@code R[j] - L[j] = gamma (q[j+1/2] - q[j-1/2])}.
     */
    private record SharedEdgeValues(Polynomial theta, Grading grading, Widths widths) implements EdgeConditions {
        @Override
        public Polynomial measure(int n, Polynomial field) {
            return n == 0
                    ? EdgeConditions.acrossElement(field)
                    : measure(n - 1, Calculus.derivative(field, Symbol.Own.XI));
        }

        @Override
        public Polynomial residual(int n, IntFunction<Series> derivatives, int grade) {
            Polynomial shared = shared(n, derivatives.apply(n), widths.power(n), grade);
            return new Accumulator()
                    .add(EdgeConditions.acrossElement(derivatives.apply(n).at(grade))
                            .negate())
                    .add(shared)
                    .addProduct(ratio(widths.power(n), -1).negate(), shared.shifted(-1))
                    .toPolynomial();
        }

        @Override
        public Polynomial sharedFlux(int n, Series flux, int grade) {
            return shared(n, flux, Polynomial.ONE, grade);
        }

        /** One grade of gamma q[j+1/2], for a quantity that is the unit times something that neighbours share. */
        private Polynomial shared(int n, Series quantity, Polynomial unit, int grade) {
            if (grading.power(grade, Symbol.Own.GAMMA) == 0) {
                return Polynomial.ZERO;
            }
            Polynomial lower = quantity.at(grade - grading.gradeOf(Symbol.Own.GAMMA));
            Polynomial bias = n % 2 == 0 ? theta : theta.negate();
            return new Accumulator()
                    .addProduct(Polynomial.ONE.plus(bias).times(Rational.HALF), edge(lower, Rational.HALF))
                    .addProduct(
                            Polynomial.ONE.minus(bias).times(Rational.HALF).times(ratio(unit, 1)),
                            edge(lower, Rational.HALF.negate()).shifted(1))
                    .toPolynomial();
        }

        private static Polynomial ratio(Polynomial unit, int neighbour) {
            return unit.times(unit.shifted(neighbour).pow(-1));
        }

        private static Polynomial edge(Polynomial field, Rational xi) {
            return Calculus.mapPowers(field, Symbol.Own.XI, n -> Polynomial.of(xi.pow(n)));
        }
    }
}
