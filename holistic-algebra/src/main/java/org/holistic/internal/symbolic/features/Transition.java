package org.holistic.internal.symbolic.features;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * One function in a formula, such as the exponential of a pulse, and whether it changes gently across an interval. That
 * is decided from bounds on its argument and on the argument's slope, so no feature is too narrow to be found.
 */
final class Transition {

    private final Enclosure argument;

    /** The argument's slope along each coordinate that it holds. */
    private final Map<Symbol, Enclosure> slopes = new LinkedHashMap<>();

    /** By how much the argument may change, given its range. */
    private final ToDoubleFunction<Interval> allowed;

    Transition(Polynomial argument, Constants constants, ToDoubleFunction<Interval> allowed) {
        this.argument = Enclosure.of(argument, constants);
        this.allowed = allowed;
        Box.COORDINATES.stream()
                .filter(own -> argument.mentions(own::equals))
                .forEach(own -> slopes.put(own, Enclosure.of(Calculus.derivative(argument, own), constants)));
    }

    private double spread(Box box, Symbol along) {
        return requireNonNull(slopes.get(along)).over(box).magnitude()
                * box.along(along).width();
    }

    /** Whether the function is gentle along one side of a box, wherever the other coordinates lie. */
    boolean isGentle(Box box, Symbol along, Box whole) {
        Interval range = argument.over(box);
        double change = Math.min(range.width(), spread(box, along));
        if (!(change > allowed.applyAsDouble(range))) {
            return true;
        }
        // A moving feature is steep only where it is, which narrower boxes show.
        Optional<Symbol> widest = slopes.keySet().stream()
                .filter(other -> other != along && spread(box, other) > change)
                .max(Comparator.comparingDouble(other -> spread(box, other)));
        // A moving jump never looks gentle, however narrow the box. The number of boxes is the same in any dimension.
        double finest =
                Math.pow(allowed.applyAsDouble(new Interval(-1, 1)) == 0 ? 1e-3 : 1e-6, 1.0 / (slopes.size() - 1));
        return widest.filter(other ->
                        box.along(other).width() <= finest * whole.along(other).width()
                                || box.halves(other).stream().allMatch(half -> isGentle(half, along, whole)))
                .isPresent();
    }
}
