package org.holistic.internal.closure.homogenisation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.closure.manifold.SlowManifold;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.symbolic.pde.DivergenceForm;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.FluxForm;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Expansion;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.SeriesRing;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.holistic.internal.symbolic.syntax.Source;
import org.jspecify.annotations.Nullable;

/**
 * Two-scale homogenisation (Bensoussan, Lions and Papanicolaou, 1978) to high order, in the form of Bunder and
 * Roberts's phase-shift embedding. A field depends on x and, separately, on the position z within a period d, so that
 * d/dx becomes d/dx + (1/d) d/dz, and the equation becomes
 *
 * <pre>
 * C u_t = F_x + F_z / d + S
 * </pre>
 *
 * <p>This is solved as a power series in d; the symbol gamma counts the powers. At each power it is integrated twice
 * over z. Requiring a periodic flux gives the homogenised rate, and requiring a periodic field gives the mean flux.
 */
public final class Homogenisation {
    private static final String USE_SMOOTH = ". Use closure.coupling = \"smooth\"";
    private static final Symbol ORDER = Symbol.Own.GAMMA;

    /** One equation's series. The compliance is the reciprocal of the leading flux's coefficient; zero for none. */
    private record EquationSeries(
            Equation equation,
            Series flux,
            Series source,
            Series capacity,
            Series change,
            Polynomial compliance,
            List<Polynomial> slope,
            List<Polynomial> fluxFluctuation) {}

    private final PeriodicMedium medium;
    private final Truncation truncation;
    private final Amplitude amplitude;
    private final int derivatives;
    private final boolean exact;
    private final Microscales<?> micro;
    private final SeriesRing ring;
    private final SlowManifold manifold;
    private final Expansion expansion;
    private final Map<String, Series> slopes = new HashMap<>();
    private final List<EquationSeries> equations = new ArrayList<>();

    private Homogenisation(Pde pde, PeriodicMedium medium, Truncation truncation, Amplitude amplitude) {
        this.medium = medium;
        this.truncation = truncation;
        this.amplitude = amplitude;
        derivatives = truncation.order();
        boolean series = !medium.hasExactLayers()
                && !Collections.disjoint(
                        medium.parameterNames(), truncation.small().keySet());
        exact = series || LayeredCell.suits(medium, derivatives);
        Cell<?> cell = series
                ? new FourierCell(medium, truncation.smallPowers())
                : exact ? new LayeredCell(medium) : new NumericalCell(medium);
        micro = new Microscales<>(cell);
        ring = truncation.newRing();
        manifold = new SlowManifold(ring, pde.equations(), field -> new Symbol.Jet(field, 0));
        expansion = new Expansion(ring, this::series);
        pde.equations().forEach(equation -> equations.add(seriesOf(equation)));
    }

    /** The truncation's order is the most derivatives that the homogenised PDE holds. */
    public static Homogenised of(
            Pde pde,
            PeriodicMedium medium,
            Boundary boundary,
            Truncation truncation,
            Amplitude amplitude,
            Progress progress) {
        Homogenisation work = new Homogenisation(pde, medium, truncation, amplitude);
        int grades = work.ring.grading().size();
        for (int grade = 0; grade < grades; grade++) {
            work.solveGrade(grade);
            progress.report("homogenising", (grade + 1.0) / grades);
        }
        return new Homogenised(
                medium,
                work.pde(work.derivatives - 1),
                work.pde(0).withoutBookkeeping(),
                work.equations.stream().map(work::detail).toList(),
                boundary.map(condition -> work.condition(condition, work.derivatives - 1)),
                boundary.map(condition -> work.condition(condition, 0)),
                work.micro,
                work.exact);
    }

    private EquationSeries seriesOf(Equation equation) {
        Source place = equation.source();
        DivergenceForm form = DivergenceForm.of(equation.map(
                        rate -> Substitution.expandGroups(Expansion.taylor(rate, truncation.smallPowers()))))
                .orElseThrow(() -> place.error(
                        "in a medium an equation must have the form C*u_t = (F)_x + S, or the same with u_tt,"
                                + " where F and S hold no derivative but u_x" + USE_SMOOTH));
        Predicate<Symbol> material = Symbol.Material.class::isInstance;
        if (Stream.of(form.flux(), form.source())
                .flatMap(p -> p.variables().stream())
                .anyMatch(v -> v.symbol() instanceof Symbol.Call call
                        && call.argument().mentions(material))) {
            throw place.error(
                    "under a series coupling a medium's coefficient may only multiply or divide" + USE_SMOOTH);
        }
        Polynomial uniform =
                Jets.onUniformFields(Calculus.derivative(truncation.uncounted(form.flux()), equation.jet(1)));
        Polynomial linear = Jets.termsWithout(uniform, Jets::isJet);
        Polynomial coefficient = linear.isZero() ? uniform : linear;
        if (coefficient.isZero()
                && (equation.rate().mentions(material.or(Jets::isDerivative))
                        || form.capacity().mentions(material))) {
            throw place.error(
                    "in a medium " + equation.name() + " needs a leading term such as (kappa*" + equation.name()
                            + "_x)_x, unless its equation is free of the medium and of derivatives" + USE_SMOOTH);
        }
        Polynomial leading = coefficient.times(Polynomial.of(equation.jet(1)));
        Polynomial compliance = coefficient.isZero()
                ? coefficient
                : micro.reciprocal(expansion.of(coefficient).at(0))
                        .orElseThrow(() ->
                                place.error("the leading coefficient must be the medium's times a factor; give this"
                                        + " sum a name of its own in [medium]"));
        List<Polynomial> slope =
                new ArrayList<>(Collections.nCopies(ring.grading().size(), Polynomial.ZERO));
        Series capacity = expansion.of(form.capacity());
        slopes.put(equation.name(), ring.series(slope::get));
        return new EquationSeries(
                equation,
                reducedSeries(leading.plus(truncation.asPerturbation(form.flux().minus(leading)))),
                reducedSeries(truncation.asPerturbation(form.source())),
                capacity,
                ring.product(capacity, manifold.field(equation.field().withTimeOrder(equation.timeOrder()))),
                compliance,
                slope,
                new ArrayList<>(slope));
    }

    private Series reducedSeries(Polynomial expression) {
        return expansion.of(expression).map(micro::reduced);
    }

    private @Nullable Series series(Variable variable) {
        if (variable.symbol() instanceof Symbol.Material material) {
            return ring.of(micro.coefficient(material.name()));
        }
        if (!(variable.symbol() instanceof Symbol.Jet jet)) {
            return null;
        }
        if (jet.order() == 0) {
            return manifold.field(jet.field());
        } else if (jet.field().timeOrder() > 0) {
            return manifold.timeDerivative(
                    expansion.of(Polynomial.of(new Symbol.Jet(jet.field().withTimeOrder(0), 1))));
        }
        return ring.series(grade -> {
            Polynomial slope = requireNonNull(slopes.get(jet.field().name())).at(grade);
            return jet.field().kind() == Symbol.Kind.CONJUGATE ? slope.conjugate() : slope;
        });
    }

    /** Finds the slopes and rates of one grade, and the fields at the next power of d. */
    private void solveGrade(int grade) {
        if (ring.grading().power(grade, ORDER) == derivatives) {
            return;
        }
        int next = grade + ring.grading().gradeOf(ORDER);
        for (EquationSeries terms : equations) {
            Symbol.Field field = terms.equation.field();
            Polynomial slow = Calculus.alongX(manifold.field(field).at(grade));
            Polynomial slope = slow;
            if (!terms.compliance.isZero()) {
                slope = micro.reduced(terms.fluxFluctuation
                        .get(grade)
                        .minus(terms.flux.at(grade))
                        .times(terms.compliance));
                Polynomial meanFlux = micro.mean(slow.minus(slope))
                        .times(micro.mean(terms.compliance).pow(-1));
                slope = micro.reduced(Substitution.cancelled(slope.plus(meanFlux.times(terms.compliance))));
                Polynomial fluctuation = micro.integral(slope.minus(slow));
                manifold.correct(
                        field,
                        next,
                        micro.reduced(fluctuation.minus(amplitude(field, fluctuation, next))),
                        Polynomial.ZERO);
            }
            terms.slope.set(grade, slope);
            ring.forget(grade);
        }
        for (EquationSeries terms : equations) {
            Polynomial residual = Substitution.cancelled(Calculus.alongX(terms.flux.at(grade))
                    .plus(terms.source.at(grade))
                    .minus(terms.change.at(grade)));
            Polynomial capacity = terms.capacity.at(0);
            Polynomial rate = micro.mean(residual).times(micro.mean(capacity).pow(-1));
            manifold.correct(terms.equation.field(), grade, Polynomial.ZERO, rate);
            if (!terms.compliance.isZero()) {
                terms.fluxFluctuation.set(
                        next, micro.integral(capacity.times(rate).minus(residual)));
            }
        }
    }

    /**
     * The contribution of a new term of a field to an element's amplitude. For an average this includes the Taylor
     * variation of lower-order terms across the period. A series in a small amplitude averages over all phases of the
     * medium, so it has no such contribution.
     */
    private Polynomial amplitude(Symbol.Field field, Polynomial part, int grade) {
        if (amplitude == Amplitude.MIDPOINT) {
            return micro.at(part, medium.middle());
        }
        Accumulator sum = new Accumulator().add(part);
        micro.offCentre().ifPresent(offCentre -> {
            for (int m = 1; m < ring.grading().power(grade, ORDER); m++) {
                Polynomial lower =
                        manifold.field(field).at(grade - m * ring.grading().gradeOf(ORDER));
                sum.addProduct(Jets.taylorFactor(offCentre, m), Calculus.alongX(lower, m));
            }
        });
        return micro.mean(sum.toPolynomial());
    }

    /** The series up to a power of d, without the terms that have more derivatives than the closure can hold. */
    private Polynomial summed(Series series, int highestPower) {
        Polynomial kept = ring.series(grade ->
                        ring.grading().power(grade, ORDER) <= highestPower ? series.at(grade) : Polynomial.ZERO)
                .sum()
                .filter(monomial -> Jets.derivativeCount(monomial) <= derivatives);
        return Substitution.expandGroups(kept.substitute(ORDER, micro.scale()));
    }

    /**
     * Drops the microscale of perturbations beyond second order in d. It is costly, and too small to see in a plot.
     */
    private Series withoutFinePerturbations(Series series) {
        return ring.series(grade -> {
            int perturbations = ring.grading().power(grade, Symbol.Own.EPSILON);
            return perturbations == 0 || perturbations + ring.grading().power(grade, ORDER) <= 3
                    ? series.at(grade)
                    : Polynomial.ZERO;
        });
    }

    private Pde pde(int highestPower) {
        return new Pde(equations.stream()
                .map(EquationSeries::equation)
                .map(e -> {
                    Polynomial rate = summed(manifold.rate(e.field()), highestPower);
                    return new Equation(e.source(), e.field(), e.timeOrder(), exact ? rate : inFluxForm(rate));
                })
                .toList());
    }

    /** Removes the round-off that keeps terms from being an exact derivative, and so from conserving mass. */
    private static Polynomial inFluxForm(Polynomial rate) {
        Map<Monomial, Rational> sizes = new HashMap<>();
        rate.terms().forEach(term -> sizes.put(term.monomial(), term.coefficient()));
        Accumulator cleaned = new Accumulator().add(rate);
        for (Polynomial.Term left :
                FluxForm.integrated(rate, Polynomial.ZERO, 1).source().terms()) {
            double size =
                    sizes.getOrDefault(left.monomial(), Rational.ZERO).abs().doubleValue();
            if (left.coefficient().abs().doubleValue() < Homogenised.TOLERANCE * size) {
                cleaned.add(left.polynomial().negate());
            }
        }
        return cleaned.toPolynomial();
    }

    private WallCondition condition(WallCondition typed, int highestPower) {
        Rational place = typed.side() == Side.LEFT ? Rational.ZERO : Rational.ONE;
        Series balance = expansion.of(typed.balance()).map(part -> micro.at(part, place));
        return typed.withBalance(summed(balance, highestPower).substitute(Symbol.Own.EPSILON, Polynomial.ONE));
    }

    /**
     * Collects a field's microscale and its initial slip. Write the true field as P(D) applied to the smooth one, with
     * P(D) = 1 + c1 D + c2 D^2 and D = d/dx. With means weighted by C, smooth initial data project onto the slow
     * manifold through mean(P(-D)) / mean(P(D) P(-D)).
     */
    private Homogenised.Detail detail(EquationSeries terms) {
        Polynomial field = summed(withoutFinePerturbations(manifold.field(terms.equation.field())), derivatives);
        IntFunction<Polynomial> shape = order -> field.coefficientOf(terms.equation.jet(order), 1)
                .filter(m -> m.degree(Symbol.Own.EPSILON::equals) == 0
                        && Evaluator.isConstant(Polynomial.of(m.without(Microscales::isMicroscale))));
        Polynomial capacity = terms.capacity.sum();
        UnaryOperator<Polynomial> mean =
                f -> micro.mean(capacity.times(f)).times(micro.mean(capacity).pow(-1));
        List<Polynomial> slip = List.of(
                mean.apply(shape.apply(1)).negate(),
                mean.apply(shape.apply(1).pow(2).minus(shape.apply(2))));
        return new Homogenised.Detail(field, summed(withoutFinePerturbations(terms.flux), derivatives - 1), slip);
    }
}
