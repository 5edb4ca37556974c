package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.print.Document;
import org.holistic.internal.print.SmoothText;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;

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
        addStructure(document, analysis.structure());
        return document.toString();
    }

    private static void addEquivalent(Document document, SmoothEquivalent equivalent) {
        EquivalentPde series = equivalent.series();
        String subject = (equivalent.whole() ? "The closure of " : "The linear part of the closure of ")
                + series.equation().name();
        AnalysisText.addEquivalent(document, subject + " solves", series);
        AnalysisText.addLeadingError(document, "It is consistent to order " + series.consistency(), series);
    }

    private static void addStructure(Document document, SmoothStructure structure) {
        List<String> lines = new ArrayList<>();
        String operator = AnalysisText.operator(structure.isLinear());
        SmoothStructure.Answer self = structure.isAdjoint(1);
        lines.add(
                self != SmoothStructure.Answer.YES && structure.isAdjoint(-1) == SmoothStructure.Answer.YES
                        ? operator + " is skew-adjoint."
                        : sentence(operator, self, "self-adjoint"));
        for (WeakForm form : structure.closure().forms()) {
            Equation equation = form.equation();
            Pde pde = structure.closure().pde();
            // Only with no weight are the closure's mass and norm those of the PDE.
            boolean unweighted = form.weight().equals(Polynomial.ONE) && pde.isExplicit() && !Layering.isLayered(pde);
            for (Invariant invariant : Invariant.of(equation)) {
                lines.add(sentence(
                                AnalysisText.quantity(invariant, equation),
                                structure.keeps(invariant, equation),
                                "conserved")
                        + (unweighted ? AnalysisText.inThePde(invariant, equation) : ""));
            }
        }
        AnalysisText.addStructure(document, lines);
    }

    private static String sentence(String subject, SmoothStructure.Answer answer, String property) {
        return subject
                + switch (answer) {
                    case YES -> " is " + property + ".";
                    case NO -> " is not " + property + ".";
                    case UNDECIDED -> " may or may not be " + property + ": the exact stencils do not decide it.";
                };
    }
}
