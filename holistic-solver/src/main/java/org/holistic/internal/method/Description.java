package org.holistic.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.problem.Problem;

/**
 * What a run reports of a simulation, and what it needs to store one.
 *
 * @param label its name in tables
 * @param about for a closure, a paragraph on it; for a rival, the phrase that names it in a sentence
 * @param points its size, if that is not the number of values in a row of its state
 * @param identity what its states depend on besides the problem's keys. It names stored checkpoints, so it must never change
 * @param closure the derivation behind it, on a line
 */
public record Description(
        String label, Supplier<String> about, OptionalInt points, Object identity, Optional<Closure> closure) {
    /** A description with nothing but a label, for a scheme on some grid of a problem. */
    public static Description of(String label, Problem problem, Shape grid) {
        return new Description(
                label,
                () -> label,
                OptionalInt.empty(),
                List.of(label, grid.count(0), grid.count(1), problem.frames().every()),
                Optional.empty());
    }

    /** The same for a method whose size is that of the grid that it was asked for, as a reference's is. */
    public static Description ofSize(String label, Problem problem, Shape grid) {
        Description plain = of(label, problem, grid);
        return new Description(label, plain.about, OptionalInt.of(grid.size()), plain.identity, Optional.empty());
    }

    public Description saying(String words) {
        return new Description(label, () -> words, points, identity, closure);
    }

    /** The label of a closure. */
    public static String label(Coupling coupling) {
        return coupling.name() + ", width " + coupling.width();
    }

    /** The derivation, if it is a series on a line. */
    public Optional<SeriesClosure> series() {
        return closure.filter(SeriesClosure.class::isInstance).map(SeriesClosure.class::cast);
    }
}
