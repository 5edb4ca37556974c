package org.holistic.internal.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.PeriodicTransform;
import org.holistic.internal.time.Semilinear;

/**
 * A PDE on a ring or a torus in Fourier modes: a linear part with constant coefficients, and a remainder that is evaluated at the
 * centres of the elements. The rates hold no zigzag along any axis, since a flux could not damp one.
 */
final class SpectralSystem implements Semilinear {
    /** A derivative from one real row to another, as a complex factor for each mode. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
    private record Link(int from, int to, double[] factors) {}

    private final List<Symbol.Field> state;
    private final Domain domain;
    private final PeriodicTransform transform;

    /** From the state to the rates, from the state to the inputs of the pointwise formulas, and from their outputs to the rates. */
    private final List<Link> linear = new ArrayList<>();

    private final List<Link> inputs = new ArrayList<>();
    private final List<Link> outputs = new ArrayList<>();

    private final Optional<StencilOperator> pointwise;
    private final double[] spectrum;
    private final double[] work;
    private final double[] row;
    private final double[] given;
    private final double[] results;

    SpectralSystem(Problem problem, Domain domain) {
        state = problem.pde().state();
        this.domain = domain;
        transform = new PeriodicTransform(
                1,
                domain.shape().count(0),
                domain.shape().count(1),
                problem.stepping().threads());
        Constants constants = problem.constants(domain.x());
        LinearSplit split = LinearSplit.of(problem, constants);
        split.linear().forEach((equation, terms) -> {
            Jets.in(terms)
                    .forEach(jet -> addLinear(
                            equation.driven(), jet, constants.value(Calculus.derivative(terms, jet)), constants));
            if (equation.timeOrder() == 2) {
                addLinear(equation.field(), new Symbol.Jet(equation.driven(), 0), Complex.ONE, constants);
            }
        });
        for (PlaneScheme.Term term : split.rest()) {
            double[] factors = factors(term.xOrder(), term.yOrder(), 0, term.xOrder() + term.yOrder() == 0 ? 1 : -1);
            for (int part = 0; part < StateLayout.rows(term.field()); part++) {
                outputs.add(new Link(
                        outputs.size(),
                        firstRow(problem.pde().equation(term.field()).driven()) + part,
                        factors));
            }
        }
        List<Symbol.Jet> jets =
                Jets.plain(split.rest().stream().map(PlaneScheme.Term::value).toArray(Polynomial[]::new));
        for (Symbol.Jet jet : jets) {
            for (int part = 0; part < StateLayout.rows(jet); part++) {
                inputs.add(new Link(firstRow(jet.field()) + part, inputs.size(), factors(jet, constants, 1)));
            }
        }
        pointwise = outputs.isEmpty() ? Optional.empty() : Optional.of(compiled(jets, split.rest(), constants));
        spectrum = new double[2 * modes()];
        work = new double[spectrum.length];
        row = new double[domain.elements()];
        given = new double[inputs.size() * row.length];
        results = new double[outputs.size() * row.length];
    }

    private int firstRow(Symbol.Field quantity) {
        return StateLayout.firstRow(state, quantity.plain());
    }

    private void addLinear(Symbol.Field quantity, Symbol.Jet jet, Complex scale, Constants constants) {
        Complex ofImaginaryPart =
                scale.multiply(jet.field().kind() == Symbol.Kind.CONJUGATE ? Complex.MINUS_I : Complex.I);
        for (int from = 0; from < StateLayout.rows(jet); from++) {
            Complex factor = from == 0 ? scale : ofImaginaryPart;
            for (int to = 0; to < StateLayout.rows(quantity); to++) {
                double entry = to == 0 ? factor.getReal() : factor.getImaginary();
                if (entry != 0) {
                    linear.add(new Link(
                            firstRow(jet.field()) + from, firstRow(quantity) + to, factors(jet, constants, entry)));
                }
            }
        }
    }

    private double[] factors(Symbol.Jet jet, Constants constants, double scale) {
        return factors(jet.order(), jet.yOrder(), constants.value(jet.shift()).getReal(), scale);
    }

    /** For each mode below the zigzags, scale (i kx)^xOrder (i ky)^yOrder exp(i kx shift). */
    private double[] factors(int xOrder, int yOrder, double shift, double scale) {
        int columns = domain.shape().count(0);
        int lines = domain.shape().count(1);
        double[] factors = new double[2 * modes()];
        for (int line = 0; line < lines; line++) {
            double ky = line == 0 ? 0 : 2 * Math.PI / domain.y().length() * (2 * line < lines ? line : line - lines);
            Complex alongY = Linearisation.multiplier(ky, yOrder, 0).multiply(2 * line == lines ? 0 : scale);
            for (int mode = 0, at = line * (factors.length / lines); 2 * mode < columns; mode++, at += 2) {
                Complex factor = alongY.multiply(
                        Linearisation.multiplier(2 * Math.PI / domain.x().length() * mode, xOrder, shift));
                factors[at] = factor.getReal();
                factors[at + 1] = factor.getImaginary();
            }
        }
        return factors;
    }

    /** The compiler tabulates functions of a mesh's centres and widths once. So x is passed as the one, and y as the other. */
    private StencilOperator compiled(List<Symbol.Jet> jets, List<PlaneScheme.Term> terms, Constants constants) {
        List<Stencil.Output> formulas = terms.stream()
                .map(term -> new Stencil.Output(
                        term.value().substitute(Symbol.Own.Y, Polynomial.of(Symbol.Own.WIDTH)), term.field()))
                .toList();
        Grid x = domain.x();
        Mesh mesh = Mesh.of(domain.elements(), x::centre, point -> domain.y().centre(point / x.elements()));
        CompiledStencil code = new CompiledStencil(new Stencil(jets, formulas, constants), KernelChoice.AUTO);
        return code.on(domain.isLine() ? x : mesh);
    }

    @Override
    public List<? extends Symbol> quantities() {
        return state;
    }

    @Override
    public int modes() {
        return transform.modes();
    }

    @Override
    public DMatrixRMaj linearMatrix(int mode) {
        DMatrixRMaj matrix = new DMatrixRMaj(2 * rows(), 2 * rows());
        linear.forEach(link ->
                Linearisation.addEntry(matrix, link.to, link.from, link.factors[2 * mode], link.factors[2 * mode + 1]));
        return matrix;
    }

    @Override
    public void remainder(double time, double[] spectra, double[] result) {
        for (Link link : inputs) {
            Arrays.fill(spectrum, 0);
            add(link, spectra, link.from, spectrum, 0);
            transform.inverse(spectrum, row, work);
            System.arraycopy(row, 0, given, link.to * row.length, row.length);
        }
        pointwise.ifPresent(formulas -> formulas.apply(time, given, results));
        Arrays.fill(result, 0);
        for (Link link : outputs) {
            System.arraycopy(results, link.from * row.length, row, 0, row.length);
            transform.forward(row, spectrum);
            add(link, spectrum, 0, result, link.to);
        }
    }

    /** Overwrites the rates of the spectra: the remainder, and the linear part. */
    void rates(double time, double[] spectra, double[] rates) {
        remainder(time, spectra, rates);
        linear.forEach(link -> add(link, spectra, link.from, rates, link.to));
    }

    private static void add(Link link, double[] source, int sourceRow, double[] sum, int sumRow) {
        double[] factors = link.factors;
        for (int k = 0, from = sourceRow * factors.length, to = sumRow * factors.length; k < factors.length; k += 2) {
            sum[to + k] += factors[k] * source[from + k] - factors[k + 1] * source[from + k + 1];
            sum[to + k + 1] += factors[k] * source[from + k + 1] + factors[k + 1] * source[from + k];
        }
    }

    /** The operations of one remainder. A real transform counts as 2.5 N log2 N for any N, and a derivative's factors as 3 N. */
    double operations() {
        double transforms = inputs.size() + outputs.size();
        return row.length
                * (2.5 * transforms * Math.log(row.length) / Math.log(2)
                        + 3.0 * inputs.size()
                        + (double) pointwise
                                .map(formulas -> formulas.code().operations())
                                .orElse(0L));
    }
}
