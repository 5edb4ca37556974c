package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Split;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * All that is known of a series closure on equal elements without running it.
 *
 * @param dispersion present if the parameters have values
 * @param spectra one for each field's leading term and each gamma
 * @param notes what was assumed, and what was left out
 */
public record SeriesAnalysis(
        SeriesClosure closure,
        List<EquivalentPde> equivalents,
        Optional<Dispersion> dispersion,
        List<SeriesAnalysis.Spectrum> spectra,
        List<String> notes)
        implements Analysis {
    /**
     * The spectrum of a field's coupled elements.
     *
     * @param unit what its eigenvalues are multiples of: the leading coefficient over a power of H
     * @param scale the unit's value, if that is known
     */
    public record Spectrum(
            Equation equation,
            int elements,
            double theta,
            Polynomial unit,
            Optional<Complex> scale,
            ElementSpectrum values) {
        /** The size of the unit, or NaN if that is not known. */
        double unitSize() {
            return scale.map(Complex::norm).orElse(Double.NaN);
        }
    }

    static SeriesAnalysis of(SeriesClosure closure, Givens givens) {
        List<String> notes = new ArrayList<>(givens.notes());
        Rational theta = closure.coupling().thetaValue().orElse(Rational.ZERO);
        if (closure.coupling().thetaValue().isEmpty()) {
            notes.add("The modes and the spectrum are those of theta = 0.");
        }
        Optional<Dispersion> dispersion = givens.constants()
                .flatMap(constants -> Dispersion.of(closure.withTheta(theta), constants, givens.state()));
        notes.addAll(givens.notesOn(dispersion, closure));
        List<Spectrum> spectra = new ArrayList<>();
        for (SeriesClosure.FieldRule part : closure.rules()) {
            Split split = part.split();
            if (split.order() > 0 && closure.coupling().theta().isPresent()) {
                Polynomial unit = Substitution.expandGroups(
                        split.coefficient().times(Polynomial.of(Symbol.Own.H, -split.order())));
                Optional<Complex> scale = givens.constants()
                        .map(constants -> givens.state().evaluator(constants).value(unit));
                DoubleStream.of(givens.gamma(), 0)
                        .distinct()
                        .forEach(gamma -> spectra.add(new Spectrum(
                                part.equation(),
                                givens.elements(),
                                theta.doubleValue(),
                                unit,
                                scale,
                                ElementSpectrum.of(split.order(), gamma, theta.doubleValue(), givens.elements()))));
            }
        }
        List<EquivalentPde> equivalents = closure.rules().stream()
                .map(part -> EquivalentPde.of(closure, part))
                .toList();
        return new SeriesAnalysis(closure, equivalents, dispersion, spectra, notes);
    }

    /** For each field in a medium, the coefficient of its second derivative in the homogenised PDE. */
    public Map<String, Polynomial> effectiveCoefficients() {
        Map<String, Polynomial> coefficients = new LinkedHashMap<>();
        for (SeriesClosure.FieldRule part : closure.rules()) {
            if (closure.geometry().medium().isPresent() && part.split().order() == 2) {
                Equation limit =
                        closure.macroscale().limit().equation(part.equation().name());
                Polynomial slope =
                        Calculus.derivative(limit.rate(), part.equation().jet(2));
                coefficients.put(limit.name(), Substitution.expandGroups(Jets.onUniformFields(slope)));
            }
        }
        return coefficients;
    }

    @Override
    public String text(boolean latex) {
        return SeriesAnalysisText.of(this, latex);
    }

    @Override
    public Map<String, Object> json() {
        return SeriesAnalysisJson.of(this);
    }
}
