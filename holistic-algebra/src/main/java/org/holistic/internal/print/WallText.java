package org.holistic.internal.print;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** A series closure at one wall, for a person to read. */
final class WallText {
    /** The rates near a wall are written out while the closure is no longer than this. */
    private static final int MOST_TERMS_AT_WALLS = 60;

    private WallText() {}

    /** Adds a wall's ghosts, and then the rates near it or its corrections. */
    static void add(Document document, SeriesClosure closure, Wall wall, String name, Denominators denominators) {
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
        List<List<Polynomial>> rows = rows(closure, wall);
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
    static List<List<Polynomial>> rows(SeriesClosure closure, Wall wall) {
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
    static String describe(SeriesClosure closure, Wall wall) {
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
}
