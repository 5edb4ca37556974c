package org.holistic.internal.closure.manifold;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.SeriesRing;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The engine: finds the subgrid fields and the rates that satisfy the PDE inside an element and the coupling at its
 * edges. A grade's residuals depend on that grade's unknowns only through the leading term, so the grades are settled
 * one after another, and the costly products are formed once.
 */
public final class ElementIteration {
    private static final int MAX_PASSES = 1000;
    private static final Polynomial XI = Polynomial.of(Symbol.Own.XI);

    private record Residuals(Polynomial pde, List<Polynomial> edges) {
        boolean areZero() {
            return pde.isZero() && edges.stream().allMatch(Polynomial::isZero);
        }
    }

    private record Correction(Polynomial field, Polynomial rate) {}

    /** An equation's series. The coefficient is the leading term's, at the element's own grid values. */
    private record EquationSeries(Split split, Series flux, Series source, Polynomial coefficient) {}

    private final ElementRules rules;
    private final SeriesRing ring;
    private final Widths widths;
    private final EdgeConditions coupling;
    private final SlowManifold manifold;
    private final ElementSeries expansion;
    private final List<EquationSeries> equations = new ArrayList<>();
    private final boolean terminates;

    public ElementIteration(List<Split> splits, ElementRules rules, Widths widths) {
        this.widths = widths;
        this.rules = rules;
        ring = rules.truncation().newRing();
        coupling = rules.conditions(ring.grading(), widths);
        manifold = new SlowManifold(ring, splits.stream().map(Split::equation).toList(), field -> field);
        expansion = new ElementSeries(ring, manifold, widths);
        for (Split split : splits) {
            Polynomial coefficient = expansion.of(split.coefficient()).at(0);
            equations.add(
                    new EquationSeries(split, expansion.of(split.flux()), expansion.of(split.source()), coefficient));
        }
        terminates = splits.stream()
                .allMatch(split -> Evaluator.isConstant(split.coefficient())
                        && split.equation().rate().isPolynomialIn(s -> Jets.isJet(s) || s == Symbol.Own.T));
    }

    public void solve(Progress progress) {
        for (EquationSeries parts : equations) {
            if (parts.split.order() == 0) {
                interpolate(parts.split.equation());
            }
        }
        int grades = ring.grading().size();
        for (int grade = 1; grade < grades; grade++) {
            for (EquationSeries parts : equations) {
                if (parts.split.order() == 0) {
                    project(parts, grade);
                } else {
                    settle(parts, grade);
                }
            }
            progress.report("deriving", (grade + 1.0) / grades);
        }
    }

    /** The highest time derivative of the field's grid value. */
    public Polynomial rate(Equation equation) {
        return ElementSeries.finished(manifold.rate(equation.field()));
    }

    /** The flux that elements j and j + 1 share; zero unless the last edge condition acts on a whole flux. */
    public Polynomial edgeFlux(Equation equation) {
        EquationSeries parts = equations.stream()
                .filter(p -> p.split.equation().equals(equation))
                .findFirst()
                .orElseThrow();
        return ElementSeries.finished(ring.series(grade -> coupling.sharedFlux(1, parts.flux, grade)));
    }

    public ElementFields fields(Spacing spacing) {
        return new ElementFields(manifold.solution(), rules.truncation(), spacing);
    }

    private void settle(EquationSeries parts, int grade) {
        Residuals residuals = residuals(parts, grade);
        for (int pass = 0; !residuals.areZero() && !negligible(parts, grade, pass); pass++) {
            if (pass == MAX_PASSES) {
                throw parts.split.equation().source().error("the iteration does not settle in " + pass + " passes");
            }
            Correction correction = correction(parts, residuals);
            manifold.correct(parts.split.equation().field(), grade, correction.field, correction.rate);
            residuals = updated(parts, residuals, correction);
        }
    }

    /**
     * A pass after the first answers only a correction's own drift in time, and is smaller by H^order. With functions
     * such as sin(u) or cos(t) that never ends, so it stops where the series in gamma is no more accurate either.
     */
    private boolean negligible(EquationSeries parts, int grade, int pass) {
        int powerOfH = ring.grading().power(grade, Symbol.Own.GAMMA) + pass * parts.split.order();
        return !terminates && powerOfH > rules.derivatives() + 1;
    }

    private Residuals residuals(EquationSeries parts, int grade) {
        Equation equation = parts.split.equation();
        Polynomial change = manifold.field(equation.field().withTimeOrder(equation.timeOrder()))
                .at(grade);
        int last = parts.split.order() - 1;
        List<Polynomial> edges = new ArrayList<>();
        for (int n = 0; n <= last; n++) {
            edges.add(
                    n < last || parts.split.flux().isZero()
                            ? coupling.residual(n, k -> expansion.alongXi(equation.jet(k)), grade)
                            : fluxResidual(n, parts.flux, grade)
                                    .times(parts.coefficient.pow(-1).times(width(n))));
        }
        edges.replaceAll(widths::shortened);
        return new Residuals(widths.shortened(rightSide(parts, grade).minus(change)), edges);
    }

    /** Solves coefficient * d^m(field)/dx^m - rate = -residual, under the edge conditions and with no amplitude. */
    private Correction correction(EquationSeries parts, Residuals residuals) {
        int order = parts.split.order();
        Polynomial stiffness = parts.coefficient.times(width(-order));
        Polynomial field = residuals.pde.times(stiffness.pow(-1).negate());
        for (int n = 0; n < order; n++) {
            field = Calculus.integral(field, Symbol.Own.XI);
        }
        Polynomial rate = Polynomial.ZERO;
        for (int n = order - 1; n >= 0; n--) {
            Polynomial shape = XI.pow(n + 1);
            Polynomial free = shape.times(coupling.measure(n, shape).pow(-1));
            Polynomial missing = residuals.edges.get(n).minus(coupling.measure(n, field));
            field = field.plus(missing.times(free));
            rate = rate.plus(missing.times(stiffness.times(alongXi(free, order))));
        }
        return new Correction(field.minus(rules.amplitude().of(field)), rate);
    }

    private Residuals updated(EquationSeries parts, Residuals residuals, Correction correction) {
        int order = parts.split.order();
        Polynomial pde = new Accumulator()
                .add(residuals.pde)
                .addProduct(parts.coefficient.times(width(-order)), alongXi(correction.field, order))
                .add(correction.rate.negate())
                .add(manifold.drift(correction.field, parts.split.equation().timeOrder())
                        .negate())
                .toPolynomial();
        List<Polynomial> edges = IntStream.range(0, order)
                .mapToObj(n -> residuals.edges.get(n).minus(coupling.measure(n, correction.field)))
                .toList();
        return new Residuals(pde, edges);
    }

    /** A field with no leading term has no subgrid dynamics of its own; it takes the shape that diffusion gives. */
    public void interpolate(Equation equation) {
        Polynomial curvature = Polynomial.of(equation.jet(2));
        Equation diffusion = new Equation(equation.source(), equation.field(), 1, curvature);
        ElementIteration shape = new ElementIteration(List.of(Split.of(diffusion, 2, rules)), rules, widths);
        shape.solve(Progress.NONE);
        for (int grade = 1; grade < ring.grading().size(); grade++) {
            manifold.correct(
                    equation.field(),
                    grade,
                    shape.manifold.field(equation.field()).at(grade),
                    Polynomial.ZERO);
        }
    }

    /** Its rate is the amplitude of its right side, with the flux through each edge shared by both neighbours. */
    private void project(EquationSeries parts, int grade) {
        Polynomial exchange = fluxResidual(1, parts.flux, grade).times(width(-1));
        Polynomial rate = rules.amplitude().of(rightSide(parts, grade)).plus(exchange);
        manifold.correct(parts.split.equation().field(), grade, Polynomial.ZERO, rate);
    }

    private Polynomial rightSide(EquationSeries parts, int grade) {
        return alongXi(parts.flux.at(grade), 1).times(width(-1)).plus(parts.source.at(grade));
    }

    /** What the shared fluxes at an element's edges bring in, less what its own flux does. */
    private Polynomial fluxResidual(int n, Series flux, int grade) {
        Polynomial shared = coupling.sharedFlux(n, flux, grade);
        return shared.minus(shared.shifted(-1)).minus(EdgeConditions.acrossElement(flux.at(grade)));
    }

    private static Polynomial alongXi(Polynomial field, int times) {
        return times == 0 ? field : alongXi(Calculus.derivative(field, Symbol.Own.XI), times - 1);
    }

    private Polynomial width(int power) {
        return widths.power(power);
    }
}
