package org.holistic.internal.symbolic.features;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Where some formulas change quickly along t or along x. If every function in them changes gently across an interval, then
 * so does any sum or product of those, and a few samples cannot miss anything in it.
 */
public final class Features {

    /** An interval is halved no more often than this. */
    private static final int MOST_HALVINGS = 56;

    /** Nor to less than so many of the smallest steps that its coordinate can take. */
    private static final int FEWEST_ULPS = 256;

    /** Compiled code rounds a formula differently, so its jump may lie so many of those steps away. */
    private static final int MARGIN_ULPS = 16;

    /** Hears of consecutive intervals, and says whether to go on. */
    public interface Visitor {
        boolean visit(double from, double to);
    }

    private final Symbol along;
    private final Box across;
    private final Constants constants;
    private final Set<Monomial.Factor> seen = new HashSet<>();
    private final List<Transition> transitions = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final Set<Smooth.Tabulated> tables = new HashSet<>();
    private final Corners corners;

    /** How many times more an argument may change along x than along t: a Gauss rule has more points than a step has. */
    private final double slack;

    /**
     * Finds the functions of a coordinate that hold no field.
     *
     * @param along t or x
     * @param across the range of each other coordinate
     */
    public Features(List<Polynomial> formulas, Symbol along, Box across, Constants constants) {
        this.along = along;
        this.across = across;
        this.constants = constants;
        slack = along == Symbol.Own.T ? 1 : 8;
        formulas.forEach(this::search);
        corners = new Corners(tables);
    }

    private void search(Polynomial formula) {
        formula.terms().stream()
                .flatMap(term -> term.monomial().factors().stream())
                .filter(seen::add)
                .forEach(factor -> {
                    if (factor.symbol() instanceof Symbol.Call call
                            && call.argument().mentions(along::equals)) {
                        search(call.argument());
                        // Along x a scheme is laid out once, so only what stands still counts.
                        Polynomial argument = along == Symbol.Own.T
                                ? call.argument()
                                : Jets.termsWithout(call.argument(), Symbol.Own.T::equals);

                        if (call.function() instanceof Smooth.Tabulated table) {
                            tables.add(table);
                        } else if (Smooth.isRough(call)) {
                            addJump(call.argument(), call.function() == Smooth.Elementary.FLOOR);
                        } else {
                            add(argument.realPart(), allowed(call.function(), factor.power()));
                        }
                        if (call.function() == Smooth.Elementary.EXP) {
                            add(argument.imaginaryPart(), allowed(Smooth.Elementary.SIN, factor.power()));
                        }
                    }
                });
    }

    private boolean canBound(Polynomial argument) {
        return argument.mentions(along::equals)
                && !argument.mentions(symbol -> Jets.isJet(symbol)
                        || symbol instanceof Symbol.Material
                        || (symbol instanceof Symbol.Call inner
                                && !inner.argument().isReal()));
    }

    private void add(Polynomial argument, ToDoubleFunction<Interval> allowed) {
        if (canBound(argument)) {
            transitions.add(new Transition(argument, constants, allowed));
        }
    }

    /** A jump that moves has no one time, and is followed as a steep front would be. */
    private void addJump(Polynomial argument, boolean atWholeNumbers) {
        boolean moves = argument.mentions(other -> other != along && Box.COORDINATES.contains(other));
        if (!moves && canBound(argument)) {
            jumps.add(new Jump(Enclosure.of(argument, constants), atWholeNumbers));
        } else if (moves && along == Symbol.Own.T) {
            add(argument, range -> Jump.passesNothing(range, atWholeNumbers) ? Double.POSITIVE_INFINITY : 0);
        }
    }

    /**
     * By how much a function's argument may change. Apart from the periodic ones, a function does all its turning where
     * its argument is near zero, so further away the change may grow in proportion.
     */
    private ToDoubleFunction<Interval> allowed(Smooth function, int power) {
        if (function == Smooth.GROUP || function instanceof Smooth.Power) {
            double exponent = power
                    * (function instanceof Smooth.Power own
                            ? constants.value(own.exponent()).getReal()
                            : 1);
            return exponent < 0
                    ? range -> 3 * range.distanceFromZero() / Math.max(1, -exponent)
                    : range -> 4 * range.magnitude() / Math.max(1, exponent);
        }
        double sharpness = Math.sqrt(Math.abs(power));
        return switch ((Smooth.Elementary) function) {
            case SIN, COS, TAN -> range -> 2 * Math.sqrt(slack) / sharpness;
            case LOG -> Interval::distanceFromZero;
            default -> range -> Math.max(0.25 * slack / sharpness, range.distanceFromZero() / 2);
        };
    }

    public boolean isEmpty() {
        return transitions.isEmpty() && jumps.isEmpty() && tables.isEmpty();
    }

    /**
     * Cuts an interval into pieces across which every function is gentle. They come from halving, so that few lengths
     * occur, and they depend on nothing outside the interval. Around each jump a gap of round-off is left out, so that
     * every piece lies on one side of it.
     *
     * @return whether the visitor wanted them all
     */
    public boolean forEachPiece(double from, double to, Visitor visitor) {
        return betweenJumps(from, to, (start, end) -> halve(start, end, MOST_HALVINGS, visitor));
    }

    /** Cuts an interval at the jumps and kinks alone. */
    public boolean betweenJumps(double from, double to, Visitor visitor) {
        return corners.between(from, to, MARGIN_ULPS, (start, end) -> betweenJumpsOfFormulas(start, end, visitor));
    }

    private boolean betweenJumpsOfFormulas(double from, double to, Visitor visitor) {
        for (double start = from; start < to; ) {
            if (hasNoJump(start, to)) {
                return visitor.visit(start, to);
            }
            double jump = firstJump(start, to);
            double margin = Math.max(MARGIN_ULPS * Math.ulp(jump), 1e-18 * (to - from));
            if (jump - margin > start && !visitor.visit(start, jump - margin)) {
                return false;
            }
            // Bounds that are too wide may never rule out a jump, so what is left in doubt becomes a piece of its own.
            double gap = margin;
            while (jump + gap < to && !hasNoJump(jump + gap, jump + 2 * gap)) {
                gap *= 2;
            }
            start = Math.min(to, jump + gap);
            if (start > jump + 16 * margin && !visitor.visit(jump + margin, start)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasNoJump(double from, double to) {
        Box piece = across.with(along, from, to);
        return jumps.stream().allMatch(jump -> jump.isAbsent(piece));
    }

    /** The furthest place up to which there is surely none, by bisection. */
    private double firstJump(double from, double to) {
        double clear = from;
        double doubtful = to;
        for (int pass = 0; pass < 200 && Math.nextUp(clear) < doubtful; pass++) {
            double middle = clear + (doubtful - clear) / 2;
            if (hasNoJump(clear, middle)) {
                clear = middle;
                // Over a shorter interval the bounds are tighter, and may clear what seemed doubtful.
                doubtful = hasNoJump(clear, doubtful) ? to : doubtful;
            } else {
                doubtful = middle;
            }
        }
        return clear;
    }

    private boolean halve(double from, double to, int halvings, Visitor visitor) {
        Interval piece = new Interval(from, to);
        if (halvings == 0 || piece.width() < FEWEST_ULPS * Math.ulp(piece.magnitude()) || isGentle(piece)) {
            return visitor.visit(from, to);
        }
        return halve(from, piece.middle(), halvings - 1, visitor) && halve(piece.middle(), to, halvings - 1, visitor);
    }

    private boolean isGentle(Interval piece) {
        Box box = across.with(along, piece.low(), piece.high());
        return transitions.stream().allMatch(transition -> transition.isGentle(box, along, across));
    }
}
