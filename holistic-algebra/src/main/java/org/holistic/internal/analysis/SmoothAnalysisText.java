package org.holistic.internal.analysis;

import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.print.Document;
import org.holistic.internal.print.SmoothText;

/** The analysis of a smooth closure for a person to read. */
final class SmoothAnalysisText {
    private SmoothAnalysisText() {}

    static String of(SmoothAnalysis analysis, boolean latex) {
        SmoothClosure closure = analysis.closure();
        Document document = new Document(closure, latex).pde(closure.pde());
        SmoothText text = new SmoothText(closure, document);
        document.paragraph(text.describe());
        analysis.notes().forEach(document::paragraph);
        if (closure.followsLayers()) {
            document.heading("Closure");
        } else {
            document.heading("Closure in centred operators").paragraph(OperatorForm.explained("C"));
        }
        text.addStencils(analysis.stencils(), SmoothAnalysis::inOperators);
        text.addAmplitudes(OperatorForm::of);
        text.addSubgrid(OperatorForm::of);
        if (!analysis.equivalents().isEmpty()) {
            document.heading("Equivalent PDE");
        }
        analysis.equivalents().forEach(equivalent -> addEquivalent(document, equivalent));
        analysis.dispersion().ifPresent(dispersion -> DispersionReport.addTo(document, dispersion, closure));
        analysis.structure().addTo(document);
        return document.toString();
    }

    private static void addEquivalent(Document document, SmoothEquivalent equivalent) {
        EquivalentPde series = equivalent.series();
        String subject = (equivalent.whole() ? "The closure of " : "The linear part of the closure of ")
                + series.equation().name();
        series.addTo(document, subject + " solves");
        series.addLeadingError(document, "It is consistent to order " + series.consistency());
    }
}
