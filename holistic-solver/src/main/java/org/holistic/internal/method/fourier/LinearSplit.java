package org.holistic.internal.method.fourier;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.SplitForm;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A PDE's rates in two parts: terms with constant coefficients, which exponential steps take exactly, and the rest.
 *
 * @param linear the first part of each equation
 * @param rest the sources and fluxes of the second, with the signs of a weak form
 */
record LinearSplit(Map<Equation, Polynomial> linear, List<PlaneScheme.Term> rest) {
    static LinearSplit of(Problem problem, Constants constants) {
        LinearSplit split = new LinearSplit(new LinkedHashMap<>(), new ArrayList<>());
        for (Equation equation : problem.pde().equations()) {
            Polynomial own = Jets.linearPart(equation.rate());
            List<PlaneScheme.Term> terms = List.of(
                    new PlaneScheme.Term(equation.field(), 0, 0, equation.rate().minus(own)));
            if (!problem.domain().isLine()) {
                // A flux that stays one takes fewer transforms than its derivatives would.
                SplitForm form = SplitForm.of(equation);
                own = form.linear();
                terms = form.rest().terms();
            }
            Polynomial mean = meanOfStiffTerms(equation, equation.rate().minus(own), problem, constants);
            split.linear.put(equation, own.plus(mean));
            terms.stream()
                    .map(term -> term.xOrder() + term.yOrder() == 0
                            ? term.with(term.value().minus(mean))
                            : term)
                    .filter(term -> !term.value().isZero())
                    .forEach(split.rest::add);
        }
        return split;
    }

    /**
     * The mean size of the other terms that hold a high derivative, and so are stiff too. Where the norm is kept, also the mean
     * frequency and speed that the rest add: left out, those resonate with every fast mode, and the steps would converge at less
     * than the first order.
     */
    private static Polynomial meanOfStiffTerms(
            Equation equation, Polynomial others, Problem problem, Constants constants) {
        Equation alongX = problem.domain().isLine()
                ? equation
                : problem.model().onRectangle().across(Axis.X).equation(equation.name());
        boolean dispersive = Invariant.NORM.isKeptBy(alongX, List.of());
        Accumulator sum = new Accumulator();
        Calculus.partials(others, Jets::isJet).forEach((variable, slope) -> {
            Symbol.Jet jet = (Symbol.Jet) variable.symbol();
            int order = jet.order() + jet.yOrder();
            if (order >= 2 || (dispersive && jet.field().equals(equation.field()))) {
                List<Complex> samples = problem.start().samples(slope, constants);
                Complex mean =
                        samples.stream().reduce(Complex.ZERO, Complex::add).divide(samples.size());
                double size = order == 0 ? mean.getImaginary() : mean.getReal();
                sum.addProduct(
                        order == 0 ? Polynomial.I : Polynomial.ONE,
                        variable.polynomial().times(Rational.ofDecimal(Double.isFinite(size) ? size : 0)));
            }
        });
        return sum.toPolynomial();
    }
}
