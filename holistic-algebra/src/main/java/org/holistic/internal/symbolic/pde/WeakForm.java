package org.holistic.internal.symbolic.pde;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * An equation ready to be tested against smooth functions: {@code weight (rate - capacity u_t)} written as
 * {@code F_0 + (F_1)_x + (F_2)_xx + ...}. Against a test function v the k-th term gives (-1)^k times the integral of
 * {@code v^(k) F_k}. Derivatives are shared out as evenly as they can be between v and the field.
 *
 * @param weight a function of x of one sign, under which the leading terms are an exact derivative
 * @param levels F_0, F_1 and so on. They hold the time derivative too.
 */
public record WeakForm(Equation equation, Polynomial weight, List<Polynomial> levels) {
    /** For printing, where no numbers are at hand: any coefficient that could be a weight is taken to keep its sign. */
    public static WeakForm of(Equation equation) {
        return of(equation, coefficient -> true);
    }

    /**
     * Takes the first form in which no coefficient with a jump is differentiated.
     *
     * @param keepsSign whether a function of the place stays away from zero
     */
    public static WeakForm of(Equation equation, Predicate<Polynomial> keepsSign) {
        List<Polynomial> weights = IntegratingFactor.candidates(equation, keepsSign);
        for (boolean byParts : List.of(true, false)) {
            for (Polynomial weight : weights) {
                for (Polynomial hint : List.of(equation.scaledFlux(), equation.typedFlux(), Polynomial.ZERO)) {
                    WeakForm form = of(equation, weight, weighted(hint, weight), byParts);
                    if (form.levels.stream().noneMatch(level -> level.mentions(WeakForm::isSlopeOfJump))) {
                        return form;
                    }
                }
            }
        }
        throw equation.source()
                .error("this differentiates a coefficient that may jump. Write such a term whole, as in (k*u_x)_x");
    }

    /** With nothing integrated by parts but the fluxes that were typed as such. */
    public static WeakForm asTyped(Equation equation) {
        return of(equation, Polynomial.ONE, equation.typedFlux(), false);
    }

    private static WeakForm of(Equation equation, Polynomial weight, Polynomial hint, boolean byParts) {
        Polynomial rate = weighted(equation.rate(), weight);
        FluxForm form = !byParts
                ? new FluxForm(hint, rate.minus(Calculus.alongX(hint)))
                : FluxForm.of(rate, hint)
                        .orElseGet(() -> FluxForm.integrated(
                                rate, hint, Jets.highestOrder(rate) == 1 && rate.mentions(Jets::mayJump) ? 1 : 2));
        Polynomial inertia = equation.capacity().times(Polynomial.of(equation.unknown()));
        List<Polynomial> levels =
                new ArrayList<>(List.of(simplified(form.source()).minus(weighted(inertia, weight))));
        while (!form.flux().isZero()) {
            form = FluxForm.integrated(form.flux(), Polynomial.ZERO, levels.size() + 2);
            levels.add(simplified(form.source()));
        }
        return new WeakForm(equation, weight, List.copyOf(levels));
    }

    /** Whether a symbol is the derivative of a coefficient that may jump. */
    public static boolean isSlopeOfJump(Symbol symbol) {
        return (symbol instanceof Symbol.Material material && material.order() > 0)
                || (symbol instanceof Symbol.Call call
                        && call.function() == Smooth.Elementary.IMPULSE
                        && Jets.variesWithPlace(call)
                        && !call.argument().mentions(Jets::isJet));
    }

    /** Drops the terms that cancel only once their denominators are cleared. */
    public static Polynomial simplified(Polynomial level) {
        Accumulator sum = new Accumulator();
        level.collect(symbol -> Jets.isDerivative(symbol) || isSlopeOfJump(symbol))
                .forEach((key, coefficient) -> {
                    if (!Substitution.vanishes(coefficient)) {
                        sum.addProduct(Rational.ONE, key, coefficient);
                    }
                });
        return sum.toPolynomial();
    }

    private static Polynomial weighted(Polynomial expression, Polynomial weight) {
        return Substitution.expandGroups(expression.times(weight));
    }

    /** F_k, which is zero past the last level. */
    public Polynomial level(int k) {
        return k < levels.size() ? levels.get(k) : Polynomial.ZERO;
    }

    /** What multiplies the k-th derivative of the test function in the integral. */
    public Polynomial tested(int k) {
        return k % 2 == 0 ? level(k) : level(k).negate();
    }

    /** The same for each k in turn. */
    public List<Polynomial> integrands() {
        return IntStream.range(0, levels.size()).mapToObj(this::tested).toList();
    }

    /** What multiplies the field's own time derivative. Data are projected with this weight. */
    public Polynomial capacity() {
        return equation.isConstraint()
                ? weight
                : level(0).coefficientOf(equation.unknown(), 1).negate();
    }

    /** The least degree of the splines that have every derivative which the integrals need. */
    public int leastDegree() {
        return levels.stream().mapToInt(Jets::highestOrder).reduce(Math.max(1, levels.size() - 1), Math::max);
    }

    /**
     * What multiplies the j-th derivative of the test function at the right end; at the left it is the negative. A term
     * that resisted integration by parts enters as it would have: through the gap between what the conditions give and
     * what the field has.
     *
     * @param imposed puts in what the wall's conditions give
     */
    public Polynomial atWall(int j, UnaryOperator<Polynomial> imposed) {
        Accumulator sum = new Accumulator();
        for (int k = j + 1; k < levels.size(); k++) {
            sum.add(imposed.apply(Jets.inLayer(Calculus.alongX(levels.get(k), k - 1 - j))));
        }
        for (Symbol.Jet jet : Jets.in(level(j))) {
            if (jet.order() >= j + 2) {
                Polynomial lower = Polynomial.of(jet.withOrder(jet.order() - 1));
                sum.addProduct(
                        imposed.apply(Calculus.derivative(level(j), jet)),
                        imposed.apply(lower).minus(lower));
            }
        }
        return j % 2 == 0 ? sum.toPolynomial() : sum.toPolynomial().negate();
    }
}
