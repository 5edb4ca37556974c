package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.analysis.stability.ModeRates;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothStencils;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The modes of a smooth closure about a uniform state: the rate's Fourier symbol over the mass's. The integral of B_0
 * times B_n is a B-spline of degree 2p + 1 in their distance, so each derivative of the linearised PDE, at any shift,
 * has that spline's derivative for its stencil.
 */
final class SplineModes implements ModeRates {
    private final double spacing;
    private final ExactSplines products;
    private final Linearisation mass;
    private final Linearisation rate;
    private final Map<Linearisation.Entry, List<Weight>> stencils = new HashMap<>();

    private record Weight(double distance, double value) {}

    SplineModes(SmoothClosure closure, Constants constants, UniformState state) {
        spacing = constants.spacing();
        products = new ExactSplines(closure.coupling().width());
        Pde pde = closure.pde();
        List<Stencil.Output> masses = new ArrayList<>();
        List<Stencil.Output> rates = new ArrayList<>();
        for (WeakForm form : closure.forms()) {
            Symbol.Field field = form.equation().field();
            if (form.equation().timeOrder() == 2) {
                masses.add(new Stencil.Output(Polynomial.of(form.equation().jet(0)), field));
                rates.add(new Stencil.Output(
                        Polynomial.of(new Symbol.Jet(form.equation().driven(), 0)), field));
            }
            Polynomial inertia =
                    ImplicitModes.onState(SmoothStencils.strongForm(SmoothStencils.massIntegrands(pde, form)), pde);
            masses.add(new Stencil.Output(inertia, field));
            rates.add(new Stencil.Output(SmoothStencils.strongForm(SmoothStencils.rateIntegrands(pde, form)), field));
        }
        mass = Linearisation.of(new Stencil(pde.state(), masses, constants)).apply(state);
        rate = Linearisation.of(new Stencil(pde.state(), rates, constants)).apply(state);
    }

    @Override
    public int rows() {
        return rate.rows();
    }

    /** Whether the modes of a wavenumber have finite rates. */
    boolean isRegular(double k) {
        return !MatrixFeatures_DDRM.hasUncountable(matrix(k));
    }

    @Override
    public List<Complex> rates(double k) {
        return Linearisation.ratesOf(matrix(k));
    }

    private DMatrixRMaj matrix(double k) {
        return ImplicitModes.quotient(symbol(mass, k), symbol(rate, k));
    }

    private DMatrixRMaj symbol(Linearisation terms, double k) {
        DMatrixRMaj matrix = new DMatrixRMaj(2 * rows(), 2 * rows());
        for (Linearisation.Entry entry : terms.entries()) {
            double re = 0;
            double im = 0;
            for (Weight weight : stencils.computeIfAbsent(entry, this::stencil)) {
                re += weight.value * Math.cos(k * weight.distance);
                im += weight.value * Math.sin(k * weight.distance);
            }
            // With no shift the stencil is even or odd. Round-off in the part that vanishes would pass for growth.
            boolean centred = entry.shift() == 0;
            boolean odd = entry.order() % 2 == 1;
            Linearisation.addEntry(
                    matrix, entry.row(), entry.column(), centred && odd ? 0 : re, centred && !odd ? 0 : im);
        }
        return matrix;
    }

    private List<Weight> stencil(Linearisation.Entry entry) {
        double element = Math.floor(entry.shift() / spacing);
        Polynomial xi = Polynomial.of(
                Rational.ofDecimal(entry.shift() / spacing - element).minus(Rational.HALF));
        double scale = entry.coefficient() / Math.pow(spacing, entry.order());
        return IntStream.rangeClosed(0, products.degree())
                .mapToObj(function -> {
                    Polynomial value = products.piece(function, entry.order()).substitute(Symbol.Own.XI, xi);
                    double place = (element + products.offset(function)) * spacing;
                    return new Weight(
                            place, scale * value.asRational().orElseThrow().doubleValue());
                })
                .toList();
    }
}
