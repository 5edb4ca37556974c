package org.holistic.internal.symbolic.features;

import java.util.function.ToDoubleFunction;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * One function in a formula, such as the exponential of a pulse, and whether it changes gently across an interval. That is
 * decided from bounds on its argument and on the argument's slope, so no feature is too narrow to be found.
 */
final class Transition {
    /** The other coordinate is split no more finely than this share of its range. */
    private final double finestSplit;

    private final Enclosure argument;
    private final Enclosure slope;
    private final Enclosure slopeAcross;

    /** By how much the argument may change, given its range. */
    private final ToDoubleFunction<Interval> allowed;

    Transition(Polynomial argument, Symbol along, Constants constants, ToDoubleFunction<Interval> allowed) {
        this.argument = Enclosure.of(argument, along, constants);
        this.allowed = allowed;
        // A moving jump never looks gentle, however narrow the box.
        finestSplit = allowed.applyAsDouble(new Interval(-1, 1)) == 0 ? 1e-3 : 1e-6;
        slope = Enclosure.of(Calculus.derivative(argument, along), along, constants);
        slopeAcross = Enclosure.of(
                Calculus.derivative(argument, along == Symbol.Own.T ? Symbol.Own.X : Symbol.Own.T), along, constants);
    }

    /** Whether the function is gentle along the first interval, everywhere across the second. */
    boolean isGentle(Interval along, Interval across) {
        return isGentle(along, across, finestSplit * across.width());
    }

    private boolean isGentle(Interval along, Interval across, double finest) {
        Interval range = argument.over(along, across);
        double change = Math.min(range.width(), slope.over(along, across).magnitude() * along.width());
        if (!(change > allowed.applyAsDouble(range))) {
            return true;
        }
        // A moving feature is steep only where it is, which narrower boxes show.
        double spread = slopeAcross.over(along, across).magnitude() * across.width();
        return spread > change
                && (across.width() <= finest
                        || (isGentle(along, new Interval(across.low(), across.middle()), finest)
                                && isGentle(along, new Interval(across.middle(), across.high()), finest)));
    }
}
