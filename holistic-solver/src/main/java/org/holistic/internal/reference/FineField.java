package org.holistic.internal.reference;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Profile;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;

/** A reference's fields at one time. */
public interface FineField {
    /** Each element's amplitude of each field, a row after a row. */
    double[] on(Grid grid, Amplitude amplitude);

    /** The user's formula for the solution. */
    static FineField exact(Problem problem, double time) {
        Function<Symbol.Field, Profile> profiles = field -> {
            Formula formula = requireNonNull(problem.reference().exact().get(field.name()));
            return x -> formula.at(x, time);
        };
        return (grid, amplitude) -> grid.measure(problem.pde().fields(), profiles, amplitude);
    }

    /** Each field's value at some rising places in a domain, a row after a row. */
    default double[] at(double[] places, Grid domain) {
        // Each place is the midpoint of an element of no width, and every second element only fills a gap.
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(domain.from(), domain.to()),
                        Arrays.stream(places).flatMap(x -> DoubleStream.of(x, x)))
                .sorted()
                .toArray();
        int count = edges.length - 1;
        double[] all = on(
                new Grid(domain.from(), domain.to(), count, domain.ends(), Optional.of(Grid.Stretch.through(edges))),
                Amplitude.MIDPOINT);
        return IntStream.range(0, all.length)
                .filter(k -> k % count % 2 == 1)
                .mapToDouble(k -> all[k])
                .toArray();
    }

    /** The fields' fluxes, where the solver has them. */
    default Optional<FineField> flux() {
        return Optional.empty();
    }
}
