package org.holistic.internal.symbolic.features;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * One function in a formula, such as the exponential of a pulse, and whether it changes gently across an interval. That is
 * decided from bounds on its argument and on the argument's slope, so no feature is too narrow to be found.
 */
final class Transition {
    /** The range of each other coordinate that the argument holds, and the argument's slope along it. */
    private final Map<Symbol, Interval> whole = new LinkedHashMap<>();

    private final Map<Symbol, Enclosure> slopesAcross = new LinkedHashMap<>();

    /** No other coordinate is split more finely than this share of its range. */
    private final double finestSplit;

    private final Enclosure argument;
    private final Enclosure slope;

    /** By how much the argument may change, given its range. */
    private final ToDoubleFunction<Interval> allowed;

    Transition(
            Polynomial argument,
            Symbol along,
            Map<Symbol, Interval> across,
            Constants constants,
            ToDoubleFunction<Interval> allowed) {
        this.argument = Enclosure.of(argument, along, constants);
        this.allowed = allowed;
        slope = Enclosure.of(Calculus.derivative(argument, along), along, constants);
        Stream.of(Symbol.Own.T, Symbol.Own.X, Symbol.Own.Y)
                .filter(other -> other != along && argument.mentions(other::equals))
                .forEach(other -> {
                    whole.put(other, requireNonNull(across.get(other)));
                    slopesAcross.put(other, Enclosure.of(Calculus.derivative(argument, other), along, constants));
                });
        // A moving jump never looks gentle, however narrow the box. The number of boxes is the same in any dimension.
        finestSplit = Math.pow(
                allowed.applyAsDouble(new Interval(-1, 1)) == 0 ? 1e-3 : 1e-6, 1.0 / Math.max(1, whole.size()));
    }

    /** Whether the function is gentle along an interval, wherever the other coordinates lie. */
    boolean isGentle(Interval along) {
        return isGentle(along, whole);
    }

    private boolean isGentle(Interval along, Map<Symbol, Interval> box) {
        Interval range = argument.over(along, box);
        double change = Math.min(range.width(), slope.over(along, box).magnitude() * along.width());
        if (!(change > allowed.applyAsDouble(range))) {
            return true;
        }
        // A moving feature is steep only where it is, which narrower boxes show.
        Map.@Nullable Entry<Symbol, Interval> widest = null;
        double spread = change;
        for (Map.Entry<Symbol, Interval> side : box.entrySet()) {
            double own = requireNonNull(slopesAcross.get(side.getKey()))
                            .over(along, box)
                            .magnitude()
                    * side.getValue().width();
            if (own > spread) {
                spread = own;
                widest = side;
            }
        }
        if (widest == null) {
            return false;
        }
        Symbol coordinate = widest.getKey();
        Interval side = widest.getValue();
        return side.width()
                        <= finestSplit * requireNonNull(whole.get(coordinate)).width()
                || (isGentle(along, with(box, coordinate, new Interval(side.low(), side.middle())))
                        && isGentle(along, with(box, coordinate, new Interval(side.middle(), side.high()))));
    }

    private static Map<Symbol, Interval> with(Map<Symbol, Interval> box, Symbol coordinate, Interval side) {
        Map<Symbol, Interval> narrower = new LinkedHashMap<>(box);
        narrower.put(coordinate, side);
        return narrower;
    }
}
