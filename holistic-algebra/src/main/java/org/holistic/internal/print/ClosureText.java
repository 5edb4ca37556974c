package org.holistic.internal.print;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.closure.homogenisation.Microscales;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A closure for a person to read. */
public final class ClosureText {

    private ClosureText() {}

    public static String of(Closure closure, boolean latex, boolean withSubgrid) {
        return closure instanceof SmoothClosure smooth
                ? SmoothText.of(smooth, latex, withSubgrid)
                : ofSeries((SeriesClosure) closure, latex, withSubgrid);
    }

    private static String ofSeries(SeriesClosure closure, boolean latex, boolean withSubgrid) {
        return ofSeries(new Document(closure, latex).pde(closure.pde()), closure, withSubgrid, Side::spelling);
    }

    /** The closure after whatever a document holds, with a name for the wall at each side. */
    static String ofSeries(
            Document document, SeriesClosure closure, boolean withSubgrid, Function<Side, String> wallNames) {
        document.paragraph(describe(closure));
        Printer grid = document.grid();
        for (SeriesClosure.FieldRule part : closure.rules()) {
            document.equation(grid.display(grid.notation().rate(part.equation(), 0), part.rate()));
        }
        Denominators denominators = new Denominators(closure);
        closure.walls()
                .forEach(wall -> WallText.add(document, closure, wall, wallNames.apply(wall.side()), denominators));
        if (withSubgrid) {
            addSubgrid(document, closure, UnaryOperator.identity());
        }
        List<Symbol.Abbreviation> names = Widths.namesIn(closure.formulas(withSubgrid));
        if (!names.isEmpty()) {
            document.paragraph("These coefficients depend on the widths alone:");
            names.forEach(name -> document.equation(grid.display(grid.symbol(name), name.definition())));
        }
        return document.toString();
    }

    /** Adds each subgrid field, in the form that the function gives it. */
    public static void addSubgrid(Document document, SeriesClosure closure, UnaryOperator<Polynomial> form) {
        document.paragraph(document.insideElement()
                + (closure.geometry().medium().isPresent() ? ", and z the place in the medium:" : ":"));
        boolean unwritten = false;
        for (SeriesClosure.FieldRule part : closure.rules()) {
            Polynomial field = closure.macroscale().writtenOut(closure.subgrid(part));
            unwritten |= field.mentions(Microscales::isMicroscale);
            document.equation(document.grid()
                    .display(document.grid().symbol(part.equation().jet(0)), form.apply(field)));
        }
        if (unwritten) {
            document.paragraph("Each chi is a corrector: a periodic function of z that follows from the medium. A run"
                    + " evaluates them, and writes the whole field to field.csv.");
        }
    }

    /** What the closure's symbols mean, and which choices made it. */
    public static String describe(SeriesClosure closure) {
        SeriesCoupling options = closure.coupling();
        Printer words = new Printer(Notation.text(closure), true);
        String gamma = words.symbol(Symbol.Own.GAMMA);

        String values = closure.pde().fields().stream().map(words::symbol).collect(Collectors.joining(", "));
        boolean conservative =
                closure.rules().stream().anyMatch(part -> !part.split().flux().isZero());
        String coupling = options.name() + " coupling"
                + options.theta()
                        .map(theta -> ", " + words.symbol(Symbol.Own.THETA)
                                + theta.asRational().map(value -> " = " + value).orElse(" symbolic") + ", "
                                + (conservative ? "conservative" : "leading") + " flux")
                        .orElse("")
                + ". ";
        return "Closure of order " + options.order() + " in " + gamma + " (width " + options.width() + "): " + coupling
                + values + ": the "
                + options.amplitude().phrase()
                + " element j, of width "
                + words.symbol(closure.geometry().spacing().width())
                + ". Set " + gamma + " = 1 to model the PDE."
                + (closure.geometry().medium().isPresent() ? " Each element holds whole periods of the medium." : "")
                + (closure.macroscale().exact()
                        ? ""
                        : " The medium was solved numerically, to a tolerance of "
                                + Numbers.brief(Homogenised.TOLERANCE) + ".");
    }
}
