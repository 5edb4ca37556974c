package org.holistic.internal.analysis;

import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.print.ClosureText;
import org.holistic.internal.print.Document;
import org.holistic.internal.print.Notation;
import org.holistic.internal.print.Printer;
import org.holistic.internal.symbolic.syntax.Numbers;

/** An analysis for a person to read. */
final class SeriesAnalysisText {

    private final SeriesAnalysis analysis;
    private final SeriesClosure closure;
    private final Document document;
    private final Printer words;

    private SeriesAnalysisText(SeriesAnalysis analysis, boolean latex) {
        this.analysis = analysis;
        closure = analysis.closure();
        document = new Document(closure, latex);
        words = new Printer(Notation.text(closure), false);
    }

    static String of(SeriesAnalysis analysis, boolean latex) {
        SeriesAnalysisText text = new SeriesAnalysisText(analysis, latex);
        text.document.pde(text.closure.pde()).paragraph(ClosureText.describe(text.closure));
        analysis.notes().forEach(text.document::paragraph);
        text.closure.geometry().medium().ifPresent(medium -> text.addMedium());
        text.addOperators();
        text.addEquivalents();
        analysis.dispersion().ifPresent(dispersion -> DispersionReport.addTo(text.document, dispersion, text.closure));
        new SeriesStructure(text.closure).addTo(text.document);
        text.addSpectra();
        return text.document.toString();
    }

    private void addMedium() {
        document.heading("Homogenised PDE");
        analysis.effectiveCoefficients()
                .forEach((name, coefficient) -> document.paragraph("The effective coefficient of " + name + " is "
                        + words.inline(coefficient)
                        + coefficient
                                .asRational()
                                .filter(r -> closure.macroscale().exact() && !r.isInteger())
                                .map(r -> " = " + Numbers.rounded(r.doubleValue(), 10))
                                .orElse("")
                        + "."));
        closure.effective()
                .equations()
                .forEach(equation -> document.equation(
                        document.continuum().displayTerms(document.change(equation), equation.rate())));
    }

    private void addOperators() {
        document.heading("Closure in centred operators").paragraph(OperatorForm.explained("U"));
        Printer grid = document.grid();
        closure.rules()
                .forEach(part -> document.equation(
                        grid.display(grid.notation().rate(part.equation(), 0), OperatorForm.of(part.rate()))));
        ClosureText.addSubgrid(document, closure, OperatorForm::of);
    }

    private void addEquivalents() {
        document.heading("Equivalent PDE");
        for (EquivalentPde equivalent : analysis.equivalents()) {
            String name = equivalent.equation().name();
            equivalent.addTo(document, "A smooth field whose amplitudes obey the closure obeys");
            int order = equivalent.consistency();
            if (equivalent.order().isEmpty()) {
                document.paragraph(
                        "At gamma = 1 the closure of " + name + " is consistent to order " + order + " or higher.");
            } else {
                equivalent.addLeadingError(
                        document,
                        "At gamma = 1 the closure of " + name
                                + (order > 0 ? " is consistent to order " + order : " is not consistent"));
            }
        }
    }

    private void addSpectra() {
        if (!analysis.spectra().isEmpty()) {
            document.heading("Spectrum of the coupled elements");
        }
        for (SeriesAnalysis.Spectrum spectrum : analysis.spectra()) {
            ElementSpectrum values = spectrum.values();
            double scale = spectrum.unitSize();
            document.paragraph("The leading term of " + spectrum.equation().name() + " on " + spectrum.elements()
                    + " elements, at gamma = "
                    + Numbers.brief(values.gamma()) + " and theta = " + Numbers.brief(spectrum.theta())
                    + ", in units of "
                    + words.inline(spectrum.unit()) + ": the spectrum is " + (values.isReal() ? "real" : "not real")
                    + ". Its "
                    + spectrum.elements() + " slow eigenvalues are at most " + Numbers.rounded(values.largestSlow(), 6)
                    + " in size, and the others at least " + Numbers.rounded(values.smallestFast(), 6) + ". The gap is "
                    + Numbers.rounded(values.gap(), 6) + " units"
                    + (Double.isFinite(scale) ? ", or " + Numbers.rounded(scale * values.gap(), 6) : "") + ".");
        }
    }
}
