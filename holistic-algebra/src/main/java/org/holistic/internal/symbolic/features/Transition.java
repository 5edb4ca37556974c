package org.holistic.internal.symbolic.features;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/**
 * One function in a formula, such as the exponential of a pulse, and whether it changes gently across a box. That is
 * decided from bounds on its argument and on the argument's slope, so no feature is too narrow to be found.
 */
final class Transition {

    /** A function that changes by less than this share of its largest size is flat, as the tails of a pulse are. */
    private static final double FLAT = 1e-16;

    private final Smooth function;

    /** The power to which the function stands, times its own if it is a power. */
    private final double exponent;

    private final Polynomial formula;
    private final Enclosure argument;
    private final Enclosure value;
    private final double flat;
    private final Transition core;

    /** The argument's slope along each coordinate that it holds. */
    private final Map<Symbol, Enclosure> slopes = new LinkedHashMap<>();

    Transition(Smooth function, int power, Polynomial argument, Constants constants) {
        this.function = function;
        formula = argument;
        exponent = power
                * (function instanceof Smooth.Power own
                        ? constants.value(own.exponent()).getReal()
                        : 1);
        this.argument = Enclosure.of(argument, constants);
        value = Enclosure.of(Polynomial.of(new Symbol.Call(function, argument), power), constants);
        flat = FLAT * Math.min(1, value.over(Box.ALL).magnitude());
        Jets.COORDINATES.stream()
                .filter(own -> argument.mentions(own::equals))
                .forEach(own -> slopes.put(own, Enclosure.of(Calculus.derivative(argument, own), constants)));
        Polynomial inner = innermost(argument);
        core = inner.equals(argument) ? this : new Transition(Smooth.GROUP, 1, inner, constants);
    }

    /** The least part of an argument through which alone it depends on the place, but for a scale and a shift. */
    private static Polynomial innermost(Polynomial argument) {
        List<Symbol> parts = argument.variables().stream()
                .map(Variable::symbol)
                .filter(Jets::holdsPlace)
                .toList();
        if (parts.size() == 1 && parts.get(0) instanceof Symbol.Call call) {
            return innermost(call.argument());
        }
        Polynomial varying = Jets.termsWith(argument, Jets::holdsPlace);
        return varying.isZero()
                ? argument
                : varying.times(varying.terms().get(0).coefficient().inverse());
    }

    /** The function is constant on each curve on which the argument of this one is. */
    Transition core() {
        return core;
    }

    Polynomial argument() {
        return formula;
    }

    boolean holds(Symbol coordinate) {
        return slopes.containsKey(coordinate);
    }

    /** Whether its argument changes along a side of a box. */
    boolean varies(Box box, Symbol along) {
        return holds(along) && box.along(along).width() > 0;
    }

    /** Whether it jumps or kinks where its argument passes zero, or for a floor any whole number. */
    boolean isRough() {
        return function instanceof Smooth.Elementary own && !own.isSmooth();
    }

    /** Whether a rough function surely has no jump or kink within a box. */
    boolean hasNoJump(Box box) {
        Interval range = argument.over(box);
        return range.width() == 0
                || (function == Smooth.Elementary.FLOOR
                        ? Math.ceil(range.low()) > range.high()
                        : range.distanceFromZero() > 0);
    }

    /** Bounds on the argument's slope. */
    Interval slope(Box box, Symbol along) {
        return requireNonNull(slopes.get(along)).over(box);
    }

    /** A bound on the argument's change along one side of a box. */
    double spread(Box box, Symbol along) {
        return varies(box, along)
                ? slope(box, along).magnitude() * box.along(along).width()
                : 0;
    }

    /** Whether a few samples along one side of a box can miss nothing of the function. */
    boolean isGentle(Box box, Symbol along) {
        if (!varies(box, along) || isRough()) {
            return !varies(box, along) || hasNoJump(box);
        }
        Interval range = argument.over(box);
        // A Gauss rule has more points than a step in time has.
        double allowed = allowed(range, along == Symbol.Own.T ? 1 : 8);
        return !(range.width() > allowed)
                || !(spread(box, along) > allowed)
                || value.over(box).width() <= flat;
    }

    /**
     * By how much the argument may change. Apart from the periodic ones, a function does all its turning where its
     * argument is near zero, so further away the change may grow in proportion.
     */
    private double allowed(Interval range, double slack) {
        if (function == Smooth.GROUP || function instanceof Smooth.Power) {
            return exponent < 0
                    ? 3 * range.distanceFromZero() / Math.max(1, -exponent)
                    : 4 * range.magnitude() / Math.max(1, exponent);
        }
        double sharpness = Math.sqrt(Math.abs(exponent));
        return switch ((Smooth.Elementary) function) {
            case SIN, COS, TAN -> 2 * Math.sqrt(slack) / sharpness;
            case LOG -> range.distanceFromZero();
            default -> Math.max(0.25 * slack / sharpness, range.distanceFromZero() / 2);
        };
    }

    /**
     * Whether the function is gentle along one side of a box, wherever the other coordinates lie. A feature that moves
     * is, if it goes no further than the side of an element.
     */
    boolean isGentleThroughout(Box box, Symbol along, Box element) {
        if (isGentle(box, along)) {
            return true;
        }
        // A moving feature is steep only where it is, which narrower boxes show.
        double change = spread(box, along);
        return slopes.keySet().stream()
                .filter(other -> other != along && spread(box, other) > change)
                .max(Comparator.comparingDouble(other -> spread(box, other)))
                .filter(other -> box.along(other).width()
                                <= element.along(other).width()
                        || box.halves(other).stream().allMatch(half -> isGentleThroughout(half, along, element)))
                .isPresent();
    }
}
