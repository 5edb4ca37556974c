package org.holistic.internal.symbolic.syntax;

import java.util.Map;
import java.util.Optional;
import org.holistic.internal.symbolic.polynomial.TimeSeries;

/**
 * The names that mean the same in every text of a problem.
 *
 * @param coordinate what the user calls x. A parsed expression calls it x, and x may always be typed for it.
 * @param dimensions 1, or 2 where y is a coordinate too
 * @param series the functions of t that are given by samples
 */
public record Scope(String coordinate, int dimensions, Map<String, TimeSeries> series) {
    public static final Scope PLAIN = new Scope("x", 1, Map.of());
    public static final Scope PLANE = new Scope("x", 2, Map.of());

    public boolean isPlane() {
        return dimensions == 2;
    }

    /** The letters of the axes in space, as expressions hold them. */
    String axes() {
        return isPlane() ? "xy" : "x";
    }

    /** A name as it was typed, in the form that expressions hold. */
    String standard(String name) {
        return name.equals(coordinate) ? "x" : name;
    }

    /** The reverse, for text that holds no x but the coordinate. */
    public String typed(String text) {
        return text.replace("x", coordinate);
    }

    /** The series that a call such as g(t) means, if its name is one's. */
    public Optional<TimeSeries> called(Expression.Application call, Source source) {
        TimeSeries found = series.get(call.name());
        if (found != null
                && !(call.arguments().size() == 1
                        && call.arguments().get(0) instanceof Expression.Name argument
                        && argument.name().equals("t"))) {
            throw source.error(
                    call.position(),
                    call.name() + " is a function of t alone: write " + call.name() + "(t), or " + call.name()
                            + "*(...) for a product");
        }
        return Optional.ofNullable(found);
    }
}
