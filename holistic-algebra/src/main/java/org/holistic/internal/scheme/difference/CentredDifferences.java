package org.holistic.internal.scheme.difference;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holistic.internal.closure.wall.WallRules;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.FluxForm;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/** The classical scheme: each derivative becomes the most accurate centred difference of a given width. */
public final class CentredDifferences {
    private final int radius;
    private final Spacing spacing;
    private final Widths widths;

    public CentredDifferences(int radius, Spacing spacing) {
        this.radius = radius;
        this.spacing = spacing;
        widths = new Widths(spacing);
    }
    /** How a term such as u*u_x, the derivative of a flux that has no derivative in it, is differenced. */
    public enum Form {
        /** As u times the difference of u. */
        ADVECTIVE,
        /** As the difference of u^2/2. */
        CONSERVATIVE,
        /** As the mix of those two that conserves the squared norm. */
        SKEW_SYMMETRIC;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Whether the forms differ for a PDE. */
    public static boolean hasForms(Pde pde) {
        return pde.equations().stream()
                .anyMatch(equation -> !transport(equation).isZero());
    }

    private static Polynomial transport(Equation equation) {
        Polynomial flux = FluxForm.of(equation).map(FluxForm::flux).orElse(Polynomial.ZERO);
        Polynomial plain = Jets.termsWithout(flux, symbol -> Jets.isDerivative(symbol) || Jets.isShifted(symbol));
        return Jets.termsWith(plain.minus(Jets.linearPart(plain)), Jets::isJet);
    }

    /** The rate of the point values. A derivative that needs a wider stencil gets the narrowest that it can have. */
    private Polynomial rate(Equation equation, Form form, Constants constants) {
        Accumulator flux = new Accumulator();
        for (Polynomial.Term term : form == Form.ADVECTIVE
                ? List.<Polynomial.Term>of()
                : transport(equation).terms()) {
            int degree = Math.max(1, term.monomial().degree(Jets::isJet));
            flux.add(term.polynomial()
                    .times(form == Form.CONSERVATIVE ? Rational.ONE : Rational.of(degree, degree + 1L)));
        }
        Polynomial whole = flux.toPolynomial();
        Polynomial rest = Jets.withoutShifts(
                Jets.substitute(equation.rate().minus(Calculus.alongX(whole)), jet -> farShifted(jet, constants)),
                2 * radius);
        return differenced(rest).plus(derivative(differenced(whole), 1));
    }

    /** A lattice's value more than a grid step away is interpolated from the points around it; null for any other jet. */
    private @Nullable Polynomial farShifted(Symbol.Jet jet, Constants constants) {
        double steps = constants.value(jet.shift()).getReal() / constants.spacing();
        if (Math.abs(steps) <= 1.001 || spacing == Spacing.UNEQUAL) {
            return null;
        }
        int nearest = (int) Math.round(steps);
        Polynomial place = Polynomial.of(Rational.ofDecimal(steps - nearest));
        UnaryOperator<Polynomial> slope =
                basis -> Calculus.derivative(basis, Symbol.Own.XI).times(spacing.power(-1));
        return applied(
                        Polynomial.of(jet.field()).shifted(nearest),
                        Math.max(radius, (jet.order() + 1) / 2),
                        basis -> Stream.iterate(basis, slope)
                                .skip(jet.order())
                                .findFirst()
                                .orElseThrow()
                                .substitute(Symbol.Own.XI, place))
                .grouped();
    }

    private Polynomial differenced(Polynomial expression) {
        return expression.substitute(variable -> variable.symbol() instanceof Symbol.Jet jet
                ? derivative(Polynomial.of(jet.field()), jet.order())
                : null);
    }

    private Polynomial derivative(Polynomial values, int order) {
        if (order == 0 || values.isZero()) {
            return values;
        }
        Polynomial weighted =
                applied(values, Math.max(radius, (order + 1) / 2), basis -> basis.coefficientOf(Symbol.Own.XI, order));
        return weighted.grouped()
                .times(Jets.taylorFactor(widths.power(1), order).pow(-1));
    }

    /** A scheme that evolves point values by one of these stencils. Averages come from the same polynomial as derivatives do. */
    public StencilScheme scheme(Pde pde, Grid grid, Stencil evolution, Amplitude reported) {
        List<Stencil.Output> amplitudes = pde.fields().stream()
                .map(field -> new Stencil.Output(amplitude(field, reported), field))
                .toList();
        return new StencilScheme(
                pde,
                grid,
                evolution,
                Amplitude.MIDPOINT,
                Map.of(),
                reported == Amplitude.MIDPOINT ? Optional.empty() : Optional.of(amplitudes),
                Optional.empty());
    }

    /** An element's amplitude, from the polynomial through the point values around it. */
    private Polynomial amplitude(Symbol.Field field, Amplitude amplitude) {
        return applied(Polynomial.of(field), radius, amplitude::of);
    }

    /** A linear functional of the polynomial in xi that interpolates some values. */
    private Polynomial applied(Polynomial values, int reach, UnaryOperator<Polynomial> functional) {
        Accumulator sum = new Accumulator();
        for (int node = -reach; node <= reach; node++) {
            Polynomial lagrange = Polynomial.ONE;
            for (int other = -reach; other <= reach; other++) {
                if (other != node) {
                    Polynomial factor =
                            Polynomial.of(Symbol.Own.XI).times(widths.power(1)).minus(widths.distance(0, other));
                    lagrange = widths.shortened(lagrange.times(factor)
                            .times(widths.distance(other, node).pow(-1)));
                }
            }
            sum.addProduct(functional.apply(lagrange), values.shifted(node));
        }
        return widths.shortened(sum.toPolynomial());
    }

    public Stencil stencil(Pde pde, Form form, Constants constants) {
        Stream<Polynomial> rates = pde.equations().stream().map(equation -> rate(equation, form, constants));
        return Stencil.ofEvolution(pde, rates.toList(), constants);
    }

    /** The rules at walls, which are derived as a closure's are. */
    public WallRules wallRules(Pde pde, Boundary boundary) {
        return new WallRules(pde, boundary, Amplitude.MIDPOINT, spacing, radius, 2 * radius, List.of());
    }
}
