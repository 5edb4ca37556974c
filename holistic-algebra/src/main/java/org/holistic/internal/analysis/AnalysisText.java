package org.holistic.internal.analysis;

import org.holistic.internal.print.Document;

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
}
