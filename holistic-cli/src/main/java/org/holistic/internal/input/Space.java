package org.holistic.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.PlaneMedium;
import org.holistic.internal.print.Json;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.syntax.Scope;

/**
 * A problem's equations on its domain: what is read differently for a line and for a rectangle.
 *
 * @param axes the reader of each axis
 * @param geometry the spacing, the walls and any medium along each
 */
record Space(
        Settings settings,
        Pde pde,
        List<DomainReader> axes,
        List<Geometry> geometry,
        Optional<CompositeEquation> composite) {
    private static final int MOST_ON_A_RECTANGLE = 16_800_000;
    private static final String ONLY_ON_A_LINE = "domain\\.(edges|stretch)|closure\\.file";

    /** Refuses the keys that the problem's number of axes does not take. */
    static void checkKeys(Settings settings, Scope scope) {
        for (Setting setting : settings.all()) {
            if (scope.isPlane() && setting.key().matches(ONLY_ON_A_LINE)) {
                throw setting.error("this is not covered in two dimensions");
            } else if (!scope.isPlane() && setting.key().matches("domain\\.(bottom|top)")) {
                throw setting.error(
                        "this is for two dimensions, but the domain has one axis and no equation has a derivative in y");
            }
        }
    }

    /** Declares the equations' names, given those of a medium's coefficients. */
    static Space line(
            Settings settings,
            Map<String, Double> parameters,
            MediumReader medium,
            Function<Set<String>, PdeReader.Declared> declare) {
        DomainReader typed = new DomainReader(settings, parameters);
        PdeReader.Declared declared = declare.apply(medium.names());
        Pde pde = PdeReader.read(ProblemReader.equations(settings), declared);
        List<WallCondition> conditions = typed.conditions(pde, declared);
        MediumReader.Reading reading = medium.read(pde, conditions, typed);
        return new Space(
                settings,
                pde,
                List.of(reading.domain()),
                List.of(new Geometry(reading.domain().spacing(), Boundary.of(conditions), reading.medium())),
                Optional.empty());
    }

    static Space rectangle(
            Settings settings,
            Map<String, Double> parameters,
            Optional<PlaneMedium> medium,
            Function<Set<String>, PdeReader.Declared> declare) {
        PdeReader.Declared declared = declare.apply(
                medium.<Set<String>>map(given -> given.coefficients().keySet()).orElse(Set.of()));
        Pde pde = PdeReader.read(ProblemReader.equations(settings), declared);
        List<DomainReader> axes = Arrays.stream(Axis.values())
                .map(axis -> new DomainReader(along(settings, axis), parameters))
                .toList();
        List<Boundary> walls = axes.stream()
                .map(axis -> Boundary.of(axis.conditions(pde, declared)))
                .toList();
        PlanePde equations = PlanePde.of(pde, walls);
        List<Geometry> geometry = walls.stream()
                .map(ends -> new Geometry(Spacing.EQUAL, ends, Optional.empty()))
                .toList();
        Optional<CompositeEquation> composite =
                medium.map(given -> new CompositeEquation(equations, given, parameters));
        return new Space(settings, pde, axes, geometry, composite);
    }

    /** The settings of one axis of a rectangle, under the keys of a line. A single value serves both axes. */
    private static Settings along(Settings settings, Axis axis) {
        Settings line = new Settings(settings.name());
        for (String key : List.of("domain.from", "domain.to", "domain.elements", "domain.tolerance")) {
            settings.get(key)
                    .ifPresent(setting -> line.putIfAbsent(
                            key,
                            setting.forEachAxis("one value, or one for each of x and y")
                                    .get(axis == Axis.X ? 0 : 1)));
        }
        for (Side side : Side.values()) {
            settings.get("domain." + Face.of(axis, side).spelling())
                    .ifPresent(wall -> line.putIfAbsent("domain." + side.spelling(), wall));
        }
        return line;
    }

    boolean isLine() {
        return axes.size() == 1;
    }

    /** The grid, if the problem gives it in full. */
    Optional<Domain> domain() {
        Optional<Domain> given = axes.get(0)
                .grid()
                .map(x -> new Domain(
                        axes.stream().map(axis -> axis.grid().orElseThrow()).toList()));
        if (!isLine()
                && given.filter(domain -> domain.shape().volume() > MOST_ON_A_RECTANGLE)
                        .isPresent()) {
            throw settings.get("domain.elements")
                    .orElseThrow()
                    .error("in two dimensions there may be at most " + MOST_ON_A_RECTANGLE + " in all");
        }
        return given;
    }

    /** The domain with so many elements along each axis. */
    Domain domain(int elements) {
        return new Domain(axes.stream().map(axis -> axis.grid(elements)).toList());
    }

    Map<String, Object> describe(Domain domain) {
        Function<Function<Grid, Object>, Object> each = value -> isLine()
                ? value.apply(domain.x())
                : domain.axes().stream().map(value).toList();
        Map<String, Object> table = Json.object("from", each.apply(Grid::from))
                .with("to", each.apply(Grid::to))
                .with("elements", each.apply(Grid::elements));
        settings.table("domain").forEach((key, setting) -> table.putIfAbsent(key, setting.value()));
        return table;
    }
}
