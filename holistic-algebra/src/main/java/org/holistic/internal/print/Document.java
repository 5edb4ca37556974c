package org.holistic.internal.print;

import java.util.Optional;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Prose and displayed equations, as plain text or as a fragment of LaTeX. */
public final class Document {
    private final boolean latex;
    private final Closure closure;
    private final Notation notation;
    private final StringBuilder text = new StringBuilder();

    public Document(Closure closure, boolean latex) {
        this.latex = latex;
        this.closure = closure;
        this.notation = Notation.of(closure, latex, Optional.empty());
    }

    /** Prints expressions about the grid. */
    public Printer grid() {
        return new Printer(notation, true);
    }

    /** Prints expressions whose offsets count from the element at a wall. */
    public Printer wall(Side side) {
        return new Printer(Notation.of(closure, latex, Optional.of(side)), true);
    }

    /** Prints expressions about the PDE. */
    public Printer continuum() {
        return new Printer(notation, false);
    }

    public Document heading(String title) {
        return block(latex ? "\\subsection*{" + escaped(title) + "}" : title + "\n" + "-".repeat(title.length()));
    }

    public Document paragraph(String prose) {
        String wrapped = prose.replaceAll("(?m)(?=.{101})(.{1,100}) ", "$1\n");
        return block(latex ? escaped(wrapped) : wrapped);
    }

    /** Adds what one of this document's printers displayed. */
    public Document equation(String displayed) {
        return block(latex ? "\\[\n" + displayed + "\n\\]" : displayed);
    }

    /** Adds lines whose spacing matters. */
    public Document verbatim(String lines) {
        return block(latex ? "\\begin{verbatim}\n" + lines + "\n\\end{verbatim}" : lines);
    }

    /** The left side of a field's equation in derivatives. */
    public String change(Equation equation) {
        return continuum().symbol(equation.unknown());
    }

    /** The words that introduce a subgrid field, and say what xi is. */
    String insideElement() {
        Printer words = new Printer(Notation.text(closure), true);
        return "Inside element j, with " + words.symbol(Symbol.Own.XI) + " = ("
                + continuum().symbol(Symbol.Own.X) + " - " + words.symbol(Symbol.Own.X) + ")/"
                + words.symbol(Symbol.Own.H) + " from -1/2 to 1/2";
    }

    /** Adds the equations as they were typed. */
    public Document pde(Pde pde) {
        for (Equation equation : pde.equations()) {
            equation(
                    latex
                            ? TypedEquation.latex(pde, equation)
                            : equation.source().text().strip());
        }
        return this;
    }

    private Document block(String block) {
        text.append(text.isEmpty() ? "" : "\n").append(block).append('\n');
        return this;
    }

    private static String escaped(String prose) {
        return prose.replace("\\", "/")
                .replaceAll("[_&%#{}$]", "\\\\$0")
                .replace("^", "\\^{}")
                .replaceAll("[|<>]", "\\$$0\\$");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
