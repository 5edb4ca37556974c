package org.holistic.internal.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Semilinear;

/** A PDE in Fourier space, as a linear part with constant coefficients and a remainder that is evaluated pointwise. */
final class SpectralSystem implements Semilinear {
    /** One row of a jet: the state's row, and the factor for each mode. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
    private record Derivative(int row, double[] factors) {}

    private final Fourier fourier;
    private final Linearisation linear;
    private final List<Derivative> derivatives = new ArrayList<>();
    private final StencilOperator pointwise;
    private final long pointwiseOperations;
    private final boolean[] hasRemainder;
    private final double[] jetValues;
    private final double[] rateValues;

    SpectralSystem(Problem problem, Grid grid, Fourier fourier) {
        this.fourier = fourier;
        Constants constants = problem.constants(grid);
        Pde pde = problem.pde();
        List<Polynomial> linearParts = pde.equations().stream()
                .map(equation -> linearPart(equation, problem, constants))
                .toList();
        linear = Linearisation.of(Stencil.ofEvolution(pde, linearParts, constants))
                .apply(UniformState.ZERO);

        List<Stencil.Output> outputs = new ArrayList<>();
        hasRemainder = new boolean[linear.rows()];
        for (Equation equation : pde.equations()) {
            Polynomial remainder =
                    equation.rate().minus(linearParts.get(pde.equations().indexOf(equation)));
            for (Symbol.Field quantity : equation.state()) {
                boolean highest = quantity.timeOrder() + 1 == equation.timeOrder();
                outputs.add(new Stencil.Output(highest ? remainder : Polynomial.ZERO, quantity));
                int row = StateLayout.firstRow(pde.state(), quantity);
                Arrays.fill(hasRemainder, row, row + StateLayout.rows(quantity), highest && !remainder.isZero());
            }
        }
        List<Symbol.Jet> jets =
                Jets.plain(outputs.stream().map(Stencil.Output::value).toArray(Polynomial[]::new));
        for (Symbol.Jet jet : jets) {
            double[] factors = factors(jet.order(), constants.value(jet.shift()).getReal());
            for (int part = 0; part < StateLayout.rows(jet); part++) {
                derivatives.add(new Derivative(StateLayout.firstRow(pde.state(), jet.field()) + part, factors));
            }
        }
        CompiledStencil code = new CompiledStencil(new Stencil(jets, outputs, constants), KernelChoice.AUTO);
        pointwise = code.on(grid);
        pointwiseOperations = code.operations();
        jetValues = new double[derivatives.size() * grid.elements()];
        rateValues = new double[linear.rows() * grid.elements()];
    }

    /**
     * The linear terms, and the mean size of the nonlinear ones that hold a high derivative and so are stiff too. Where the
     * norm is kept, also the mean frequency and speed that the others add: left in the remainder, those resonate with every
     * fast mode, and the steps would converge at less than the first order.
     */
    private static Polynomial linearPart(Equation equation, Problem problem, Constants constants) {
        Polynomial linear = Jets.linearPart(equation.rate());
        boolean dispersive = Invariant.NORM.isKeptBy(equation, List.of());
        Accumulator sum = new Accumulator().add(linear);
        Calculus.partials(equation.rate().minus(linear), Jets::isJet).forEach((variable, slope) -> {
            Symbol.Jet jet = (Symbol.Jet) variable.symbol();
            if (jet.order() >= 2 || (dispersive && jet.field().equals(equation.field()))) {
                List<UniformState> samples = problem.start().samples();
                Complex mean = samples.stream()
                        .map(state -> state.evaluator(constants).value(slope))
                        .reduce(Complex.ZERO, Complex::add)
                        .divide(samples.size());
                double size = jet.order() == 0 ? mean.getImaginary() : mean.getReal();
                sum.addProduct(
                        jet.order() == 0 ? Polynomial.I : Polynomial.ONE,
                        variable.polynomial().times(Rational.ofDecimal(Double.isFinite(size) ? size : 0)));
            }
        });
        return sum.toPolynomial();
    }

    private double[] factors(int order, double shift) {
        return IntStream.range(0, fourier.modes())
                .mapToObj(mode -> Linearisation.multiplier(fourier.wavenumber(mode), order, shift))
                .flatMapToDouble(factor -> DoubleStream.of(factor.getReal(), factor.getImaginary()))
                .toArray();
    }

    @Override
    public int rows() {
        return linear.rows();
    }

    @Override
    public int modes() {
        return fourier.modes();
    }

    @Override
    public DMatrixRMaj linearMatrix(int mode) {
        return linear.matrix(fourier.wavenumber(mode));
    }

    @Override
    public void remainder(double time, double[] spectra, double[] result) {
        for (int k = 0; k < derivatives.size(); k++) {
            fourier.inverse(spectra, derivatives.get(k).row, derivatives.get(k).factors, jetValues, k);
        }
        pointwise.apply(time, jetValues, rateValues);
        for (int row = 0; row < hasRemainder.length; row++) {
            if (hasRemainder[row]) {
                fourier.forward(rateValues, row, result, row);
            }
        }
    }

    /**
     * The floating-point operations of one remainder. A real transform counts as 2.5 N log2 N for any N, and the complex
     * factors of a derivative as 3 N.
     */
    double operations() {
        double points = (double) rateValues.length / rows();
        long transforms = derivatives.size()
                + IntStream.range(0, rows()).filter(row -> hasRemainder[row]).count();
        return points
                * (2.5 * (double) transforms * Math.log(points) / Math.log(2)
                        + 3.0 * derivatives.size()
                        + (double) pointwiseOperations);
    }
}
