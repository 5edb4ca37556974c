package org.holistic.internal.export;

import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.print.ClosureJson;
import org.holistic.internal.scheme.rectangle.PlanePde;

/** The lines that the comments at the top of exported files share. */
final class Headers {
    private Headers() {}

    /** The line before a series closure's equations. */
    static String title(SeriesCoupling coupling) {
        return "Holistic closure (" + coupling.name() + " coupling, order " + coupling.order() + ") of";
    }

    /** The equations and the conditions on a line, indented. */
    static List<String> statement(Closure closure) {
        return indented(
                ClosureJson.equations(closure, closure.pde()).stream(),
                closure.geometry().conditions().stream()
                        .map(condition -> condition.source().text() + " at the "
                                + condition.side().spelling()));
    }

    /** The same in the plane, where the equations stand as they were typed. */
    static List<String> statement(PlanePde equations) {
        return indented(
                equations.pde().equations().stream()
                        .map(equation -> equation.source().text().strip()),
                equations.walls().stream()
                        .flatMap(face -> equations.at(face).stream()
                                .map(condition -> condition.source().text().strip() + " at the " + face.spelling())));
    }

    private static List<String> indented(Stream<String> equations, Stream<String> conditions) {
        return Stream.concat(equations, conditions)
                .map(line -> Names.safeInComment("    " + line))
                .toList();
    }

    /** What the argument H is. */
    static String widths(Closure closure) {
        return closure.geometry().spacing() == Spacing.UNEQUAL
                ? "H holds the widths of the elements"
                : "H is the width of an element";
    }
}
