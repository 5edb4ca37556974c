package org.holistic.internal.symbolic.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Where some formulas change quickly along one coordinate. */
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
    private final Box element;
    private final List<Transition> transitions = new ArrayList<>();
    private final List<Transition> jumps = new ArrayList<>();
    private final Corners corners;

    /** The box gives the range of each other coordinate. */
    private Features(List<Transition> all, Symbol along, Box across, Box element, Corners corners) {
        this.along = along;
        this.across = across;
        this.element = element;
        this.corners = corners;
        for (Transition transition : all) {
            // A jump that moves has no one place, and is followed as a steep front would be.
            boolean moves =
                    Jets.COORDINATES.stream().anyMatch(other -> other != along && transition.varies(across, other));
            if (transition.holds(along)) {
                (transition.isRough() && !moves ? jumps : transitions).add(transition);
            }
        }
    }

    /** Along a line in space, on which the box fixes the time and the other coordinate. */
    Features(List<Transition> all, Symbol along, Box line) {
        this(all, along, line, line, Corners.NONE);
    }

    /** The events anywhere in a domain. In space a feature is integrated, so its motion counts only from element to element. */
    public static Features inTime(List<Polynomial> formulas, Constants constants, Box domain, Box element) {
        Transitions found = new Transitions(formulas, constants);
        return new Features(found.all(), Symbol.Own.T, domain, element, new Corners(found.tables()));
    }

    public boolean isEmpty() {
        return transitions.isEmpty() && jumps.isEmpty() && corners.isEmpty();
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

    /** The ends of those pieces, with the interval's own; nothing if there are more than so many. */
    public Optional<double[]> ends(double from, double to, int most) {
        DoubleStream.Builder ends = DoubleStream.builder().add(from);
        double[] previous = {Double.NaN};
        int[] room = {most};
        boolean whole = forEachPiece(from, to, (start, end) -> {
            // A jump lies in the gap of round-off between two pieces.
            if (!Double.isNaN(previous[0])) {
                ends.add((previous[0] + start) / 2);
            }
            previous[0] = end;
            return room[0]-- > 0;
        });
        return whole ? Optional.of(ends.add(to).build().toArray()) : Optional.empty();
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
        for (Transition jump : jumps) {
            if (!jump.hasNoJump(piece)) {
                return false;
            }
        }
        return true;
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
        return transitions.stream().allMatch(transition -> transition.isGentleThroughout(box, along, element));
    }
}
