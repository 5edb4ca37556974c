package org.holistic.internal.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothStencils;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.scheme.galerkin.TestedTerms;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * What a smooth closure keeps of a PDE's structure, in the inner product of its mass. Exact stencils decide it. A term
 * that is left to quadrature is allowed for only where the property holds at each point, and so under any rule.
 */
record SmoothStructure(SmoothClosure closure, List<SmoothStencils> stencils) implements Structure {
    @Override
    public List<Equation> equations() {
        return closure.pde().equations();
    }

    @Override
    public boolean isUnweighted(Equation equation) {
        Pde pde = closure.pde();
        WeakForm form = closure.forms().get(pde.fields().indexOf(equation.field()));
        return form.weight().equals(Polynomial.ONE) && pde.isExplicit() && !Layering.isLayered(pde);
    }

    @Override
    public boolean isLinear() {
        return closure.forms().stream().flatMap(form -> form.levels().stream()).allMatch(LinearPart::isAll);
    }

    @Override
    public Answer isAdjoint(int sign) {
        List<TestedTerms> rates = aboutZero(form -> SmoothStencils.rateIntegrands(closure.pde(), form));
        List<TestedTerms> masses = aboutZero(form -> SmoothStencils.massIntegrands(closure.pde(), form));
        if (!testsAreTrials() || !stencilsAreAdjoint(masses, 1) || !integrandsAreAdjoint(masses, 1)) {
            return Answer.UNDECIDED;
        } else if (integrandsAreAdjoint(rates, sign)) {
            return Answer.of(stencilsAreAdjoint(rates, sign));
        }
        return !closure.followsLayers() && integrandsAreAdjoint(rates, -sign) && stencilsAreAdjoint(rates, -sign)
                ? Answer.NO
                : Answer.UNDECIDED;
    }

    /** In layers, a field of a first-order system is a sum of other functions than those that test its equation. */
    private boolean testsAreTrials() {
        return !closure.followsLayers()
                || closure.pde().fields().stream()
                        .noneMatch(field -> closure.pde().orderOf(field.name()) == 1);
    }

    private List<TestedTerms> aboutZero(Function<WeakForm, List<Polynomial>> integrands) {

        return closure.forms().stream()
                .map(form -> integrands.apply(form).stream()
                        .map(LinearPart::aboutZero)
                        .toList())
                .map(linear -> SmoothStencils.tested(closure, linear))
                .toList();
    }

    private boolean stencilsAreAdjoint(List<TestedTerms> terms, int sign) {
        return LinearPart.isAdjoint(
                closure.pde().fields(), terms.stream().map(TestedTerms::stencil).toList(), sign);
    }

    /** Whether the integrands stay the same, but for the sign, when the field and the test function change places. */
    private boolean integrandsAreAdjoint(List<TestedTerms> terms, int sign) {
        List<Symbol.Field> fields = closure.pde().fields();
        for (int row = 0; row < fields.size(); row++) {
            List<Polynomial> integrands = terms.get(row).integrands();
            for (int k = 0; k < integrands.size(); k++) {
                for (Symbol.Jet jet : Jets.in(integrands.get(k))) {
                    boolean conjugated = jet.field().kind() == Symbol.Kind.CONJUGATE;
                    Symbol.Field tested = (conjugated ? fields.get(row).conjugate() : fields.get(row))
                            .withTimeOrder(jet.field().timeOrder());
                    List<Polynomial> other = terms.get(
                                    fields.indexOf(jet.field().plain().withTimeOrder(0)))
                            .integrands();
                    Polynomial entry = Calculus.derivative(integrands.get(k), jet);
                    Polynomial mirror = jet.order() < other.size()
                            ? Calculus.derivative(
                                    other.get(jet.order()),
                                    new Symbol.Jet(tested, k, jet.shift().negate()))
                            : Polynomial.ZERO;
                    if ((Jets.isShifted(jet) && !Evaluator.isConstant(entry))
                            || !Substitution.vanishes(
                                    entry.minus((conjugated ? mirror : mirror.conjugate()).times(Rational.of(sign))))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** The splines sum to one and to u, so these rates are the equation tested against 1 and against u. */
    @Override
    public Answer keeps(Invariant invariant, Equation equation) {
        SmoothStencils part = stencils.get(closure.pde().fields().indexOf(equation.field()));
        if (!Invariant.of(equation).contains(invariant)) {
            return Answer.NO;
        } else if (closure.followsLayers()) {
            List<Polynomial> integrands = part.rate().integrands();
            boolean holdsAtEachPoint = invariant == Invariant.MASS
                    ? Substitution.vanishes(integrands.get(0))
                    : testsAreTrials() && Substitution.vanishes(quadratureShare(invariant, equation, integrands));
            return holdsAtEachPoint ? Answer.YES : Answer.UNDECIDED;
        } else if (!Substitution.vanishes(
                quadratureShare(invariant, equation, part.rate().integrands()))) {
            return Answer.UNDECIDED;
        }
        Accumulator sum = new Accumulator();
        if (invariant == Invariant.MASS) {
            // A run integrates a lone shifted field exactly, and over a ring its shift makes no difference.
            sum.add(Jets.substitute(
                    Jets.linearPart(part.rate().integrands().get(0)),
                    jet -> jet.order() == 0 ? Polynomial.of(jet.field()) : Polynomial.ZERO));
        }
        sum.add(invariant.summedOverRing(equation, part.rate().stencil(), Symbol.Field.class::isInstance));
        return Answer.of(Substitution.vanishes(ExactSplines.aboutOneCentre(sum.toPolynomial())));
    }

    /**
     * What the integrals add to the rate of an invariant's density, besides lone shifted fields in that of mass.
     */
    private static Polynomial quadratureShare(Invariant invariant, Equation equation, List<Polynomial> integrands) {
        if (invariant == Invariant.MASS) {
            return integrands.get(0).minus(Jets.linearPart(integrands.get(0)));
        }
        return IntStream.range(0, integrands.size())
                .mapToObj(k -> invariant.densityRate(Polynomial.of(equation.jet(k)), integrands.get(k)))
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }
}
