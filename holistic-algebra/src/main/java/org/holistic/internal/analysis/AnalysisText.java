package org.holistic.internal.analysis;

import java.util.List;
import org.holistic.internal.print.Document;
import org.holistic.internal.symbolic.pde.Equation;

/** The passages that the analyses of series and smooth closures share. */
final class AnalysisText {
    private AnalysisText() {}

    /** Adds an equivalent PDE after the start of a sentence, such as "The closure solves". */
    static void addEquivalent(Document document, String opening, EquivalentPde equivalent) {
        document.paragraph(opening + ", up to H^" + equivalent.highestPower() + ":")
                .equation(document.continuum().display(document.change(equivalent.equation()), equivalent.rate()));
    }

    /** Adds the leading error after a sentence on the order. */
    static void addLeadingError(Document document, String order, EquivalentPde equivalent) {
        document.paragraph(order + ". Its leading error term is:")
                .equation(document.continuum().display("error", equivalent.leadingError()));
    }

    static void addStructure(Document document, List<String> sentences) {
        document.heading("Symmetry and conservation").paragraph(String.join("\n", sentences));
    }

    /** The subject of a sentence on symmetry. */
    static String operator(boolean linear) {
        return linear ? "The operator" : "The linear part of the operator, about zero,";
    }

    /** The subject of a sentence on conservation. */
    static String quantity(Invariant invariant, Equation equation) {
        return (invariant == Invariant.MASS ? "The mass of " : "The squared norm of ")
                + equation.name()
                + (equation.timeOrder() == 2 ? "_t" : "");
    }

    /** The sentence that follows it, on the PDE itself. */
    static String inThePde(Invariant invariant, Equation equation) {
        return invariant.isKeptBy(equation, List.of()) ? " The PDE conserves it." : " The PDE does not conserve it.";
    }
}
