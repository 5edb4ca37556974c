package org.holistic.internal.print;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.coupling.Closure;
import org.holistic.internal.coupling.SeriesClosure;
import org.holistic.internal.coupling.SeriesCoupling;
import org.holistic.internal.coupling.SmoothClosure;
import org.holistic.internal.domain.Spacing;
import org.holistic.internal.domain.Widths;
import org.holistic.internal.medium.Homogenised;
import org.holistic.internal.medium.Microscales;
import org.holistic.internal.pde.Equation;
import org.holistic.internal.pde.Side;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Smooth;
import org.holistic.internal.polynomial.Substitution;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.polynomial.Variable;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.syntax.Numbers;

/** A closure for a person to read. */
public final class ClosureText {
    /** The rates near a wall are written out while the closure is no longer than this. */
    private static final int MOST_TERMS_AT_WALLS = 60;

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
        closure.walls().forEach(wall -> addWall(document, closure, wall, wallNames.apply(wall.side()), denominators));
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

    private static void addWall(
            Document document, SeriesClosure closure, Wall wall, String name, Denominators denominators) {
        Printer printer = document.wall(wall.side());
        List<Symbol.Field> state = closure.pde().state();
        document.heading("The " + name + " wall")
                .paragraph(describe(closure, wall, name)
                        + " The elements near it take these amplitudes for their missing neighbours"
                        + (closure.geometry().spacing() == Spacing.UNEQUAL ? ", whose widths mirror their own:" : ":"));
        for (int ghost = 0; ghost < wall.ghosts().size(); ghost++) {
            for (int k = 0; k < state.size(); k++) {
                String left = printer.notation().symbol(new Variable(state.get(k), wall.offset(ghost)), true);
                document.equation(printer.display(
                        left,
                        denominators.shortened(Substitution.expandGroups(
                                wall.ghosts().get(ghost).get(k)))));
            }
        }
        List<List<Polynomial>> rows = wallRows(closure, wall);
        if (!rows.isEmpty()) {
            document.paragraph("At full coupling their rates are then:");
        } else if (!wall.corrections().isEmpty()) {
            document.paragraph("To make the flux through the wall the given one, the element there also gains:");
        }
        for (int k = 0; k < closure.rules().size(); k++) {
            Equation equation = closure.rules().get(k).equation();
            for (int row = 0; row < rows.size(); row++) {
                document.equation(printer.display(
                        printer.notation().rate(equation, row * wall.side().inward()),
                        denominators.shortened(rows.get(row).get(k))));
            }
            if (rows.isEmpty() && !wall.corrections().isEmpty()) {
                document.equation(printer.display(
                        "gain in " + printer.notation().rate(equation, 0),
                        denominators.shortened(wall.corrections().get(k))));
            }
        }
        denominators.define(document);
    }

    /** Each field's rate in each element that a wall affects, with no ghost in it; none if they would be long. */
    static List<List<Polynomial>> wallRows(SeriesClosure closure, Wall wall) {
        List<Polynomial> rates = closure.coupledRates();
        List<Polynomial> ghosts = wall.ghosts().stream()
                .flatMap(List::stream)
                .map(Substitution::expandGroups)
                .toList();
        boolean linear = rates.stream().allMatch(rate -> rate.degree(Symbol.Field.class::isInstance) <= 1);
        if (rates.stream().mapToInt(Polynomial::size).sum() > MOST_TERMS_AT_WALLS
                || ghosts.stream().mapToInt(Polynomial::size).sum() > (linear ? 4 : 1) * MOST_TERMS_AT_WALLS
                || (!linear && rates.stream().anyMatch(rate -> rate.degree(Symbol.Field.class::isInstance) > 3))
                || (wall.ghosts().size() > 2 && ghosts.stream().anyMatch(ghost -> ghost.mentions(Smooth::isGroup)))) {
            return List.of();
        }
        return IntStream.range(0, wall.ghosts().size())
                .mapToObj(row -> IntStream.range(0, rates.size())
                        .mapToObj(k -> rates.get(k)
                                .shifted(row * wall.side().inward())
                                .plus(
                                        row == 0 && !wall.corrections().isEmpty()
                                                ? wall.corrections().get(k)
                                                : Polynomial.ZERO))
                        .map(rate -> wall.withoutGhosts(rate, closure.pde().state()))
                        .toList())
                .toList();
    }

    /** A wall's conditions, and the order that it reaches. */
    public static String describe(SeriesClosure closure, Wall wall) {
        return describe(closure, wall, wall.side().spelling());
    }

    private static String describe(SeriesClosure closure, Wall wall, String name) {
        return "At the " + name + " wall "
                + closure.geometry().conditions().stream()
                        .filter(condition -> condition.side() == wall.side())
                        .map(condition -> condition.source().text().strip())
                        .collect(Collectors.joining(" and "))
                + ", met to order " + wall.order() + ".";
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
