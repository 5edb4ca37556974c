package org.holistic.internal.print;

import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.holistic.internal.derive.Amplitude;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.derive.ClosureOptions;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Symbol;

/** A closure for a person to read. */
public final class ClosureText {
    private ClosureText() {}

    public static String of(Closure closure, boolean latex, boolean withSubgrid) {
        Document document = new Document(closure, latex).pde(closure.pde()).paragraph(describe(closure));
        for (Closure.Part part : closure.parts()) {
            document.equation(document.grid().display(document.grid().notation().rate(part.equation()), part.rate()));
        }
        if (withSubgrid) {
            addSubgrid(document, closure, UnaryOperator.identity());
        }
        return document.toString();
    }

    /** Adds each subgrid field, in the form that the function gives it. */
    public static void addSubgrid(Document document, Closure closure, UnaryOperator<Polynomial> form) {
        Printer words = new Printer(Notation.text(closure), true);
        document.paragraph("Inside element j, with " + words.symbol(Symbol.Own.XI) + " = (x - "
                + words.symbol(Symbol.Own.X) + ")/" + words.symbol(Symbol.Own.H) + " from -1/2 to 1/2:");
        for (Closure.Part part : closure.parts()) {
            document.equation(document.grid()
                    .display(document.grid().symbol(part.equation().jet(0)), form.apply(part.subgrid())));
        }
    }

    /** What the closure's symbols mean, and which choices made it. */
    public static String describe(Closure closure) {
        ClosureOptions options = closure.options();
        Printer words = new Printer(Notation.text(closure), true);
        String gamma = words.symbol(Symbol.Own.GAMMA);
        String theta = options.theta().asRational().map(value -> " = " + value).orElse(" symbolic");
        String values = closure.pde().fields().stream().map(words::symbol).collect(Collectors.joining(", "));
        boolean conservative =
                closure.parts().stream().anyMatch(part -> !part.split().flux().isZero());
        return "Closure of order " + options.order() + " in " + gamma + " (width " + options.width()
                + "): self-adjoint coupling, " + words.symbol(Symbol.Own.THETA) + theta + ", "
                + (conservative ? "conservative" : "leading") + " flux. " + values + ": the "
                + (options.amplitude() == Amplitude.AVERAGE ? "average over" : "value at the centre of")
                + " element j, of width " + words.symbol(Symbol.Own.H) + ". Set " + gamma + " = 1 to model the PDE.";
    }
}
