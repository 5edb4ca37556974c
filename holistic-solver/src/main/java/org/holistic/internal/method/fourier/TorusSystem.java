package org.holistic.internal.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.line.CompiledStencil;
import org.holistic.internal.kernel.line.StencilOperator;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.rectangle.SplitForm;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.PeriodicTransform;

/**
 * A PDE on a torus, in its values at the centres of a grid. Derivatives are taken by Fourier transforms, and all else
 * point by point. The rates hold no zigzag along either axis, since a flux could not damp one.
 */
final class TorusSystem implements OdeSystem {
    /** A number times a derivative, from one real row's spectrum to another's. */
    private record Link(int from, int to, int xOrder, int yOrder, double scale) {}

    private final Pde pde;
    private final Domain grid;
    private final PeriodicTransform transform;
    private final double[] xNumbers;
    private final double[] yNumbers;

    /** From the state to the rates. */
    private final List<Link> linear = new ArrayList<>();

    /** From the state to the inputs of the pointwise formulas. */
    private final List<Link> inputs = new ArrayList<>();

    /** From their outputs to the rates. */
    private final List<Link> outputs = new ArrayList<>();

    private final Optional<StencilOperator> pointwise;
    private final double[][] spectra;
    private final double[][] rateSpectra;
    private final double[] spectrum;
    private final double[] work;
    private final double[] row;
    private final double[] given;
    private final double[] results;

    TorusSystem(Pde pde, Domain grid, Constants constants, int threads) {
        this.pde = pde;
        this.grid = grid;
        transform = new PeriodicTransform(1, grid.x().elements(), grid.y().elements(), threads);
        xNumbers = wavenumbers(grid.x());
        yNumbers = wavenumbers(grid.y());
        List<Stencil.Output> formulas = new ArrayList<>();
        for (Equation equation : pde.equations()) {
            SplitForm form = SplitForm.of(equation);
            Jets.in(form.linear())
                    .forEach(jet -> addLinear(
                            equation.driven(), jet, constants.value(Calculus.derivative(form.linear(), jet))));
            if (equation.timeOrder() == 2) {
                addLinear(equation.field(), new Symbol.Jet(equation.driven(), 0), Complex.ONE);
            }
            form.rest().terms().stream().filter(term -> !term.value().isZero()).forEach(term -> {
                formulas.add(new Stencil.Output(term.value(), term.field()));
                // The terms are those of the weak form, in which a flux has the other sign.
                double sign = term.xOrder() + term.yOrder() == 0 ? 1 : -1;
                for (int part = 0; part < StateLayout.rows(term.field()); part++) {
                    outputs.add(new Link(
                            outputs.size(), firstRow(equation.driven()) + part, term.xOrder(), term.yOrder(), sign));
                }
            });
        }
        List<Symbol.Jet> jets =
                Jets.plain(formulas.stream().map(Stencil.Output::value).toArray(Polynomial[]::new));
        for (Symbol.Jet jet : jets) {
            for (int part = 0; part < StateLayout.rows(jet); part++) {
                inputs.add(new Link(firstRow(jet.field()) + part, inputs.size(), jet.order(), jet.yOrder(), 1));
            }
        }
        pointwise = formulas.isEmpty() ? Optional.empty() : Optional.of(compiled(jets, formulas, constants, grid));
        int length = 2 * transform.modes();
        spectra = new double[StateLayout.rows(pde.state())][length];
        rateSpectra = new double[spectra.length][length];
        spectrum = new double[length];
        work = new double[length];
        row = new double[grid.elements()];
        given = new double[inputs.size() * row.length];
        results = new double[outputs.size() * row.length];
    }

    private static double[] wavenumbers(Grid axis) {
        int count = axis.elements();
        return IntStream.range(0, count)
                .mapToDouble(mode -> 2 * Math.PI / axis.length() * (2 * mode < count ? mode : mode - count))
                .toArray();
    }

    private int firstRow(Symbol.Field quantity) {
        return StateLayout.firstRow(pde.state(), quantity.plain());
    }

    private void addLinear(Symbol.Field quantity, Symbol.Jet jet, Complex scale) {
        Complex ofImaginaryPart =
                scale.multiply(jet.field().kind() == Symbol.Kind.CONJUGATE ? Complex.MINUS_I : Complex.I);
        for (int from = 0; from < StateLayout.rows(jet); from++) {
            Complex factor = from == 0 ? scale : ofImaginaryPart;
            for (int to = 0; to < StateLayout.rows(quantity); to++) {
                double entry = to == 0 ? factor.getReal() : factor.getImaginary();
                if (entry != 0) {
                    linear.add(new Link(
                            firstRow(jet.field()) + from, firstRow(quantity) + to, jet.order(), jet.yOrder(), entry));
                }
            }
        }
    }

    /** The compiler tabulates functions of a mesh's centres and widths once. So x is passed as the one, and y as the other. */
    private static StencilOperator compiled(
            List<Symbol.Jet> jets, List<Stencil.Output> formulas, Constants constants, Domain grid) {
        List<Stencil.Output> renamed = formulas.stream()
                .map(formula -> new Stencil.Output(
                        formula.value().substitute(Symbol.Own.Y, Polynomial.of(Symbol.Own.WIDTH)), formula.complex()))
                .toList();
        int columns = grid.x().elements();
        return new CompiledStencil(new Stencil(jets, renamed, constants), KernelChoice.AUTO)
                .on(Mesh.of(
                        grid.elements(),
                        point -> grid.x().centre(point),
                        point -> grid.y().centre(point / columns)));
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        int points = points();
        for (int k = 0; k < rows(); k++) {
            System.arraycopy(state, k * points, row, 0, points);
            transform.forward(row, spectra[k]);
            Arrays.fill(rateSpectra[k], 0);
        }
        linear.forEach(link -> add(link, spectra[link.from], rateSpectra[link.to]));
        for (Link link : inputs) {
            if (link.xOrder + link.yOrder == 0) {
                System.arraycopy(state, link.from * points, given, link.to * points, points);
            } else {
                Arrays.fill(spectrum, 0);
                add(link, spectra[link.from], spectrum);
                transform.inverse(spectrum, row, work);
                System.arraycopy(row, 0, given, link.to * points, points);
            }
        }
        pointwise.ifPresent(formulas -> formulas.apply(time, given, results));
        for (Link link : outputs) {
            System.arraycopy(results, link.from * points, row, 0, points);
            transform.forward(row, spectrum);
            add(link, spectrum, rateSpectra[link.to]);
        }
        for (int k = 0; k < rows(); k++) {
            transform.inverse(rateSpectra[k], row, work);
            System.arraycopy(row, 0, rates, k * points, points);
        }
    }

    /** Adds scale (i kx)^xOrder (i ky)^yOrder times each mode below the zigzags. */
    private void add(Link link, double[] from, double[] to) {
        int quarterTurns = (link.xOrder + link.yOrder) % 4;
        double[] alongX = new double[(grid.x().elements() + 1) / 2];
        Arrays.setAll(alongX, mode -> FastMath.pow(xNumbers[mode], link.xOrder));
        int width = from.length / yNumbers.length;
        for (int line = 0; line < yNumbers.length; line++) {
            double alongY = 2 * line == yNumbers.length
                    ? 0
                    : (quarterTurns < 2 ? link.scale : -link.scale) * FastMath.pow(yNumbers[line], link.yOrder);
            for (int mode = 0, at = line * width; mode < alongX.length; mode++, at += 2) {
                double factor = alongX[mode] * alongY;
                to[at] += factor * (quarterTurns % 2 == 0 ? from[at] : -from[at + 1]);
                to[at + 1] += factor * (quarterTurns % 2 == 0 ? from[at + 1] : from[at]);
            }
        }
    }

    /** A transform's 2.5 log2 N count double, as it runs at half the speed. */
    @Override
    public double operations() {
        long transforms = 2L * rows()
                + outputs.size()
                + inputs.stream().filter(link -> link.xOrder + link.yOrder > 0).count();
        return (double) points()
                * (Math.round(5 * (double) transforms * Math.log(points()) / Math.log(2))
                        + 3L * (linear.size() + inputs.size() + outputs.size())
                        + pointwise
                                .map(formulas -> formulas.code().operations())
                                .orElse(0L));
    }

    @Override
    public Shape shape() {
        return grid.shape();
    }

    @Override
    public boolean wraps() {
        return true;
    }

    @Override
    public int radius() {
        return Math.max(grid.x().elements(), grid.y().elements()) / 2;
    }

    @Override
    public List<? extends Symbol> quantities() {
        return pde.state();
    }
}
