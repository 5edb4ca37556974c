package org.holistic.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Reads the {@code [domain]} table. */
record DomainReader(Settings settings, Map<String, Double> parameters) {

    private static final int MOST_ELEMENTS = 50_000_000;
    private static final int MOST_UNEQUAL = 1_000_000;

    Spacing spacing() {
        return settings.get("domain.edges")
                        .or(() -> settings.get("domain.stretch"))
                        .isPresent()
                ? Spacing.UNEQUAL
                : Spacing.EQUAL;
    }

    private Ends ends() {
        return Arrays.stream(Side.values()).allMatch(side -> wall(side).isEmpty()) ? Ends.PERIODIC : Ends.BOUNDED;
    }

    private Optional<Setting> wall(Side side) {
        return settings.get("domain." + side.spelling());
    }

    List<WallCondition> conditions(Pde pde, PdeReader.Declared declared) {
        List<WallCondition> conditions = new ArrayList<>();
        for (Side side : Side.values()) {
            wall(side).ifPresent(setting -> {
                if (setting.statements().isEmpty()) {
                    throw setting.error("expected a condition, such as \"u = 0\"");
                }
                setting.statements().forEach(source -> conditions.add(WallCondition.read(source, side, pde, declared)));
            });
        }
        return conditions;
    }

    double from() {
        return edges().map(edges -> edges[0]).or(() -> number("domain.from")).orElse(0.0);
    }

    /** From one end to the other, if that is known. */
    Optional<Extent> extent() {
        double from = from();
        return edges().map(edges -> edges[edges.length - 1])
                .or(() -> settings.get("domain.to").map(end -> rightEnd(end, from)))
                .map(to -> new Extent(from, to));
    }

    private double rightEnd(Setting end, double from) {
        double to = end.number(parameters);
        if (!(to > from && Double.isFinite(to - from))) {
            throw end.error("must lie to the right of domain.from, which is " + Numbers.brief(from));
        }
        return to;
    }

    boolean hasBothEnds() {
        return settings.get("domain.edges").isPresent()
                || (settings.get("domain.from").isPresent()
                        && settings.get("domain.to").isPresent());
    }

    /** The same domain, with the ends of a medium's values for those that it leaves out. */
    DomainReader withDefaultEnds(Extent values) {
        Settings complete = settings.copy();
        Map.of("domain.from", values.from(), "domain.to", values.to()).forEach((key, end) -> {
            if (number(key).isEmpty()) {
                complete.put(key, end, "");
            }
        });
        if (number("domain.from").orElse(values.from()) >= number("domain.to").orElse(values.to())) {
            throw settings.get("domain.from")
                    .or(() -> settings.get("domain.to"))
                    .orElseThrow()
                    .error("the medium has values only for x from " + values);
        }
        return new DomainReader(complete, parameters);
    }

    private Optional<Double> number(String key) {
        return settings.get(key).map(setting -> setting.number(parameters));
    }

    /** The keys that a grid needs and does not have. */
    List<String> missing() {
        return settings.get("domain.to").isEmpty() && edges().isEmpty() ? List.of("domain.to") : List.of();
    }

    /** The error down to which a run is to refine its grid, if the number of elements is left to it. */
    OptionalDouble tolerance() {
        double tolerance = number("domain.tolerance").orElse(GridChoice.USUAL_TOLERANCE);
        if (!(tolerance >= 1e-10 && tolerance <= 0.5)) {
            throw settings.get("domain.tolerance").orElseThrow().error("must lie between 1e-10 and 0.5");
        }
        return settings.get("domain.elements").isEmpty() && edges().isEmpty()
                ? OptionalDouble.of(tolerance)
                : OptionalDouble.empty();
    }

    private Optional<double[]> edges() {
        return settings.get("domain.edges").map(setting -> {
            List<Setting> items = setting.items("edge");
            if (items.size() < 2 || settings.get("domain.stretch").isPresent()) {
                throw setting.error("expected a list of two edges or more, and no domain.stretch beside it");
            }
            double[] edges =
                    items.stream().mapToDouble(item -> item.number(parameters)).toArray();
            for (int k = 1; k < edges.length; k++) {
                if (edges[k] <= edges[k - 1]) {
                    throw items.get(k).error("must lie to the right of the edge before it");
                }
            }
            return edges;
        });
    }

    /** The domain with a given number of elements. */
    Grid grid(int elements) {
        Settings complete = settings.copy();
        complete.set("domain.elements", String.valueOf(elements));
        return new DomainReader(complete, parameters).grid().orElseThrow();
    }

    /** The grid, if the domain is given in full. */
    Optional<Grid> grid() {
        Optional<double[]> listed = edges();
        if (listed.isPresent()) {
            double[] edges = listed.get();
            int count = edges.length - 1;
            Map.of("domain.from", edges[0], "domain.to", edges[count], "domain.elements", (double) count)
                    .forEach((key, value) -> {
                        if (Math.abs(number(key).orElse(value) - value) > 1e-9 * Math.min(1, edges[count] - edges[0])) {
                            throw settings.get(key)
                                    .orElseThrow()
                                    .error("domain.edges makes this " + Numbers.rounded(value, 15));
                        }
                    });
            return Optional.of(
                    new Grid(edges[0], edges[count], count, ends(), Optional.of(Grid.Stretch.through(edges))));
        }
        double from = from();
        return settings.get("domain.to").flatMap(end -> {
            double to = rightEnd(end, from);
            return settings.get("domain.elements").map(count -> {
                int elements = count.whole(parameters, 1, spacing() == Spacing.UNEQUAL ? MOST_UNEQUAL : MOST_ELEMENTS);
                Grid grid = new Grid(
                        from,
                        to,
                        elements,
                        ends(),
                        settings.get("domain.stretch").map(formula -> stretch(formula, from, to)));
                if (!(grid.widths().getMin() > 16 * Math.ulp(Math.max(Math.abs(from), Math.abs(to))))) {
                    throw settings.get("domain.stretch")
                            .map(formula -> formula.error(
                                    "must rise all the way from s = 0 to s = 1, or an element has no width"))
                            .orElse(count.error("elements this narrow cannot be told apart so far from x = 0"));
                }
                return grid;
            });
        });
    }

    /** The formula's values from s = 0 to 1 are scaled to fill the domain. */
    private Grid.Stretch stretch(Setting setting, double from, double to) {
        Formula formula = new Formula(setting.source(), parameters, Set.of("s", "x"));
        double first = formula.at(0, 0).getReal();
        double span = formula.at(1, 0).getReal() - first;
        return (number, count) -> number == count
                ? to
                : from + (to - from) * (formula.at((double) number / count, 0).getReal() - first) / span;
    }
}
